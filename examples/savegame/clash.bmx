SuperStrict

Framework brl.standardio

Import save.xml
Import save.binary

Local player:TPlayer = New TPlayer
player.name = "Ada"
player.Give("rope", 2)

' Both packs fit, so the call has to choose. The quick fix names one.
Print player.Serialize()
