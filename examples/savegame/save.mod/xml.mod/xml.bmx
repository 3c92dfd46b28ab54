SuperStrict

Rem
bbdoc: Saves the game as XML.
End Rem
Module save.xml

Import save.world

Rem
bbdoc: Returns the player and the inventory as an XML element.
End Rem
Function Serialize:String(player Extends TPlayer)
	Local xml:String = "<player name=" + player.name.Quoted() + " level=~q" + player.level + "~q>"
	For Local item:TItem = EachIn player.inventory
		xml :+ item.Serialize()
	Next
	Return xml + "</player>"
End Function

Rem
bbdoc: Returns the item as an XML element.
End Rem
Function Serialize:String(item Extends TItem)
	Return "<item name=" + item.name.Quoted() + " count=~q" + item.count + "~q/>"
End Function

Private

Function Quoted:String(text Extends String)
	Return "~q" + text.Replace("&", "&amp;").Replace("<", "&lt;").Replace("~q", "&quot;") + "~q"
End Function
