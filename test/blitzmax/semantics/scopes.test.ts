import { expect, test } from 'vitest';
import { LIBRARY, openMarked, PROGRAM } from '../marked-project';

test('a local lives from its declaration to the end of its block', () => {
  const project = openMarked(`Global x:Int '#global
Function F(flag:Int)
  Print x + 1
  Local x:Int = x + 2 '#outer
  If flag
    Local x:String '#inner
    Local only:Int
    Print x + 3
  End If
  Print x + 4 + .x
  Print only '! unknown-identifier
  Repeat
    Local done:Int
  Until done '! unknown-identifier
End Function`);
  const meanings = ['|x + 1', '|x + 2', '|x + 3', '|x + 4', '.|x'].map((anchor) => project.meaning(anchor));
  expect(meanings).toEqual(['global', 'global', 'inner', 'outer', 'global']);
});

test('routines see the globals around them, never the locals', () => {
  openMarked(`Local top:Int
Function Outer(p:Int)
  Global kept:Int
  Function Inner()
    Print kept
    Print p '! unknown-identifier
  End Function
  Inner
  Print top '! unknown-identifier
End Function
Inner '! unknown-identifier
Print later
Global later:Int`);
});

test('a function literal captures locals and Self', () => {
  const project = openMarked(`Type TCounter
  Field count:Int '#field
  Method Adder:Closure<Int(n:Int)>(step1:Int) '#parameter
    Return Function:Int(n:Int)
      Return n + step1 + count
    End Function
  End Method
End Type`);
  expect([project.meaning('+ |step1'), project.meaning('+ |count')]).toEqual(['parameter', 'field']);
});

test('a routine or a type in a block belongs to what is around the block', () => {
  openMarked(`Early
If True
  Function Early()
  End Function
  Global inside:Int
End If
Print inside '! unknown-identifier`);
});

test('loop, Catch and Using variables', () => {
  openMarked(`For Local i:Int = 0 To 3
  Local i:Int '! duplicate-identifier
Next
Print i '! unknown-identifier
Try
  Local tried:Int
Catch problem:String
  Print problem.Trim()
  Print tried '! unknown-identifier
End Try
Using
  Local stream:TStream
Do
  stream.Close()
End Using`);
});

test('a variable may be named like its type', () => {
  const project = openMarked(`Type Player '#type
  Field name:String
End Type
Function F(thing:Object)
  Local player:Player = Player(thing) '#local
  Print player.name
End Function`);
  expect([project.meaning('= |Player('), project.meaning('|player.name')]).toEqual(['type', 'local']);
});

test('a function in a type passes over fields and methods', () => {
  const project = openMarked(`Global size:Int '#global
Function Draw() '#function
End Function
Type TBox
  Field size:Int '#field
  Method Draw() '#method
    Draw ; Print size + 1
  End Method
  Function Make()
    Draw() ; Print size + 2
  End Function
End Type`);
  const meanings = ['|Draw ;', '|size + 1', '|Draw() ;', '|size + 2'].map((anchor) => project.meaning(anchor));
  expect(meanings).toEqual(['method', 'field', 'function', 'global']);
});

test('without Strict, a first use declares a variable for the whole routine', () => {
  const project = openMarked({
    'main.bmx': `Framework brl.standardio
title$ = "a" '#title
If title
  Local n = 1 '#n
End If
Local twice, twice
Print title.ToUpper() + n
Missing() '! unknown-identifier`,
  });
  expect([project.meaning('|title.To'), project.typeAt('|title.To'), project.meaning('+ |n')]).toEqual([
    'title',
    'String',
    'n',
  ]);
});

test('what a declaration leaves out depends on the mode', () => {
  const extension = 'Function Twice:Int(n Extends Int)\nEnd Function\nFunction Bare()\nEnd Function\n';
  openMarked({ 'main.bmx': `Strict\nFramework brl.standardio\n${extension}Local n\nPrint n.Twice() + Bare().Twice()` });
  openMarked(`${extension}Print Bare().Twice() '! unknown-member`);
});

test('labels', () => {
  const project = openMarked(`#table '#data
DefData 1
Function F()
  RestoreData table
  #outer '#loop
  While True
    Exit outer
  Wend
End Function`);
  expect([project.meaning('Data |table'), project.meaning('Exit |outer')]).toEqual(['data', 'loop']);
});

test('duplicates', () => {
  openMarked(`Function A(n:Int)
End Function
Function a:Int(other:Int) '! duplicate-identifier
End Function
Function A(n:Int Var)
End Function
Function A(n:Long, n:Long) '! duplicate-identifier
End Function
Global A:Int '! duplicate-identifier
Type T
  Field x:Int
  Method X() '! duplicate-identifier
  End Method
End Type
Enum E
  One
  ONE '! duplicate-identifier
End Enum
Extern
  Function puts(text:Byte Ptr)
  Function puts(text:Byte Ptr)
End Extern`);
});

test('private declarations stay in their unit, and protected members in their family', () => {
  openMarked({
    'lib.bmx': `${LIBRARY}Type TBase
  Protected
  Field shared:Int
  Private
  Field secret:Int
  Method Hide()
  End Method
End Type
Type TBag<T>
  Private
  Field size:Int
End Type
Function Peek:Int(base:TBase)
  Return base.secret
End Function
Private
Function Helper()
End Function`,
    'main.bmx': `${PROGRAM}Import "lib.bmx"
Type TChild Extends TBase
  Method M()
    Print shared + Self.shared
    Print secret '! inaccessible-member
    Hide '! inaccessible-member
  End Method
End Type
Local base:TBase
Print base.shared '! inaccessible-member
base.Hide() '! inaccessible-member
Print New TBag<Int>.size
Helper '! unknown-identifier`,
  });
});

test('an unknown name offers its spelling and its import', () => {
  const project = openMarked({
    'util/text.bmx': `${LIBRARY}Function Shout(text:String)\nEnd Function`,
    'main.bmx': `${PROGRAM}Function Shoot()\nEnd Function\nShout "a" '! unknown-identifier`,
    'maps.bmx': `SuperStrict ' mode\r\nFramework brl.standardio ' base\r\n?win32\r\nImport brl.bank\r\n?\r\nLocal map:TMap '! unknown-identifier`,
  });
  expect(project.fixTitles('unknown-identifier').slice(0, 2)).toEqual(['Import "util/text.bmx"', "Change to 'Shoot'"]);
  project.fix('unknown-identifier', 'Import');
  project.fix('unknown-identifier', 'Import brl.map', 'maps.bmx');
  expect(project.text('maps.bmx')).toContain("' base\r\nImport brl.map\r\n?win32");
  expect(project.problems()).toEqual([]);
});

test('a line with a syntax error gets no other error', () => {
  openMarked(`Print nothing + ) '! syntax-error\nPrint nothing '! unknown-identifier`);
});

test('without Strict, assigning to a name that is no variable here declares one', () => {
  const project = openMarked({
    'main.bmx': `Framework brl.standardio
Type TItem
  Field g
  Function Run(items:TItem[])
    For g:TItem = EachIn items '#loop
      g.Run Null
    Next
  End Function
End Type
input$ = "a" '#input
Print input.Trim()`,
  });
  expect([project.meaning('|g.Run'), project.meaning('|input.Trim')]).toEqual(['loop', 'input']);
});
