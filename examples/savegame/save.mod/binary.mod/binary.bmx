SuperStrict

Rem
bbdoc: Saves the game as packed 16-bit words, written in hexadecimal.
End Rem
Module save.binary

Import save.world

Rem
bbdoc: Returns the player's name, level and inventory as packed words.
End Rem
Function Serialize:String(player Extends TPlayer)
	Local words:String = player.name.Packed() + player.level.Packed() + player.inventory.Count().Packed()
	For Local item:TItem = EachIn player.inventory
		words :+ item.Serialize()
	Next
	Return words
End Function

Rem
bbdoc: Returns the item's name and count as packed words.
End Rem
Function Serialize:String(item Extends TItem)
	Return item.name.Packed() + item.count.Packed()
End Function

Private

Function Packed:String(value Extends Int)
	Const DIGITS:String = "0123456789abcdef"
	Local word:String
	For Local shift:Int = 12 To 0 Step -4
		word :+ Chr(DIGITS[(value Shr shift) & 15])
	Next
	Return word
End Function

Function Packed:String(text Extends String)
	Local words:String = text.length.Packed()
	For Local index:Int = 0 Until text.length
		words :+ text[index].Packed()
	Next
	Return words
End Function
