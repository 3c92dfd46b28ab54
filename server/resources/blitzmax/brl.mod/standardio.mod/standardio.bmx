' Declarations only. They stand in for BRL.StandardIO when no SDK is found.
SuperStrict

Module BRL.StandardIO

Import BRL.TextStream

Rem
bbdoc: Writes a line to standard output.
End Rem
Function Print(str:String = "")
End Function

Rem
bbdoc: Writes a line to standard error.
End Rem
Function ErrPrint(str:String = "")
End Function

Rem
bbdoc: Shows @prompt and reads a line from standard input.
End Rem
Function Input:String(prompt:String = ">")
End Function

Rem
bbdoc: The stream that #Print and #Input use.
End Rem
Global StandardIOStream:TStream

Rem
bbdoc: The stream that #ErrPrint uses.
End Rem
Global StandardErrIOStream:TStream

Rem
bbdoc: Standard input and output, as bytes.
End Rem
Type TCStandardIO Extends TStream
End Type

Rem
bbdoc: Standard error, as bytes.
End Rem
Type TCStandardErrIO Extends TStream
End Type
