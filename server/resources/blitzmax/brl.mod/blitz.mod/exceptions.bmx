' Declarations only: a part of BRL.Blitz.

Rem
bbdoc: The base of what the runtime throws.
End Rem
Type TBlitzException
End Type

Rem
bbdoc: A member of `Null` was used.
End Rem
Type TNullObjectException Extends TBlitzException
	Method ToString:String() Override
	End Method
End Type

Rem
bbdoc: An abstract method was called.
End Rem
Type TNullMethodException Extends TBlitzException
	Method ToString:String() Override
	End Method
End Type

Rem
bbdoc: An unset function pointer was called.
End Rem
Type TNullFunctionException Extends TBlitzException
	Method ToString:String() Override
	End Method
End Type

Rem
bbdoc: An index lay outside its array.
End Rem
Type TArrayBoundsException Extends TBlitzException
	Method ToString:String() Override
	End Method
End Type

Rem
bbdoc: `ReadData` found no more data.
End Rem
Type TOutOfDataException Extends TBlitzException
	Method ToString:String() Override
	End Method
End Type

Rem
bbdoc: A number matched no value of an enum.
End Rem
Type TInvalidEnumException Extends TBlitzException
	Method ToString:String() Override
	End Method
End Type

Rem
bbdoc: An object cannot do what was asked.
End Rem
Type TUnsupportedOperationException Extends TBlitzException
	Method ToString:String() Override
	End Method
End Type

Rem
bbdoc: An error with a message.
End Rem
Type TRuntimeException Extends TBlitzException
	Method New(error:String)
	End Method

	Rem
	bbdoc: The message.
	End Rem
	Field error:String

	Method ToString:String() Override
	End Method

?oldersdk
	Function Create:TRuntimeException(error:String)
	End Function
?
End Type

Rem
bbdoc: An argument was not allowed.
End Rem
Type TIllegalArgumentException Extends TRuntimeException
	Method New(error:String)
	End Method
End Type

Rem
bbdoc: An object was in the wrong state for a call.
End Rem
Type TInvalidOperationException Extends TRuntimeException
	Method New(error:String)
	End Method
End Type

Rem
bbdoc: Throws a #TNullObjectException.
End Rem
Function NullObjectError()
End Function

Rem
bbdoc: Throws a #TNullMethodException.
End Rem
Function NullMethodError()
End Function

Rem
bbdoc: Throws a #TNullFunctionException.
End Rem
Function NullFunctionError()
End Function

Rem
bbdoc: Throws a #TArrayBoundsException.
End Rem
Function ArrayBoundsError()
End Function

Rem
bbdoc: Throws a #TOutOfDataException.
End Rem
Function OutOfDataError()
End Function

Rem
bbdoc: Throws a #TInvalidEnumException.
End Rem
Function InvalidEnumError()
End Function

Rem
bbdoc: Throws a #TUnsupportedOperationException.
End Rem
Function UnsupportedOperationError()
End Function

Rem
bbdoc: Throws a #TRuntimeException.
End Rem
Function RuntimeError(message:String)
End Function

Rem
bbdoc: Throws a #TIllegalArgumentException.
End Rem
Function IllegalArgumentError(message:String)
End Function

Rem
bbdoc: Throws a #TInvalidOperationException.
End Rem
Function InvalidOperationError(message:String)
End Function
