' Declarations only: the members that the compiler gives to objects, strings, arrays and enums.
SuperStrict

Rem
bbdoc: The base of every type, and of strings and arrays.
End Rem
Type Object
	Rem
	bbdoc: Runs when an object is created.
	End Rem
	Method New()
	End Method

	Rem
	bbdoc: Runs when the object is collected.
	End Rem
	Method Delete()
	End Method

	Rem
	bbdoc: Describes the object as text.
	End Rem
	Method ToString:String()
	End Method

	Rem
	bbdoc: Orders two objects: below 0 if this one comes first, 0 if they are equal, else above 0.
	End Rem
	Method Compare:Int(otherObject:Object)
	End Method

	Rem
	bbdoc: Hands the object a message, and returns its reply.
	End Rem
	Method SendMessage:Object(message:Object, source:Object)
	End Method

	Rem
	bbdoc: A number that is the same for equal objects.
	End Rem
	Method HashCode:UInt()
	End Method

	Rem
	bbdoc: Whether the two objects are equal.
	End Rem
	Method Equals:Int(otherObject:Object)
	End Method
End Type

Rem
bbdoc: Text that cannot be changed, as 16-bit characters.
End Rem
Type String Final
	Rem
	bbdoc: The number of characters.
	End Rem
	Field length:Int

	Rem
	bbdoc: The string itself.
	End Rem
	Method ToString:String() Override
	End Method

	Rem
	bbdoc: Orders two strings by their character codes.
	End Rem
	Method Compare:Int(otherString:String)
	End Method

	Rem
	bbdoc: Orders two strings, with or without regard to case.
	End Rem
	Method Compare:Int(otherString:String, caseSensitive:Int)
	End Method

	Rem
	bbdoc: A hash of the text, with or without regard to case.
	End Rem
	Method HashCode:UInt(caseSensitive:Int)
	End Method

	Rem
	bbdoc: Whether both hold the same text.
	End Rem
	Method Equals:Int(otherString:String)
	End Method

	Rem
	bbdoc: Whether both hold the same text, with or without regard to case.
	End Rem
	Method Equals:Int(otherString:String, caseSensitive:Int)
	End Method

	Rem
	bbdoc: Where @subString first occurs, or -1.
	End Rem
	Method Find:Int(subString:String, startIndex:Int = 0)
	End Method

	Rem
	bbdoc: Where @subString last occurs, or -1.
	End Rem
	Method FindLast:Int(subString:String, startIndex:Int = 0)
	End Method

	Rem
	bbdoc: Whether @subString is at the start.
	End Rem
	Method StartsWith:Int(subString:String)
	End Method

	Rem
	bbdoc: Whether @subString is at the end.
	End Rem
	Method EndsWith:Int(subString:String)
	End Method

	Rem
	bbdoc: Whether @subString occurs anywhere.
	End Rem
	Method Contains:Int(subString:String)
	End Method

	Rem
	bbdoc: A copy with no white space at either end.
	End Rem
	Method Trim:String()
	End Method

	Rem
	bbdoc: A copy with @withString in place of every @subString.
	End Rem
	Method Replace:String(subString:String, withString:String)
	End Method

	Rem
	bbdoc: The text, @count times over.
	End Rem
	Method Replicate:String(count:Int)
	End Method

	Rem
	bbdoc: A copy in lower case.
	End Rem
	Method ToLower:String()
	End Method

	Rem
	bbdoc: A copy in upper case.
	End Rem
	Method ToUpper:String()
	End Method

	Rem
	bbdoc: The pieces between the separators.
	End Rem
	Method Split:String[](separator:String)
	End Method

	Rem
	bbdoc: The pieces between the separators, each read as a number.
	End Rem
	Method SplitBytes:Byte[](separator:String)
	End Method

	Rem
	bbdoc: The pieces between the separators, each read as a number.
	End Rem
	Method SplitShorts:Short[](separator:String)
	End Method

	Rem
	bbdoc: The pieces between the separators, each read as a number.
	End Rem
	Method SplitInts:Int[](separator:String)
	End Method

	Rem
	bbdoc: The pieces between the separators, each read as a number.
	End Rem
	Method SplitUInts:UInt[](separator:String)
	End Method

	Rem
	bbdoc: The pieces between the separators, each read as a number.
	End Rem
	Method SplitLongs:Long[](separator:String)
	End Method

	Rem
	bbdoc: The pieces between the separators, each read as a number.
	End Rem
	Method SplitULongs:ULong[](separator:String)
	End Method

	Rem
	bbdoc: The pieces between the separators, each read as a number.
	End Rem
	Method SplitLongInts:LongInt[](separator:String)
	End Method

	Rem
	bbdoc: The pieces between the separators, each read as a number.
	End Rem
	Method SplitULongInts:ULongInt[](separator:String)
	End Method

	Rem
	bbdoc: The pieces between the separators, each read as a number.
	End Rem
	Method SplitSizeTs:Size_T[](separator:String)
	End Method

	Rem
	bbdoc: The pieces between the separators, each read as a number.
	End Rem
	Method SplitFloats:Float[](separator:String)
	End Method

	Rem
	bbdoc: The pieces between the separators, each read as a number.
	End Rem
	Method SplitDoubles:Double[](separator:String)
	End Method

	Rem
	bbdoc: The pieces, with this string between them.
	End Rem
	Method Join:String(bits:String[])
	End Method

	Method Join:String(bits:Byte[])
	End Method

	Method Join:String(bits:Short[])
	End Method

	Method Join:String(bits:Int[])
	End Method

	Method Join:String(bits:UInt[])
	End Method

	Method Join:String(bits:Long[])
	End Method

	Method Join:String(bits:ULong[])
	End Method

	Method Join:String(bits:LongInt[])
	End Method

	Method Join:String(bits:ULongInt[])
	End Method

	Method Join:String(bits:Size_T[])
	End Method

	Method Join:String(bits:Float[], fixed:Int = 0)
	End Method

	Method Join:String(bits:Double[], fixed:Int = 0)
	End Method

	Rem
	bbdoc: The number that the text starts with, or 0.
	End Rem
	Method ToInt:Int()
	End Method

	Rem
	bbdoc: The number that the text starts with, or 0.
	End Rem
	Method ToUInt:UInt()
	End Method

	Rem
	bbdoc: The number that the text starts with, or 0.
	End Rem
	Method ToLong:Long()
	End Method

	Rem
	bbdoc: The number that the text starts with, or 0.
	End Rem
	Method ToULong:ULong()
	End Method

	Rem
	bbdoc: The number that the text starts with, or 0.
	End Rem
	Method ToLongInt:LongInt()
	End Method

	Rem
	bbdoc: The number that the text starts with, or 0.
	End Rem
	Method ToULongInt:ULongInt()
	End Method

	Rem
	bbdoc: The number that the text starts with, or 0.
	End Rem
	Method ToSizeT:Size_T()
	End Method

	Rem
	bbdoc: The number that the text starts with, or 0.
	End Rem
	Method ToFloat:Float()
	End Method

	Rem
	bbdoc: The number that the text starts with, or 0.
	End Rem
	Method ToDouble:Double()
	End Method

	Method ToIntEx:Int(val:Int Var, startPos:Int = 0, endPos:Int = -1, format:ULong = 5, base:Int = 10)
	End Method

	Method ToUIntEx:Int(val:UInt Var, startPos:Int = 0, endPos:Int = -1, format:ULong = 5, base:Int = 10)
	End Method

	Method ToLongEx:Int(val:Long Var, startPos:Int = 0, endPos:Int = -1, format:ULong = 5, base:Int = 10)
	End Method

	Method ToULongEx:Int(val:ULong Var, startPos:Int = 0, endPos:Int = -1, format:ULong = 5, base:Int = 10)
	End Method

	Method ToLongIntEx:Int(val:LongInt Var, startPos:Int = 0, endPos:Int = -1, format:ULong = 5, base:Int = 10)
	End Method

	Method ToULongIntEx:Int(val:ULongInt Var, startPos:Int = 0, endPos:Int = -1, format:ULong = 5, base:Int = 10)
	End Method

	Method ToSizeTEx:Int(val:Size_T Var, startPos:Int = 0, endPos:Int = -1, format:ULong = 5, base:Int = 10)
	End Method

	Method ToFloatEx:Int(val:Float Var, startPos:Int = 0, endPos:Int = -1, format:ULong = 5, sep:String = ".")
	End Method

	Method ToDoubleEx:Int(val:Double Var, startPos:Int = 0, endPos:Int = -1, format:ULong = 5, sep:String = ".")
	End Method

	Rem
	bbdoc: The number as text.
	End Rem
	Function FromInt:String(value:Int)
	End Function

	Rem
	bbdoc: The number as text.
	End Rem
	Function FromUInt:String(value:UInt)
	End Function

	Rem
	bbdoc: The number as text.
	End Rem
	Function FromLong:String(value:Long)
	End Function

	Rem
	bbdoc: The number as text.
	End Rem
	Function FromULong:String(value:ULong)
	End Function

	Rem
	bbdoc: The number as text.
	End Rem
	Function FromLongInt:String(value:LongInt)
	End Function

	Rem
	bbdoc: The number as text.
	End Rem
	Function FromULongInt:String(value:ULongInt)
	End Function

	Rem
	bbdoc: The number as text.
	End Rem
	Function FromSizeT:String(value:Size_T)
	End Function

	Rem
	bbdoc: The number as text.
	End Rem
	Function FromFloat:String(value:Float, fixed:Int = 0)
	End Function

	Rem
	bbdoc: The number as text.
	End Rem
	Function FromDouble:String(value:Double, fixed:Int = 0)
	End Function

	Rem
	bbdoc: A copy as 8-bit characters that end in 0. Free it with #MemFree.
	End Rem
	Method ToCString:Byte Ptr()
	End Method

	Rem
	bbdoc: A copy as 16-bit characters that end in 0. Free it with #MemFree.
	End Rem
	Method ToWString:Short Ptr()
	End Method

	Rem
	bbdoc: A copy as UTF-8 that ends in 0. Free it with #MemFree.
	End Rem
	Method ToUTF8String:Byte Ptr()
	End Method

	Method ToUTF8String:Byte Ptr(length:Size_T Var)
	End Method

	Rem
	bbdoc: A copy as UTF-32 that ends in 0. Free it with #MemFree.
	End Rem
	Method ToUTF32String:UInt Ptr()
	End Method

	Rem
	bbdoc: Writes the text into @buf as UTF-8.
	End Rem
	Method ToUTF8StringBuffer:Byte Ptr(buf:Byte Ptr, length:Size_T Var)
	End Method

	Rem
	bbdoc: Writes the text into @buf as 16-bit characters.
	End Rem
	Method ToWStringBuffer:Short Ptr(buf:Short Ptr, length:Size_T Var)
	End Method

	Rem
	bbdoc: Reads pairs of hexadecimal digits into @bytes.
	End Rem
	Method ToBytesFromHex:Int(bytes:Byte Ptr, length:Int)
	End Method

	Method ToBytesFromHex:Int(offset:Int, count:Int, bytes:Byte Ptr, length:Int)
	End Method

	Rem
	bbdoc: Reads 8-bit characters up to a 0.
	End Rem
	Function FromCString:String(cString:Byte Ptr)
	End Function

	Rem
	bbdoc: Reads 16-bit characters up to a 0.
	End Rem
	Function FromWString:String(wString:Short Ptr)
	End Function

	Rem
	bbdoc: Reads UTF-8 up to a 0.
	End Rem
	Function FromUTF8String:String(utf8String:Byte Ptr)
	End Function

	Rem
	bbdoc: Reads UTF-32 up to a 0.
	End Rem
	Function FromUTF32String:String(utf32String:UInt Ptr)
	End Function

	Rem
	bbdoc: Reads @count 8-bit characters.
	End Rem
	Function FromBytes:String(bytes:Byte Ptr, count:Int)
	End Function

	Rem
	bbdoc: Reads @count 16-bit characters.
	End Rem
	Function FromShorts:String(shorts:Short Ptr, count:Int)
	End Function

	Rem
	bbdoc: Reads @count bytes of UTF-8.
	End Rem
	Function FromUTF8Bytes:String(utf8String:Byte Ptr, count:Int)
	End Function

	Rem
	bbdoc: Reads @count characters of UTF-32.
	End Rem
	Function FromUTF32Bytes:String(utf32String:UInt Ptr, count:Size_T)
	End Function

	Rem
	bbdoc: Two hexadecimal digits for each byte.
	End Rem
	Function FromBytesAsHex:String(buf:Byte Ptr, length:Int, upperCase:Int = True)
	End Function

?oldersdk
	Rem
	bbdoc: A hash of the text. Newer SDKs have #HashCode in its place.
	End Rem
	Method Hash:ULong()
	End Method
?
End Type

Rem
bbdoc: What every array has.
End Rem
Type Array Final
	Rem
	bbdoc: The number of elements, over all dimensions.
	End Rem
	Field length:Int

	Field numberOfDimensions:Int
	Field elementTypeEncoding:Byte Ptr
	Field sizeMinusHeader:Int
	Rem
	bbdoc: Sorts the elements in place.
	End Rem
	Method Sort(ascending:Int = True)
	End Method

	Rem
	bbdoc: The length of each dimension.
	End Rem
	Method Dimensions:Int[]()
	End Method
End Type

Rem
bbdoc: What every enum has. Here `Enum` stands for the enum itself.
End Rem
Type Enum<TEnum> Final
	Rem
	bbdoc: The number behind the value.
	End Rem
	Method Ordinal:Int()
	End Method

	Rem
	bbdoc: The name of the value.
	End Rem
	Method ToString:String()
	End Method

	Rem
	bbdoc: Every value, in the order of declaration.
	End Rem
	Function Values:TEnum[]()
	End Function

	Rem
	bbdoc: Sets @result to the value with that number, and tells whether there is one.
	End Rem
	Function TryConvert:Int(value:Int, result:TEnum Var)
	End Function

	Rem
	bbdoc: The value with that name.
	End Rem
	Function FromString:TEnum(name:String)
	End Function
End Type
