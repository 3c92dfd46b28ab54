import { describe, expect, test } from 'vitest';
import { LIBRARY, openMarked, PROGRAM } from '../marked-project';

const WORLD = `Type TShape
  Field parts:TCircle[]
  Field grid:Int[,]
  Field handler:TCircle(n:Int)
  Function Make:TShape()
  End Function
  Method Operator +:TCircle(other:TShape)
  End Method
  Method Operator []:String(index:Int)
  End Method
End Type
Type TCircle Extends TShape
End Type
Struct SPoint
  Field x:Float
End Struct
Enum EColour
  Red
End Enum
Type TBox<T>
  Field item:T
  Method All:T[]()
  End Method
  Method Map<U>:TBox<U>(mapper:U(value:T))
  End Method
End Type
Type TNames Extends TBox<String>
End Type
Function First<T>:T(items:T[])
End Function
Function Measure:Double(text:String)
End Function
Local s:TShape, p:SPoint Ptr, names:TNames, n:Int, big:Long
`;

describe('the type of an expression', () => {
  test.each([
    ['s.parts[0].parts', 'TCircle[]'],
    ['s.parts[1..]', 'TCircle[]'],
    ['s.grid[1, 2]', 'Int'],
    ['s.handler(1)', 'TCircle'],
    ['TShape.Make()', 'TShape'],
    ['TCircle(s)', 'TCircle'],
    ['TCircle[](s.parts)', 'TCircle[]'],
    ['New TCircle', 'TCircle'],
    ['New TCircle.parts', 'TCircle[]'],
    ['New s', 'TShape'],
    ['New Float[3]', 'Float[]'],
    ['s + s', 'TCircle'],
    ['s[0]', 'String'],
    ['p[0].x', 'Float'],
    ['Varptr n', 'Int Ptr'],
    ['EColour.Red', 'EColour'],
    ['EColour.Values()', 'EColour[]'],
    ['EColour.Red.Ordinal()', 'Int'],
    ['names.item', 'String'],
    ['names.All()', 'String[]'],
    ['names.Map(Measure)', 'TBox<Double>'],
    ['New TBox<TBox<Int>>.item.item', 'Int'],
    ['First(s.parts)', 'TCircle'],
    ['First<String>(Null)', 'String'],
    ['n + big', 'Long'],
    ['n * 1.5', 'Float'],
    ['n ^ 2', 'Long'],
    ['n ^ 0.5', 'Double'],
    ['n + "a"', 'String'],
    ['"a"[0]', 'Int'],
    ['"a" < "b"', 'Int'],
    ['[1, 2.5]', 'Float[]'],
    ['[s, New TCircle]', 'TShape[]'],
    ['String.FromInt(1).Split(",")', 'String[]'],
    ['Max(big, big)', 'Long'],
    ['brl.standardio.Input()', 'String'],
  ])('%s is %s', (expression, type) => {
    expect(openMarked(`${WORLD}Local probe := ${expression}\nprobe = probe`).typeAt('= |probe')).toBe(type);
  });
});

test('EachIn gives the element of an array or an iterable', () => {
  const project = openMarked(`Interface ITexts Extends IIterable<String>
End Interface
Local texts:ITexts
For Local a := EachIn [1.5]
  Print a
Next
For Local b := EachIn texts
  Print b
Next`);
  expect([project.typeAt('Print |a'), project.typeAt('Print |b')]).toEqual(['Float', 'String']);
});

test('Self, Super and inherited members', () => {
  const project = openMarked(`Interface INamed
  Method Name:String() '#interface
End Interface
Type TBase Implements INamed Abstract
  Method Run() '#base
    Print Self.Name()
  End Method
End Type
Type TChild Extends TBase
  Method Run() '#child
    Super.Run()
    Self.Run()
    Super.Walk() '! unknown-member
  End Method
End Type
Print Self '! unknown-identifier`);
  const meanings = ['Self.|Name', 'Super.|Run', 'Self.|Run'].map((anchor) => project.meaning(anchor));
  expect(meanings).toEqual(['interface', 'base', 'child']);
});

test('the best overload wins, and a lossy one only when no other fits', () => {
  const project = openMarked(`Function F(n:Int) '#int
End Function
Function F(n:Double) '#double
End Function
Function F(text:String) '#text
End Function
Function F(thing:Object) '#object
End Function
Function F(n:Int, other:Int = 0) '#two
End Function
Function G(n:Byte)
End Function
Local b:Byte, l:Long
F b ; F l ; F "a" ; F([1]) ; F 1, 2
G l
G "a" '! no-matching-overload
G '! no-matching-overload
G 1, 2 '! no-matching-overload`);
  const meanings = ['|F b', '|F l', '|F "a"', '|F([1])', '|F 1, 2'].map((anchor) => project.meaning(anchor));
  expect(meanings).toEqual(['int', 'double', 'text', 'object', 'two']);
});

test('constructors', () => {
  const project = openMarked(`Type TPair
  Method New(a:Int) '#one
  End Method
  Method New(a:Int, b:Int)
    New(a)
  End Method
End Type
Local none:TPair = New TPair(), some:TPair = New TPair(1)
some = New TPair("a") '! no-matching-overload`);
  expect([project.meaning('|New TPair(1)'), project.meaning('|New(a)')]).toEqual(['one', 'one']);
});

test('cyclic inheritance is reported on each type in the cycle, and hides other doubts', () => {
  openMarked(`Type A Extends B '! cyclic-inheritance
End Type
Type B Extends A '! cyclic-inheritance
End Type
Type C Extends A
End Type
Interface I Extends I '! cyclic-inheritance
End Interface
New C.Anything()`);
});

test('an unknown type is reported once', () => {
  openMarked(`Type TChild Extends TGone '! unknown-identifier
  Method M()
    Inherited(inheritedField)
  End Method
End Type
Local gone:TGone '! unknown-identifier
gone.Run().Further()
Print gone`);
});

test('a generic may use whatever its instances supply', () => {
  openMarked(`Type TSorter<T>
  Method Run(item:T)
    item.Compare2(Helper(item))
  End Method
End Type`);
});

test('clashes between imports', () => {
  const module = (name) => `${LIBRARY}Module paint.${name}
Type TBrush '#${name}
End Type
Global colour:Int
Function Mix(n:Int) '#${name}
End Function
Function Wash(${name === 'red' ? 'n:Int' : 'text:String'}) '#${name}
End Function
Function Own() 
End Function`;
  const project = openMarked({
    'main.bmx': `${PROGRAM}Import paint.red
Import paint.blue
Function Own() '#own
End Function
Local brush:TBrush '! ambiguous-identifier
Local other:paint.blue.TBrush = New paint.blue.TBrush
Print colour '! ambiguous-identifier
Mix 1 '! ambiguous-function
Wash "a" ; Own
paint.red.Gone '! unknown-identifier`,
    'paint.mod/red.mod/red.bmx': module('red'),
    'paint.mod/blue.mod/blue.bmx': module('blue'),
  });
  const meanings = ['|Wash "a"', '; |Own', 'New paint.blue.|TBrush'].map((anchor) => project.meaning(anchor));
  expect(meanings).toEqual(['blue', 'own', 'blue']);
  project.fix('ambiguous-identifier', 'paint.red.TBrush');
  project.fix('ambiguous-identifier', 'paint.red.colour');
  project.fix('ambiguous-function', 'paint.blue.Mix');
  expect(project.text('main.bmx')).toContain('paint.blue.Mix 1');
  expect(project.problems()).toEqual(['main.bmx:12:unknown-identifier']);
});

test.each([
  ['sum', `Print 1${' + 1'.repeat(20_000)} + gone`],
  ['call chain', `Print "a"${'.Trim()'.repeat(20_000)} + gone`],
  ['chain of Else If', `If 0\n${'Else If 1\n'.repeat(20_000)}End If\nPrint gone`],
  [
    'run of inferred locals',
    `Local a0 := 1\n${Array.from({ length: 5000 }, (_, n) => `Local a${n + 1} := a${n}\n`).join('')}Print a5000 + gone`,
  ],
])('a long %s', (_, code) => {
  const project = openMarked(`${code} '! unknown-identifier`);
  project.edit('main.bmx', ' gone', '  gone');
  expect(project.occurrence('|gone').targets).toEqual([]);
});

test('an integer handle stands for an object, except under SuperStrict', () => {
  const code = 'Framework brl.standardio\nLocal handle:Int\nCloseStream handle';
  openMarked({ 'main.bmx': `Strict\n${code}` });
  openMarked({ 'main.bmx': `SuperStrict\n${code} '! no-matching-overload` });
});

test('a function literal need not write its types', () => {
  openMarked('Local trim:String(text:String) = Function(text)\n  Return text.Trim()\nEnd Function');
});
