' Declarations only. They stand in for BRL.Map when no SDK is found.
SuperStrict

Module BRL.Map

' What is declared for another target resolves, and gives way to any other declaration of its name.
?oldersdk
Include "keyed-maps.bmx"
?

Rem
bbdoc: A key with its value.
End Rem
Type TKeyValue
	Field _key:Object, _value:Object
	Rem
	bbdoc: The key.
	End Rem
	Method Key:Object()
	End Method

	Rem
	bbdoc: The value.
	End Rem
	Method Value:Object()
	End Method
End Type

Rem
bbdoc: An entry of a #TMap.
End Rem
Type TNode Extends TKeyValue
	Field _color:Int, _parent:TNode, _left:TNode, _right:TNode
	Rem
	bbdoc: The entry with the next key.
	End Rem
	Method NextNode:TNode()
	End Method

	Rem
	bbdoc: The entry with the key before.
	End Rem
	Method PrevNode:TNode()
	End Method

	Method Clear()
	End Method

	Method Copy:TNode(parent:TNode)
	End Method
End Type

Rem
bbdoc: Goes through the entries of a #TMap for `EachIn`.
End Rem
Type TNodeEnumerator
	Field _node:TNode
	Rem
	bbdoc: Whether entries are left.
	End Rem
	Method HasNext:Int()
	End Method

	Rem
	bbdoc: Returns an entry and moves on.
	End Rem
	Method NextObject:Object()
	End Method
End Type

Rem
bbdoc: Goes through keys.
End Rem
Type TKeyEnumerator Extends TNodeEnumerator
End Type

Rem
bbdoc: Goes through values.
End Rem
Type TValueEnumerator Extends TNodeEnumerator
End Type

Rem
bbdoc: The keys or the values of a #TMap, for `EachIn`.
End Rem
Type TMapEnumerator
	Field _enumerator:TNodeEnumerator
	Rem
	bbdoc: Serves `EachIn`.
	End Rem
	Method ObjectEnumerator:TNodeEnumerator()
	End Method
End Type

Rem
bbdoc: Values by key, in the order of the keys.
End Rem
Type TMap
	Field _root:TNode
	Rem
	bbdoc: Removes every entry.
	End Rem
	Method Clear()
	End Method

	Rem
	bbdoc: Whether it has no entry.
	End Rem
	Method IsEmpty:Int()
	End Method

	Rem
	bbdoc: Sets the value for @key.
	End Rem
	Method Insert(key:Object, value:Object)
	End Method

	Rem
	bbdoc: Whether it has an entry for @key.
	End Rem
	Method Contains:Int(key:Object)
	End Method

	Rem
	bbdoc: The value for @key, or `Null`.
	End Rem
	Method ValueForKey:Object(key:Object)
	End Method

	Rem
	bbdoc: Sets @value to the value for @key, and tells whether there is one.
	End Rem
	Method ValueForKey:Int(key:Object, value:Object Var)
	End Method

	Rem
	bbdoc: Takes out the entry for @key, and tells whether there was one.
	End Rem
	Method Remove:Int(key:Object)
	End Method

	Rem
	bbdoc: The keys, for `EachIn`.
	End Rem
	Method Keys:TMapEnumerator()
	End Method

	Rem
	bbdoc: The values, for `EachIn`.
	End Rem
	Method Values:TMapEnumerator()
	End Method

	Rem
	bbdoc: A new map with the same entries.
	End Rem
	Method Copy:TMap()
	End Method

	Rem
	bbdoc: Serves `EachIn`, which gets each #TKeyValue.
	End Rem
	Method ObjectEnumerator:TNodeEnumerator()
	End Method

	Rem
	bbdoc: The value for @key, or `Null`.
	End Rem
	Method Operator[]:Object(key:Object)
	End Method

	Rem
	bbdoc: Sets the value for @key.
	End Rem
	Method Operator[]=(key:Object, value:Object)
	End Method

	Method _FirstNode:TNode()
	End Method

	Method _LastNode:TNode()
	End Method

	Method _FindNode:TNode(key:Object)
	End Method

	Method _RemoveNode(node:TNode)
	End Method
End Type

Rem
bbdoc: A new, empty map.
End Rem
Function CreateMap:TMap()
End Function

Rem
bbdoc: Removes every entry.
End Rem
Function ClearMap(map:TMap)
End Function

Rem
bbdoc: Whether the map has no entry.
End Rem
Function MapIsEmpty:Int(map:TMap)
End Function

Rem
bbdoc: Sets the value for @key.
End Rem
Function MapInsert(map:TMap, key:Object, value:Object)
End Function

Rem
bbdoc: The value for @key, or `Null`.
End Rem
Function MapValueForKey:Object(map:TMap, key:Object)
End Function

Rem
bbdoc: Whether the map has an entry for @key.
End Rem
Function MapContains:Int(map:TMap, key:Object)
End Function

Rem
bbdoc: Takes out the entry for @key.
End Rem
Function MapRemove(map:TMap, key:Object)
End Function

Rem
bbdoc: The keys, for `EachIn`.
End Rem
Function MapKeys:TMapEnumerator(map:TMap)
End Function

Rem
bbdoc: The values, for `EachIn`.
End Rem
Function MapValues:TMapEnumerator(map:TMap)
End Function

Rem
bbdoc: A new map with the same entries.
End Rem
Function CopyMap:TMap(map:TMap)
End Function
