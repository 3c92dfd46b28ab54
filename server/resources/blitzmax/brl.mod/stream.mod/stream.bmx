' Declarations only. They stand in for BRL.Stream when no SDK is found.
SuperStrict

Module BRL.Stream

Import "stdc.bmx"

Include "functions.bmx"

Rem
bbdoc: Writes a stream afresh.
End Rem
Const WRITE_MODE_OVERWRITE:Int = 1

Rem
bbdoc: Writes at the end of a stream.
End Rem
Const WRITE_MODE_APPEND:Int = 2

Rem
bbdoc: Counts a position from the start.
End Rem
Const SEEK_SET_:Int = 0

Rem
bbdoc: Counts a position from the current one.
End Rem
Const SEEK_CUR_:Int = 1

Rem
bbdoc: Counts a position from the end.
End Rem
Const SEEK_END_:Int = 2

Rem
bbdoc: The base of what streams throw.
End Rem
Type TStreamException
End Type

Rem
bbdoc: Fewer bytes could be read than were needed.
End Rem
Type TStreamReadException Extends TStreamException
End Type

Rem
bbdoc: Not all bytes could be written.
End Rem
Type TStreamWriteException Extends TStreamException
End Type

Rem
bbdoc: A source of bytes, or a place for them.
End Rem
Type TIO Implements ICloseable
	Rem
	bbdoc: Whether nothing is left to read.
	End Rem
	Method Eof:Int()
	End Method

	Rem
	bbdoc: The position in bytes, or -1 if it has none.
	End Rem
	Method Pos:Long()
	End Method

	Rem
	bbdoc: The size in bytes.
	End Rem
	Method Size:Long()
	End Method

	Rem
	bbdoc: Changes the size, and tells whether that worked.
	End Rem
	Method SetSize:Int(size:Long)
	End Method

	Rem
	bbdoc: Moves to a position, and returns it.
	End Rem
	Method Seek:Long(pos:Long, whence:Int = SEEK_SET_)
	End Method

	Rem
	bbdoc: Writes out what is buffered.
	End Rem
	Method Flush()
	End Method

	Rem
	bbdoc: Ends the use of the stream.
	End Rem
	Method Close()
	End Method

	Rem
	bbdoc: Reads up to @count bytes, and returns how many came.
	End Rem
	Method Read:Long(buf:Byte Ptr, count:Long)
	End Method

	Rem
	bbdoc: Writes up to @count bytes, and returns how many went.
	End Rem
	Method Write:Long(buf:Byte Ptr, count:Long)
	End Method
End Type

Rem
bbdoc: Reads and writes bytes, numbers and text.
End Rem
Type TStream Extends TIO
	Rem
	bbdoc: Reads exactly @count bytes, or throws.
	End Rem
	Method ReadBytes:Long(buf:Byte Ptr, count:Long)
	End Method

	Rem
	bbdoc: Writes exactly @count bytes, or throws.
	End Rem
	Method WriteBytes:Long(buf:Byte Ptr, count:Long)
	End Method

	Rem
	bbdoc: Passes over @count bytes.
	End Rem
	Method SkipBytes:Long(count:Long)
	End Method

	Rem
	bbdoc: Reads a number stored in 1 byte.
	End Rem
	Method ReadByte:Int()
	End Method

	Rem
	bbdoc: Writes a number in 1 byte.
	End Rem
	Method WriteByte(n:Int)
	End Method

	Rem
	bbdoc: Reads a number stored in 2 bytes.
	End Rem
	Method ReadShort:Int()
	End Method

	Rem
	bbdoc: Writes a number in 2 bytes.
	End Rem
	Method WriteShort(n:Int)
	End Method

	Rem
	bbdoc: Reads a number stored in 4 bytes.
	End Rem
	Method ReadInt:Int()
	End Method

	Rem
	bbdoc: Writes a number in 4 bytes.
	End Rem
	Method WriteInt(n:Int)
	End Method

	Rem
	bbdoc: Reads a number stored in 8 bytes.
	End Rem
	Method ReadLong:Long()
	End Method

	Rem
	bbdoc: Writes a number in 8 bytes.
	End Rem
	Method WriteLong(n:Long)
	End Method

	Rem
	bbdoc: Reads a number stored in 4 bytes.
	End Rem
	Method ReadFloat:Float()
	End Method

	Rem
	bbdoc: Writes a number in 4 bytes.
	End Rem
	Method WriteFloat(n:Float)
	End Method

	Rem
	bbdoc: Reads a number stored in 8 bytes.
	End Rem
	Method ReadDouble:Double()
	End Method

	Rem
	bbdoc: Writes a number in 8 bytes.
	End Rem
	Method WriteDouble(n:Double)
	End Method

	Rem
	bbdoc: Reads up to the end of the line.
	End Rem
	Method ReadLine:String()
	End Method

	Method ReadLine:String(asUTF8:Int)
	End Method

	Rem
	bbdoc: Writes @str and a line break.
	End Rem
	Method WriteLine:Int(str:String)
	End Method

	Method WriteLine:Int(str:String, asUTF8:Int)
	End Method

	Rem
	bbdoc: Reads @length bytes as text.
	End Rem
	Method ReadString:String(length:Int)
	End Method

	Method ReadString:String(length:Int, asUTF8:Int)
	End Method

	Rem
	bbdoc: Writes @str, with nothing after it.
	End Rem
	Method WriteString(str:String)
	End Method

	Method WriteString(str:String, asUTF8:Int)
	End Method

	Method ReadShort:Int(buf:Byte Ptr)
	End Method

	Rem
	bbdoc: Reads an object, where the stream can.
	End Rem
	Method ReadObject:Object()
	End Method

	Rem
	bbdoc: Writes an object, where the stream can.
	End Rem
	Method WriteObject(obj:Object)
	End Method
End Type

Rem
bbdoc: Hands every call to another stream.
End Rem
Type TStreamWrapper Extends TStream
	Field _stream:TStream
	Rem
	bbdoc: Chooses that stream.
	End Rem
	Method SetStream(stream:TStream)
	End Method
End Type

Rem
bbdoc: A wrapper that leaves its stream open when it is closed.
End Rem
Type TStreamStream Extends TStreamWrapper
	Rem
	bbdoc: Wraps @stream.
	End Rem
	Function Create:TStreamStream(stream:TStream)
	End Function
End Type

Rem
bbdoc: The base of streams over files.
End Rem
Type TFileStream Extends TStream
	Const MODE_READ:Int = 1
	Const MODE_WRITE:Int = 2
	Const MODE_APPEND:Int = 4
	Field _pos:Long, _size:Long, _mode:Int
	Field _stream:Byte Ptr
	Function GetMode:String(readable:Int, writeMode:Int, _mode:Int Var)
	End Function
End Type

Rem
bbdoc: A file, through the C library.
End Rem
Type TCStream Extends TFileStream
	Rem
	bbdoc: Opens a file, or returns `Null`.
	End Rem
	Function OpenFile:TCStream(path:String, readable:Int, writeMode:Int)
	End Function

	Rem
	bbdoc: Wraps a C `FILE` pointer.
	End Rem
	Function CreateWithCStream:TCStream(cstream:Byte Ptr, mode:Int)
	End Function
End Type

Rem
bbdoc: A file in the virtual file system.
End Rem
Type TIOStream Extends TFileStream
	Rem
	bbdoc: Opens a file, or returns `Null`.
	End Rem
	Function OpenFile:TIOStream(path:String, readable:Int, writeMode:Int)
	End Function

	Rem
	bbdoc: Wraps an open file.
	End Rem
	Function CreateWithIOStream:TIOStream(_stream:Byte Ptr, mode:Int)
	End Function
End Type

Rem
bbdoc: Extend it, and create one, to let #OpenStream open a new kind of address.
End Rem
Type TStreamFactory
	Field _succ:TStreamFactory
	Rem
	bbdoc: Returns `Null` for an address of another kind.
	End Rem
	Method CreateStream:TStream(url:Object, proto:String, path:String, readable:Int, writeMode:Int) Abstract
End Type
