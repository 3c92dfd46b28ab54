' Declarations only. They stand in for BRL.Bank when no SDK is found.
SuperStrict

Module BRL.Bank

Import BRL.Stream

Rem
bbdoc: A block of memory that can change its size.
End Rem
Type TBank
	Field _buf:Byte Ptr
	Field _size:Size_T, _capacity:Size_T, _static:Int, _locked:Int
	Rem
	bbdoc: The address of the memory.
	End Rem
	Method Buf:Byte Ptr()
	End Method

	Rem
	bbdoc: The address of the memory, which stays put until #Unlock.
	End Rem
	Method Lock:Byte Ptr()
	End Method

	Rem
	bbdoc: Undoes #Lock.
	End Rem
	Method Unlock()
	End Method

	Rem
	bbdoc: The size in bytes.
	End Rem
	Method Size:Size_T()
	End Method

	Rem
	bbdoc: How large it can grow without moving.
	End Rem
	Method Capacity:Size_T()
	End Method

	Rem
	bbdoc: Whether the memory belongs to something else.
	End Rem
	Method IsStatic:Int()
	End Method

	Rem
	bbdoc: Changes the size, and keeps the contents.
	End Rem
	Method Resize(size:Int)
	End Method

	Rem
	bbdoc: Changes the size, and keeps the contents.
	End Rem
	Method Resize(size:Size_T)
	End Method

	Rem
	bbdoc: Fills a part of it from a stream.
	End Rem
	Method Read:Long(stream:TStream, offset:Long, count:Long)
	End Method

	Rem
	bbdoc: Writes a part of it to a stream.
	End Rem
	Method Write:Long(stream:TStream, offset:Long, count:Long)
	End Method

	Rem
	bbdoc: Reads the number stored in 1 byte at @offset.
	End Rem
	Method PeekByte:Int(offset:Int)
	End Method

	Rem
	bbdoc: Stores a number in 1 byte at @offset.
	End Rem
	Method PokeByte(offset:Int, value:Int)
	End Method

	Rem
	bbdoc: Reads the number stored in 1 byte at @offset.
	End Rem
	Method PeekByte:Int(offset:Size_T)
	End Method

	Rem
	bbdoc: Stores a number in 1 byte at @offset.
	End Rem
	Method PokeByte(offset:Size_T, value:Int)
	End Method

	Rem
	bbdoc: Reads the number stored in 2 bytes at @offset.
	End Rem
	Method PeekShort:Int(offset:Int)
	End Method

	Rem
	bbdoc: Stores a number in 2 bytes at @offset.
	End Rem
	Method PokeShort(offset:Int, value:Int)
	End Method

	Rem
	bbdoc: Reads the number stored in 2 bytes at @offset.
	End Rem
	Method PeekShort:Int(offset:Size_T)
	End Method

	Rem
	bbdoc: Stores a number in 2 bytes at @offset.
	End Rem
	Method PokeShort(offset:Size_T, value:Int)
	End Method

	Rem
	bbdoc: Reads the number stored in 4 bytes at @offset.
	End Rem
	Method PeekInt:Int(offset:Int)
	End Method

	Rem
	bbdoc: Stores a number in 4 bytes at @offset.
	End Rem
	Method PokeInt(offset:Int, value:Int)
	End Method

	Rem
	bbdoc: Reads the number stored in 4 bytes at @offset.
	End Rem
	Method PeekInt:Int(offset:Size_T)
	End Method

	Rem
	bbdoc: Stores a number in 4 bytes at @offset.
	End Rem
	Method PokeInt(offset:Size_T, value:Int)
	End Method

	Rem
	bbdoc: Reads the number stored in 8 bytes at @offset.
	End Rem
	Method PeekLong:Long(offset:Int)
	End Method

	Rem
	bbdoc: Stores a number in 8 bytes at @offset.
	End Rem
	Method PokeLong(offset:Int, value:Long)
	End Method

	Rem
	bbdoc: Reads the number stored in 8 bytes at @offset.
	End Rem
	Method PeekLong:Long(offset:Size_T)
	End Method

	Rem
	bbdoc: Stores a number in 8 bytes at @offset.
	End Rem
	Method PokeLong(offset:Size_T, value:Long)
	End Method

	Rem
	bbdoc: Reads the number stored in 4 bytes at @offset.
	End Rem
	Method PeekFloat:Float(offset:Int)
	End Method

	Rem
	bbdoc: Stores a number in 4 bytes at @offset.
	End Rem
	Method PokeFloat(offset:Int, value:Float)
	End Method

	Rem
	bbdoc: Reads the number stored in 4 bytes at @offset.
	End Rem
	Method PeekFloat:Float(offset:Size_T)
	End Method

	Rem
	bbdoc: Stores a number in 4 bytes at @offset.
	End Rem
	Method PokeFloat(offset:Size_T, value:Float)
	End Method

	Rem
	bbdoc: Reads the number stored in 8 bytes at @offset.
	End Rem
	Method PeekDouble:Double(offset:Int)
	End Method

	Rem
	bbdoc: Stores a number in 8 bytes at @offset.
	End Rem
	Method PokeDouble(offset:Int, value:Double)
	End Method

	Rem
	bbdoc: Reads the number stored in 8 bytes at @offset.
	End Rem
	Method PeekDouble:Double(offset:Size_T)
	End Method

	Rem
	bbdoc: Stores a number in 8 bytes at @offset.
	End Rem
	Method PokeDouble(offset:Size_T, value:Double)
	End Method

	Rem
	bbdoc: A bank over a part of the same memory.
	End Rem
	Method Window:TBank(offset:Int, size:Int)
	End Method

	Rem
	bbdoc: A bank over a part of the same memory.
	End Rem
	Method Window:TBank(offset:Size_T, size:Size_T)
	End Method

	Rem
	bbdoc: Writes it to a stream, and tells whether that worked.
	End Rem
	Method Save:Int(url:Object)
	End Method

	Rem
	bbdoc: Reads a whole stream, or returns `Null`.
	End Rem
	Function Load:TBank(url:Object)
	End Function

	Rem
	bbdoc: A new bank of @size bytes.
	End Rem
	Function Create:TBank(size:Int)
	End Function

	Rem
	bbdoc: A new bank of @size bytes.
	End Rem
	Function Create:TBank(size:Size_T)
	End Function

	Rem
	bbdoc: A bank over existing memory.
	End Rem
	Function CreateStatic:TBank(buf:Byte Ptr, size:Int)
	End Function

	Rem
	bbdoc: A bank over existing memory.
	End Rem
	Function CreateStatic:TBank(buf:Byte Ptr, size:Size_T)
	End Function
End Type

Rem
bbdoc: A new bank of @size bytes.
End Rem
Function CreateBank:TBank(size:Int = 0)
End Function

Rem
bbdoc: A bank over existing memory.
End Rem
Function CreateStaticBank:TBank(buf:Byte Ptr, size:Int)
End Function

Rem
bbdoc: Reads a whole stream, or returns `Null`.
End Rem
Function LoadBank:TBank(url:Object)
End Function

Rem
bbdoc: Writes a bank to a stream, and tells whether that worked.
End Rem
Function SaveBank:Int(bank:TBank, url:Object)
End Function

Rem
bbdoc: The address of the memory.
End Rem
Function BankBuf:Byte Ptr(bank:TBank)
End Function

Rem
bbdoc: The address of the memory, which stays put until #UnlockBank.
End Rem
Function LockBank:Byte Ptr(bank:TBank)
End Function

Rem
bbdoc: Undoes #LockBank.
End Rem
Function UnlockBank(bank:TBank)
End Function

Rem
bbdoc: The size in bytes.
End Rem
Function BankSize:Long(bank:TBank)
End Function

Rem
bbdoc: How large the bank can grow without moving.
End Rem
Function BankCapacity:Long(bank:TBank)
End Function

Rem
bbdoc: Changes the size, and keeps the contents.
End Rem
Function ResizeBank(bank:TBank, size:Size_T)
End Function

Rem
bbdoc: Copies bytes between banks.
End Rem
Function CopyBank(src_bank:TBank, src_offset:Size_T, dst_bank:TBank, dst_offset:Size_T, count:Size_T)
End Function

Rem
bbdoc: Reads the number stored in 1 byte at @offset.
End Rem
Function PeekByte:Int(bank:TBank, offset:Int)
End Function

Rem
bbdoc: Stores a number in 1 byte at @offset.
End Rem
Function PokeByte(bank:TBank, offset:Int, value:Int)
End Function

Rem
bbdoc: Reads the number stored in 1 byte at @offset.
End Rem
Function PeekByte:Int(bank:TBank, offset:Size_T)
End Function

Rem
bbdoc: Stores a number in 1 byte at @offset.
End Rem
Function PokeByte(bank:TBank, offset:Size_T, value:Int)
End Function

Rem
bbdoc: Reads the number stored in 2 bytes at @offset.
End Rem
Function PeekShort:Int(bank:TBank, offset:Int)
End Function

Rem
bbdoc: Stores a number in 2 bytes at @offset.
End Rem
Function PokeShort(bank:TBank, offset:Int, value:Int)
End Function

Rem
bbdoc: Reads the number stored in 2 bytes at @offset.
End Rem
Function PeekShort:Int(bank:TBank, offset:Size_T)
End Function

Rem
bbdoc: Stores a number in 2 bytes at @offset.
End Rem
Function PokeShort(bank:TBank, offset:Size_T, value:Int)
End Function

Rem
bbdoc: Reads the number stored in 4 bytes at @offset.
End Rem
Function PeekInt:Int(bank:TBank, offset:Int)
End Function

Rem
bbdoc: Stores a number in 4 bytes at @offset.
End Rem
Function PokeInt(bank:TBank, offset:Int, value:Int)
End Function

Rem
bbdoc: Reads the number stored in 4 bytes at @offset.
End Rem
Function PeekInt:Int(bank:TBank, offset:Size_T)
End Function

Rem
bbdoc: Stores a number in 4 bytes at @offset.
End Rem
Function PokeInt(bank:TBank, offset:Size_T, value:Int)
End Function

Rem
bbdoc: Reads the number stored in 8 bytes at @offset.
End Rem
Function PeekLong:Long(bank:TBank, offset:Int)
End Function

Rem
bbdoc: Stores a number in 8 bytes at @offset.
End Rem
Function PokeLong(bank:TBank, offset:Int, value:Long)
End Function

Rem
bbdoc: Reads the number stored in 8 bytes at @offset.
End Rem
Function PeekLong:Long(bank:TBank, offset:Size_T)
End Function

Rem
bbdoc: Stores a number in 8 bytes at @offset.
End Rem
Function PokeLong(bank:TBank, offset:Size_T, value:Long)
End Function

Rem
bbdoc: Reads the number stored in 4 bytes at @offset.
End Rem
Function PeekFloat:Float(bank:TBank, offset:Int)
End Function

Rem
bbdoc: Stores a number in 4 bytes at @offset.
End Rem
Function PokeFloat(bank:TBank, offset:Int, value:Float)
End Function

Rem
bbdoc: Reads the number stored in 4 bytes at @offset.
End Rem
Function PeekFloat:Float(bank:TBank, offset:Size_T)
End Function

Rem
bbdoc: Stores a number in 4 bytes at @offset.
End Rem
Function PokeFloat(bank:TBank, offset:Size_T, value:Float)
End Function

Rem
bbdoc: Reads the number stored in 8 bytes at @offset.
End Rem
Function PeekDouble:Double(bank:TBank, offset:Int)
End Function

Rem
bbdoc: Stores a number in 8 bytes at @offset.
End Rem
Function PokeDouble(bank:TBank, offset:Int, value:Double)
End Function

Rem
bbdoc: Reads the number stored in 8 bytes at @offset.
End Rem
Function PeekDouble:Double(bank:TBank, offset:Size_T)
End Function

Rem
bbdoc: Stores a number in 8 bytes at @offset.
End Rem
Function PokeDouble(bank:TBank, offset:Size_T, value:Double)
End Function

Rem
bbdoc: Fills a part of a bank from a stream.
End Rem
Function ReadBank:Long(bank:TBank, stream:TStream, offset:Int, count:Long)
End Function

Rem
bbdoc: Fills a part of a bank from a stream.
End Rem
Function ReadBank:Long(bank:TBank, stream:TStream, offset:Size_T, count:Long)
End Function

Rem
bbdoc: Writes a part of a bank to a stream.
End Rem
Function WriteBank:Long(bank:TBank, stream:TStream, offset:Int, count:Long)
End Function

Rem
bbdoc: Writes a part of a bank to a stream.
End Rem
Function WriteBank:Long(bank:TBank, stream:TStream, offset:Size_T, count:Long)
End Function
