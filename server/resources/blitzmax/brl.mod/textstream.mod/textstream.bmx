' Declarations only. They stand in for BRL.TextStream when no SDK is found.
SuperStrict

Module BRL.TextStream

Import BRL.Stream

Rem
bbdoc: How text is stored as bytes.
End Rem
Enum ETextStreamFormat
	NONE
	LATIN1
	UTF8
	UTF16BE
	UTF16LE
End Enum

Rem
bbdoc: Reads and writes text in one encoding.
End Rem
Type TTextStream Extends TStreamWrapper
?oldersdk
	Global LATIN1:ETextStreamFormat, UTF8:ETextStreamFormat, UTF16BE:ETextStreamFormat, UTF16LE:ETextStreamFormat
?

	Rem
	bbdoc: Reads all the text that is left.
	End Rem
	Method ReadFile:String()
	End Method

	Rem
	bbdoc: Reads one character.
	End Rem
	Method ReadChar:Int()
	End Method

	Rem
	bbdoc: Writes one character.
	End Rem
	Method WriteChar(char:Int)
	End Method

	Rem
	bbdoc: Wraps a stream of bytes.
	End Rem
	Function Create:TTextStream(stream:TStream, encoding:ETextStreamFormat)
	End Function
End Type

Rem
bbdoc: Reads a text file, and finds its encoding.
End Rem
Function LoadText:String(url:Object, checkForUTF8:Int = True)
End Function

Rem
bbdoc: Writes a text file.
End Rem
Function SaveText:Int(str:String, url:Object, format:ETextStreamFormat = ETextStreamFormat.LATIN1, withBOM:Int = True)
End Function
