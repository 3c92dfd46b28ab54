' Declarations only: a part of BRL.Stream.

Rem
bbdoc: Opens a stream, or returns `Null`.
End Rem
Function OpenStream:TStream(url:Object, readable:Int = True, writeMode:Int = WRITE_MODE_OVERWRITE)
End Function

Rem
bbdoc: Opens a stream to read, or returns `Null`.
End Rem
Function ReadStream:TStream(url:Object)
End Function

Rem
bbdoc: Opens a stream to write afresh, or returns `Null`.
End Rem
Function WriteStream:TStream(url:Object)
End Function

Rem
bbdoc: Opens a stream to write at its end, or returns `Null`.
End Rem
Function AppendStream:TStream(url:Object)
End Function

Rem
bbdoc: Whether nothing is left to read.
End Rem
Function Eof:Int(stream:TStream)
End Function

Rem
bbdoc: The position in bytes.
End Rem
Function StreamPos:Long(stream:TStream)
End Function

Rem
bbdoc: The size in bytes.
End Rem
Function StreamSize:Long(stream:TStream)
End Function

Rem
bbdoc: Moves to a position, and returns it.
End Rem
Function SeekStream:Long(stream:TStream, pos:Long, whence:Int = SEEK_SET_)
End Function

Rem
bbdoc: Writes out what is buffered.
End Rem
Function FlushStream(stream:TStream)
End Function

Rem
bbdoc: Ends the use of the stream.
End Rem
Function CloseStream(stream:TStream)
End Function

Rem
bbdoc: Reads a number stored in 1 byte.
End Rem
Function ReadByte:Int(stream:TStream)
End Function

Rem
bbdoc: Writes a number in 1 byte.
End Rem
Function WriteByte(stream:TStream, n:Int)
End Function

Rem
bbdoc: Reads a number stored in 2 bytes.
End Rem
Function ReadShort:Int(stream:TStream)
End Function

Rem
bbdoc: Writes a number in 2 bytes.
End Rem
Function WriteShort(stream:TStream, n:Int)
End Function

Rem
bbdoc: Reads a number stored in 4 bytes.
End Rem
Function ReadInt:Int(stream:TStream)
End Function

Rem
bbdoc: Writes a number in 4 bytes.
End Rem
Function WriteInt(stream:TStream, n:Int)
End Function

Rem
bbdoc: Reads a number stored in 8 bytes.
End Rem
Function ReadLong:Long(stream:TStream)
End Function

Rem
bbdoc: Writes a number in 8 bytes.
End Rem
Function WriteLong(stream:TStream, n:Long)
End Function

Rem
bbdoc: Reads a number stored in 4 bytes.
End Rem
Function ReadFloat:Float(stream:TStream)
End Function

Rem
bbdoc: Writes a number in 4 bytes.
End Rem
Function WriteFloat(stream:TStream, n:Float)
End Function

Rem
bbdoc: Reads a number stored in 8 bytes.
End Rem
Function ReadDouble:Double(stream:TStream)
End Function

Rem
bbdoc: Writes a number in 8 bytes.
End Rem
Function WriteDouble(stream:TStream, n:Double)
End Function

Rem
bbdoc: Reads up to the end of the line.
End Rem
Function ReadLine:String(stream:TStream)
End Function

Function ReadLine:String(stream:TStream, asUTF8:Int)
End Function

Rem
bbdoc: Writes @str and a line break.
End Rem
Function WriteLine:Int(stream:TStream, str:String)
End Function

Function WriteLine:Int(stream:TStream, str:String, asUTF8:Int)
End Function

Rem
bbdoc: Reads @length bytes as text.
End Rem
Function ReadString:String(stream:TStream, length:Int)
End Function

Function ReadString:String(stream:TStream, length:Int, asUTF8:Int)
End Function

Rem
bbdoc: Writes @str, with nothing after it.
End Rem
Function WriteString(stream:TStream, str:String)
End Function

Function WriteString(stream:TStream, str:String, asUTF8:Int)
End Function

Rem
bbdoc: Reads a whole stream as text.
End Rem
Function LoadString:String(url:Object)
End Function

Function LoadString:String(url:Object, asUTF8:Int)
End Function

Rem
bbdoc: Writes text as a whole stream.
End Rem
Function SaveString(str:String, url:Object)
End Function

Function SaveString(str:String, url:Object, asUTF8:Int)
End Function

Rem
bbdoc: Reads one object.
End Rem
Function LoadObject:Object(url:Object)
End Function

Rem
bbdoc: Writes one object.
End Rem
Function SaveObject(obj:Object, url:Object)
End Function

Rem
bbdoc: Reads a whole stream as bytes.
End Rem
Function LoadByteArray:Byte[](url:Object, closeStream:Int = True)
End Function

Rem
bbdoc: Writes bytes as a whole stream.
End Rem
Function SaveByteArray(byteArray:Byte[], url:Object)
End Function

Rem
bbdoc: Copies all that is left of one stream to another.
End Rem
Function CopyStream(fromStream:TStream, toStream:TStream, bufSize:Int = 4096)
End Function

Rem
bbdoc: Copies @count bytes from one stream to another.
End Rem
Function CopyBytes(fromStream:TStream, toStream:TStream, count:Int, bufSize:Int = 4096)
End Function

Rem
bbdoc: The path in the letter case that it has on disk.
End Rem
Function CasedFileName:String(path:String)
End Function
