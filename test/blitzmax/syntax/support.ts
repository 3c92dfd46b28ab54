import { forEachChild } from '../../../server/src/languages/blitzmax/syntax/children';
import { parseBody, parseFile } from '../../../server/src/languages/blitzmax/syntax/parse';

export function parseAll(text) {
  const tree = parseFile(text);
  const errors = [...tree.errors, ...tree.bodies.flatMap((body) => parseBody(tree, body).errors)];
  return { tree, errors: errors.sort((a, b) => a.start - b.start) };
}

/** Each error as `line: message`. */
export function errorsIn(text) {
  return parseAll(text).errors.map(({ start, message }) => `${text.slice(0, start).split('\n').length}: ${message}`);
}

/** A node on one line, such as `Call(f 1)`. */
export function shapeOf(node, text) {
  if (node.kind === 'Name') return node.text || '?';
  if (node.kind === 'Literal') return text.slice(node.start, node.end);
  const children = [];
  forEachChild(node, (child) => children.push(shapeOf(child, text)));
  if (children.length === 0) return node.kind;
  const isWrapper = ['Identifier', 'NamedType', 'ExpressionStatement', 'Variables'].includes(node.kind);
  if (node.kind === 'File' || (isWrapper && children.length === 1)) return children.join(' ');
  return `${node.operator ?? node.kind}(${children.join(' ')})`;
}

export const shape = (text) => shapeOf(parseAll(text).tree, text);

/** A valid program with most of the language in it, laid out as the formatter would. */
export const SAMPLE = `SuperStrict
Framework BRL.StandardIO
Import "shapes.bmx"

Rem
bbdoc: Something with a name.
End Rem
Type TPlayer<T> Extends TBase Implements INamed Final {saved}
	Field name$ = "it's ~q", scores:Int[4, 4]
	Private
	Field compare:Int(a:Object, b:Object)
	Method New(name:String)
		Self.name = name ' End Method
	End Method
	Method Operator[]=(index:Int, value:T)
		scores[index, 0] :+ Int(value) Shl 2
	End Method
End Type

Interface INamed
	Method Name:String()
	Method Greet() Default
		Print "Hello " + Name()
	End Method
End Interface

Enum EColour:Byte Flags
	Red = $1, Green
End Enum

Extern "C"
	Function puts:Int(text$z) = "puts"
End Extern

Function Describe:String(player Extends TPlayer<Int>, limit:Int = 3)
	Local twice := Function:Int(value:Int)
		Return value * 2
	End Function
	For Local index:Int = 0 Until limit Step 2
		If index = 1 Then Continue Else Print index
?debug
		DebugLog "at " + ..
			index
?
	Next
	Select player.name[1..]
		Case "a", "b"
			Try
				player.(game.xml.Save)(New TList.Copy(), , 2)
			Catch error:Object
				Throw error
			End Try
		Default
			Repeat
				limit :- 1
			Until limit <= 0
	End Select
	If limit Then
		Return """
  two
lines"""
	Else If Not limit
		While limit; limit = 0; Wend
	End If
End Function

?win32
Function Open(path:String)
?Not win32
Function Open(path:String, mode:Int = 0)
?
	Using
		Local stream:TStream = ReadStream(path)
	Do
		Print stream.ReadLine()
	End Using
End Function

Global first:TPlayer<Int> = New TPlayer<Int>("one")
Print first.Describe(2)
`;
