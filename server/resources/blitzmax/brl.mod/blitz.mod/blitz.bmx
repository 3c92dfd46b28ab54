' Declarations only. They stand in for BRL.Blitz when no SDK is found.
SuperStrict

Module BRL.Blitz

Include "exceptions.bmx"
Include "memory.bmx"
Include "numbers.bmx"

Rem
bbdoc: The folder that holds the program.
End Rem
Global AppDir:String

Rem
bbdoc: The path of the program.
End Rem
Global AppFile:String

Rem
bbdoc: The title of the program's windows.
End Rem
Global AppTitle:String

Rem
bbdoc: The program's path, and then its arguments.
End Rem
Global AppArgs:String[]

Rem
bbdoc: The folder from which the program was started.
End Rem
Global LaunchDir:String

Global OnDebugStop()
Global OnDebugLog(message:String)
Global CountObjectInstances:Int
Global CountObjectInstanceTotals:Int
Rem
bbdoc: Stops in the debugger.
End Rem
Function DebugStop()
End Function

Rem
bbdoc: Writes a line to the debug log.
End Rem
Function DebugLog(message:String)
End Function

Rem
bbdoc: Has @fun called when the program ends.
End Rem
Function OnEnd(fun())
End Function

Rem
bbdoc: Has @func called before the main program runs.
End Rem
Function AtStart:Int(func(), priority:Int = 0)
End Function

Rem
bbdoc: Ends the program with an exit code.
End Rem
Function EndWithCode(code:Int)
End Function

Rem
bbdoc: Reads a line from standard input.
End Rem
Function ReadStdin:String()
End Function

Rem
bbdoc: Writes to standard output, with no line break.
End Rem
Function WriteStdout(str:String)
End Function

Rem
bbdoc: Writes to standard error, with no line break.
End Rem
Function WriteStderr(str:String)
End Function

Rem
bbdoc: Waits for some milliseconds.
End Rem
Function Delay(millis:Int)
End Function

Rem
bbdoc: Waits for some microseconds.
End Rem
Function UDelay(microseconds:Int)
End Function

Rem
bbdoc: A clock that counts milliseconds.
End Rem
Function MilliSecs:Int()
End Function

Rem
bbdoc: The data of a file that `Incbin` has embedded.
End Rem
Function IncbinPtr:Byte Ptr(path:String)
End Function

Rem
bbdoc: The size of a file that `Incbin` has embedded.
End Rem
Function IncbinLen:Int(path:String)
End Function

Rem
bbdoc: A number that stands for the object until it is released.
End Rem
Function HandleFromObject:Size_T(obj:Object)
End Function

Rem
bbdoc: The object that a handle stands for.
End Rem
Function HandleToObject:Object(handle:Size_T)
End Function

Rem
bbdoc: Copies elements from one array to another.
End Rem
Function ArrayCopy(src:Object, srcPos:Int, dst:Object, dstPos:Int, length:Int)
End Function

Rem
bbdoc: Whether it is the empty array.
End Rem
Function IsEmptyArray:Int(obj:Object)
End Function

Rem
bbdoc: Whether it is the empty string.
End Rem
Function IsEmptyString:Int(obj:Object)
End Function

Rem
bbdoc: Whether it is a string, even an empty one.
End Rem
Function ObjectIsString:Int(obj:Object)
End Function

Rem
bbdoc: Writes how many objects each type has.
End Rem
Function DumpObjectCounts(buffer:Byte Ptr, size:Int, includeZeros:Int)
End Function

Rem
bbdoc: A resource that `Using` can close.
End Rem
Interface ICloseable
	Rem
	bbdoc: Gives the resource up.
	End Rem
	Method Close()
End Interface

Rem
bbdoc: A collection that `EachIn` can go through.
End Rem
Interface IIterable<T>
	Rem
	bbdoc: Starts before the first element.
	End Rem
	Method GetIterator:IIterator<T>()
End Interface

Rem
bbdoc: A position in a collection.
End Rem
Interface IIterator<T>
	Rem
	bbdoc: The element at this position.
	End Rem
	Method Current:T()

	Rem
	bbdoc: Moves on, and tells whether an element is there.
	End Rem
	Method MoveNext:Int()
End Interface

Rem
bbdoc: An iterator that holds a resource.
End Rem
Interface ICloseableIterator<T> Extends IIterator<T>, ICloseable
End Interface

Rem
bbdoc: An order for values.
End Rem
Interface IComparator<T>
	Rem
	bbdoc: Below 0 if @o1 comes first, 0 if they are equal, else above 0.
	End Rem
	Method Compare:Int(o1:T, o2:T)
End Interface

Rem
bbdoc: A test of equality for values.
End Rem
Interface IEqualityComparator<T>
	Rem
	bbdoc: Whether the two are equal.
	End Rem
	Method Equals:Int(a:T, b:T)

	Rem
	bbdoc: A number that is the same for equal values.
	End Rem
	Method HashCode:UInt(a:T)
End Interface

Function DefaultComparator_Compare:Int(o1:Byte, o2:Byte)
End Function

Function DefaultComparator_Compare:Int(o1:Short, o2:Short)
End Function

Function DefaultComparator_Compare:Int(o1:Int, o2:Int)
End Function

Function DefaultComparator_Compare:Int(o1:UInt, o2:UInt)
End Function

Function DefaultComparator_Compare:Int(o1:Long, o2:Long)
End Function

Function DefaultComparator_Compare:Int(o1:ULong, o2:ULong)
End Function

Function DefaultComparator_Compare:Int(o1:LongInt, o2:LongInt)
End Function

Function DefaultComparator_Compare:Int(o1:ULongInt, o2:ULongInt)
End Function

Function DefaultComparator_Compare:Int(o1:Size_T, o2:Size_T)
End Function

Function DefaultComparator_Compare:Int(o1:Float, o2:Float)
End Function

Function DefaultComparator_Compare:Int(o1:Double, o2:Double)
End Function

Function DefaultComparator_Compare:Int(o1:String, o2:String)
End Function

Function DefaultComparator_Compare:Int(o1:Object, o2:Object)
End Function

Function DefaultComparator_Compare:Int(o1:Byte Ptr, o2:Byte Ptr)
End Function

Function DefaultComparator_Equals:Int(v1:Byte, v2:Byte)
End Function

Function DefaultComparator_Equals:Int(v1:Short, v2:Short)
End Function

Function DefaultComparator_Equals:Int(v1:Int, v2:Int)
End Function

Function DefaultComparator_Equals:Int(v1:UInt, v2:UInt)
End Function

Function DefaultComparator_Equals:Int(v1:Long, v2:Long)
End Function

Function DefaultComparator_Equals:Int(v1:ULong, v2:ULong)
End Function

Function DefaultComparator_Equals:Int(v1:LongInt, v2:LongInt)
End Function

Function DefaultComparator_Equals:Int(v1:ULongInt, v2:ULongInt)
End Function

Function DefaultComparator_Equals:Int(v1:Size_T, v2:Size_T)
End Function

Function DefaultComparator_Equals:Int(v1:Float, v2:Float)
End Function

Function DefaultComparator_Equals:Int(v1:Double, v2:Double)
End Function

Function DefaultComparator_Equals:Int(v1:String, v2:String)
End Function

Function DefaultComparator_Equals:Int(v1:Object, v2:Object)
End Function

Function DefaultComparator_Equals:Int(v1:Byte Ptr, v2:Byte Ptr)
End Function

Function DefaultComparator_HashCode:UInt(value:Byte)
End Function

Function DefaultComparator_HashCode:UInt(value:Short)
End Function

Function DefaultComparator_HashCode:UInt(value:Int)
End Function

Function DefaultComparator_HashCode:UInt(value:UInt)
End Function

Function DefaultComparator_HashCode:UInt(value:Long)
End Function

Function DefaultComparator_HashCode:UInt(value:ULong)
End Function

Function DefaultComparator_HashCode:UInt(value:LongInt)
End Function

Function DefaultComparator_HashCode:UInt(value:ULongInt)
End Function

Function DefaultComparator_HashCode:UInt(value:Size_T)
End Function

Function DefaultComparator_HashCode:UInt(value:Float)
End Function

Function DefaultComparator_HashCode:UInt(value:Double)
End Function

Function DefaultComparator_HashCode:UInt(value:Object)
End Function

Function DefaultComparator_HashCode:UInt(value:Byte Ptr)
End Function
