SuperStrict

Rem
bbdoc: The game's types, which know nothing about being saved.
End Rem
Module save.world

Import brl.linkedlist

Type TItem
	Field name:String
	Field count:Int
End Type

Type TPlayer
	Field name:String
	Field level:Int = 1
	Field inventory:TList = New TList

	Rem
	bbdoc: Puts @count of an item in the inventory.
	End Rem
	Method Give(itemName:String, count:Int)
		Local item:TItem = New TItem
		item.name = itemName
		item.count = count
		inventory.AddLast(item)
	End Method
End Type
