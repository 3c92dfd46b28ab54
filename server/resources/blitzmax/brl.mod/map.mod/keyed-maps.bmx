' Declarations only. BRL.Map held these types until they moved to the Collections modules.

Type TIntMap
	Method Clear(); End Method
	Method IsEmpty:Int(); End Method
	Method Insert(key:Int, value:Object); End Method
	Method Contains:Int(key:Int); End Method
	Method ValueForKey:Object(key:Int); End Method
	Method Remove:Int(key:Int); End Method
	Method Keys:TMapEnumerator(); End Method
	Method Values:TMapEnumerator(); End Method
	Method Copy:TIntMap(); End Method
	Method ObjectEnumerator:TNodeEnumerator(); End Method
	Method Operator[]:Object(key:Int); End Method
	Method Operator[]=(key:Int, value:Object); End Method
End Type

Type TIntNode
	Method Key:Int(); End Method
	Method Value:Object(); End Method
End Type

Type TIntKey
	Field value:Int
End Type

Type TPtrMap
	Method Clear(); End Method
	Method IsEmpty:Int(); End Method
	Method Insert(key:Byte Ptr, value:Object); End Method
	Method Contains:Int(key:Byte Ptr); End Method
	Method ValueForKey:Object(key:Byte Ptr); End Method
	Method Remove:Int(key:Byte Ptr); End Method
	Method Keys:TMapEnumerator(); End Method
	Method Values:TMapEnumerator(); End Method
	Method Copy:TPtrMap(); End Method
	Method ObjectEnumerator:TNodeEnumerator(); End Method
	Method Operator[]:Object(key:Byte Ptr); End Method
	Method Operator[]=(key:Byte Ptr, value:Object); End Method
End Type

Type TPtrNode
	Method Key:Byte Ptr(); End Method
	Method Value:Object(); End Method
End Type

Type TPtrKey
	Field value:Byte Ptr
End Type

Type TStringMap
	Method Clear(); End Method
	Method IsEmpty:Int(); End Method
	Method Insert(key:String, value:Object); End Method
	Method Contains:Int(key:String); End Method
	Method ValueForKey:Object(key:String); End Method
	Method Remove:Int(key:String); End Method
	Method Keys:TMapEnumerator(); End Method
	Method Values:TMapEnumerator(); End Method
	Method Copy:TStringMap(); End Method
	Method ObjectEnumerator:TNodeEnumerator(); End Method
	Method Operator[]:Object(key:String); End Method
	Method Operator[]=(key:String, value:Object); End Method
End Type

Type TStringNode
	Method Key:String(); End Method
	Method Value:Object(); End Method
End Type

Type TObjectMap
	Method Clear(); End Method
	Method IsEmpty:Int(); End Method
	Method Insert(key:Object, value:Object); End Method
	Method Contains:Int(key:Object); End Method
	Method ValueForKey:Object(key:Object); End Method
	Method Remove:Int(key:Object); End Method
	Method Keys:TMapEnumerator(); End Method
	Method Values:TMapEnumerator(); End Method
	Method Copy:TObjectMap(); End Method
	Method ObjectEnumerator:TNodeEnumerator(); End Method
	Method Operator[]:Object(key:Object); End Method
	Method Operator[]=(key:Object, value:Object); End Method
End Type

Type TObjectNode
	Method Key:Object(); End Method
	Method Value:Object(); End Method
End Type
