' Declarations only: a part of BRL.Blitz.

Rem
bbdoc: The larger of the two.
End Rem
Function Max:Byte(a:Byte, b:Byte)
End Function

Rem
bbdoc: The larger of the two.
End Rem
Function Max:Short(a:Short, b:Short)
End Function

Rem
bbdoc: The larger of the two.
End Rem
Function Max:Int(a:Int, b:Int)
End Function

Rem
bbdoc: The larger of the two.
End Rem
Function Max:UInt(a:UInt, b:UInt)
End Function

Rem
bbdoc: The larger of the two.
End Rem
Function Max:Long(a:Long, b:Long)
End Function

Rem
bbdoc: The larger of the two.
End Rem
Function Max:ULong(a:ULong, b:ULong)
End Function

Rem
bbdoc: The larger of the two.
End Rem
Function Max:LongInt(a:LongInt, b:LongInt)
End Function

Rem
bbdoc: The larger of the two.
End Rem
Function Max:ULongInt(a:ULongInt, b:ULongInt)
End Function

Rem
bbdoc: The larger of the two.
End Rem
Function Max:Size_T(a:Size_T, b:Size_T)
End Function

Rem
bbdoc: The larger of the two.
End Rem
Function Max:Float(a:Float, b:Float)
End Function

Rem
bbdoc: The larger of the two.
End Rem
Function Max:Double(a:Double, b:Double)
End Function

Rem
bbdoc: The smaller of the two.
End Rem
Function Min:Byte(a:Byte, b:Byte)
End Function

Rem
bbdoc: The smaller of the two.
End Rem
Function Min:Short(a:Short, b:Short)
End Function

Rem
bbdoc: The smaller of the two.
End Rem
Function Min:Int(a:Int, b:Int)
End Function

Rem
bbdoc: The smaller of the two.
End Rem
Function Min:UInt(a:UInt, b:UInt)
End Function

Rem
bbdoc: The smaller of the two.
End Rem
Function Min:Long(a:Long, b:Long)
End Function

Rem
bbdoc: The smaller of the two.
End Rem
Function Min:ULong(a:ULong, b:ULong)
End Function

Rem
bbdoc: The smaller of the two.
End Rem
Function Min:LongInt(a:LongInt, b:LongInt)
End Function

Rem
bbdoc: The smaller of the two.
End Rem
Function Min:ULongInt(a:ULongInt, b:ULongInt)
End Function

Rem
bbdoc: The smaller of the two.
End Rem
Function Min:Size_T(a:Size_T, b:Size_T)
End Function

Rem
bbdoc: The smaller of the two.
End Rem
Function Min:Float(a:Float, b:Float)
End Function

Rem
bbdoc: The smaller of the two.
End Rem
Function Min:Double(a:Double, b:Double)
End Function

Rem
bbdoc: The number without its sign.
End Rem
Function Abs:Int(a:Int)
End Function

Rem
bbdoc: The number without its sign.
End Rem
Function Abs:Long(a:Long)
End Function

Rem
bbdoc: The number without its sign.
End Rem
Function Abs:Float(a:Float)
End Function

Rem
bbdoc: The number without its sign.
End Rem
Function Abs:Double(a:Double)
End Function

Rem
bbdoc: -1, 0 or 1, by the sign of the number.
End Rem
Function Sgn:Int(a:Int)
End Function

Rem
bbdoc: -1, 0 or 1, by the sign of the number.
End Rem
Function Sgn:Long(a:Long)
End Function

Rem
bbdoc: -1, 0 or 1, by the sign of the number.
End Rem
Function Sgn:Float(a:Float)
End Function

Rem
bbdoc: -1, 0 or 1, by the sign of the number.
End Rem
Function Sgn:Double(a:Double)
End Function

Const CHARSFORMAT_SCIENTIFIC:ULong = 1
Const CHARSFORMAT_FIXED:ULong = 4
Const CHARSFORMAT_GENERAL:ULong = 5
Const CHARSFORMAT_HEX:ULong = 8
Const CHARSFORMAT_NOINFNAN:ULong = 16
Const CHARSFORMAT_JSONORINFNAN:ULong = 37
Const CHARSFORMAT_JSON:ULong = 53
Const CHARSFORMAT_FORTRAN:ULong = 69
Const CHARSFORMAT_ALLOWLEADINGPLUS:ULong = 128
Const CHARSFORMAT_SKIPWHITESPACE:ULong = 256
