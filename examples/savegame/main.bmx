SuperStrict

Framework brl.standardio

' Import the binary pack here instead, and the same call saves in that format.
Import save.xml

Local player:TPlayer = New TPlayer
player.name = "Ada"
player.Give("rope", 2)

Print player.Serialize()
