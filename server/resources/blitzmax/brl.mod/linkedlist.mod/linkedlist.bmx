' Declarations only. They stand in for BRL.LinkedList when no SDK is found.
SuperStrict

Module BRL.LinkedList

Rem
bbdoc: One place in a #TList.
End Rem
Type TLink
	Field _value:Object
	Field _succ:TLink, _pred:TLink
	Rem
	bbdoc: The object in this place.
	End Rem
	Method Value:Object()
	End Method

	Rem
	bbdoc: The following place, or `Null`.
	End Rem
	Method NextLink:TLink()
	End Method

	Rem
	bbdoc: The place before, or `Null`.
	End Rem
	Method PrevLink:TLink()
	End Method

	Rem
	bbdoc: Takes this place out of its list.
	End Rem
	Method Remove:Int()
	End Method
End Type

Rem
bbdoc: Goes through a #TList for `EachIn`.
End Rem
Type TListEnum
	Field _link:TLink
	Rem
	bbdoc: Whether objects are left.
	End Rem
	Method HasNext:Int()
	End Method

	Rem
	bbdoc: Returns an object and moves on.
	End Rem
	Method NextObject:Object()
	End Method
End Type

Rem
bbdoc: A list of objects, linked both ways.
End Rem
Type TList
	Field _head:TLink
	Field _count:Int
	Rem
	bbdoc: Removes every object.
	End Rem
	Method Clear:Int()
	End Method

	Rem
	bbdoc: Whether it holds nothing.
	End Rem
	Method IsEmpty:Int()
	End Method

	Rem
	bbdoc: How many objects it holds.
	End Rem
	Method Count:Int()
	End Method

	Rem
	bbdoc: Whether it holds @value.
	End Rem
	Method Contains:Int(value:Object)
	End Method

	Rem
	bbdoc: Adds @value at the start.
	End Rem
	Method AddFirst:TLink(value:Object)
	End Method

	Rem
	bbdoc: Adds @value at the end.
	End Rem
	Method AddLast:TLink(value:Object)
	End Method

	Rem
	bbdoc: The object at the start, or `Null`.
	End Rem
	Method First:Object()
	End Method

	Rem
	bbdoc: The object at the end, or `Null`.
	End Rem
	Method Last:Object()
	End Method

	Rem
	bbdoc: Takes out the object at the start, and returns it.
	End Rem
	Method RemoveFirst:Object()
	End Method

	Rem
	bbdoc: Takes out the object at the end, and returns it.
	End Rem
	Method RemoveLast:Object()
	End Method

	Rem
	bbdoc: The place at the start, or `Null`.
	End Rem
	Method FirstLink:TLink()
	End Method

	Rem
	bbdoc: The place at the end, or `Null`.
	End Rem
	Method LastLink:TLink()
	End Method

	Rem
	bbdoc: Adds @value before @succ.
	End Rem
	Method InsertBeforeLink:TLink(value:Object, succ:TLink)
	End Method

	Rem
	bbdoc: Adds @value after @pred.
	End Rem
	Method InsertAfterLink:TLink(value:Object, pred:TLink)
	End Method

	Rem
	bbdoc: The first place that holds @value, or `Null`.
	End Rem
	Method FindLink:TLink(value:Object)
	End Method

	Rem
	bbdoc: The object at a position, counted from 0.
	End Rem
	Method ValueAtIndex:Object(index:Int)
	End Method

	Rem
	bbdoc: Takes out the first @value, and tells whether there was one.
	End Rem
	Method Remove:Int(value:Object)
	End Method

	Rem
	bbdoc: Takes out one place.
	End Rem
	Method RemoveLink:Int(link:TLink)
	End Method

	Rem
	bbdoc: Exchanges its contents with those of @list.
	End Rem
	Method Swap:Int(list:TList)
	End Method

	Rem
	bbdoc: A new list of the same objects.
	End Rem
	Method Copy:TList()
	End Method

	Rem
	bbdoc: Turns the order round.
	End Rem
	Method Reverse:Int()
	End Method

	Rem
	bbdoc: A new list in the opposite order.
	End Rem
	Method Reversed:TList()
	End Method

	Rem
	bbdoc: Sorts the objects in place.
	End Rem
	Method Sort:Int(ascending:Int = True, compareFunc:Int(o1:Object, o2:Object) = CompareObjects)
	End Method

	Rem
	bbdoc: Serves `EachIn`.
	End Rem
	Method ObjectEnumerator:TListEnum()
	End Method

	Rem
	bbdoc: The objects as an array.
	End Rem
	Method ToArray:Object[]()
	End Method

	Rem
	bbdoc: A new list of an array's objects.
	End Rem
	Function FromArray:TList(arr:Object[])
	End Function
End Type

Rem
bbdoc: Orders two objects by their `Compare` method.
End Rem
Function CompareObjects:Int(o1:Object, o2:Object)
End Function

Rem
bbdoc: A new, empty list.
End Rem
Function CreateList:TList()
End Function

Rem
bbdoc: Removes every object.
End Rem
Function ClearList:Int(list:TList)
End Function

Rem
bbdoc: How many objects the list holds.
End Rem
Function CountList:Int(list:TList)
End Function

Rem
bbdoc: Whether the list holds nothing.
End Rem
Function ListIsEmpty:Int(list:TList)
End Function

Rem
bbdoc: Whether the list holds @value.
End Rem
Function ListContains:Int(list:TList, value:Object)
End Function

Rem
bbdoc: Sorts the list in place.
End Rem
Function SortList:Int(list:TList, ascending:Int = True, compareFunc:Int(o1:Object, o2:Object) = CompareObjects)
End Function

Rem
bbdoc: A new list of an array's objects.
End Rem
Function ListFromArray:TList(arr:Object[])
End Function

Rem
bbdoc: The list's objects as an array.
End Rem
Function ListToArray:Object[](list:TList)
End Function

Rem
bbdoc: Exchanges the contents of two lists.
End Rem
Function SwapLists:Int(list_x:TList, list_y:TList)
End Function

Rem
bbdoc: Turns the order round.
End Rem
Function ReverseList:Int(list:TList)
End Function

Rem
bbdoc: The first place that holds @value, or `Null`.
End Rem
Function ListFindLink:TLink(list:TList, value:Object)
End Function

Rem
bbdoc: Takes out one place.
End Rem
Function ListRemoveLink:Int(list:TList, link:TLink)
End Function

Rem
bbdoc: Adds @value at the start.
End Rem
Function ListAddFirst:TLink(list:TList, value:Object)
End Function

Rem
bbdoc: Adds @value at the end.
End Rem
Function ListAddLast:TLink(list:TList, value:Object)
End Function

Rem
bbdoc: The object at the start, or `Null`.
End Rem
Function ListGetFirst:Object(list:TList)
End Function

Rem
bbdoc: The object at the end, or `Null`.
End Rem
Function ListGetLast:Object(list:TList)
End Function

Rem
bbdoc: Takes out the object at the start, and returns it.
End Rem
Function ListRemoveFirst:Object(list:TList)
End Function

Rem
bbdoc: Takes out the object at the end, and returns it.
End Rem
Function ListRemoveLast:Object(list:TList)
End Function

Rem
bbdoc: Takes out the first @value.
End Rem
Function ListRemove:Int(list:TList, value:Object)
End Function

Rem
bbdoc: Takes a place out of its list.
End Rem
Function RemoveLink:Int(link:TLink)
End Function
