import { expect, test } from 'vitest';
import { LIBRARY, openMarked, PROGRAM } from '../marked-project';

test('descriptions', () => {
  const { analysis, symbol } = openMarked(`Type TNode
  Rem
  bbdoc: How many there are.
  End Rem
  Field count%
  Const MOST:Int = 3
End Type
Function Join$(node Extends TNode, .. ' the receiver
    glue:String = "a  'b")
End Function`);
  const { signature, parameters, ...rest } = analysis.describe(symbol('|Join$'));
  expect(signature).toBe(`Function Join$(node Extends TNode, glue:String = "a  'b")`);
  expect(signature.slice(parameters[0].span.start, parameters[0].span.end)).toBe('node Extends TNode');
  expect(rest).toMatchObject({ fullName: 'main.Join', type: 'String', receiver: 'TNode', module: 'main.bmx' });
  expect(analysis.describe(symbol('|count%'))).toMatchObject({ signature: 'Field count:Int', owner: 'TNode' });
  expect(analysis.describe(symbol('|MOST')).signature).toBe('Const MOST:Int = 3');
  expect(analysis.documentation(symbol('|count%'))).toEqual([{ kind: 'paragraph', text: 'How many there are.' }]);
});

test('every name has an occurrence with its role', () => {
  const project = openMarked(`Function Sum<T>:T(n:T)
  Local total:Int
  total :+ Sum(n)
End Function`);
  const text = project.text('main.bmx');
  const names = [...project.analysis.occurrences(project.path('main.bmx'), { start: 0, end: text.length })];
  expect(names.map(({ start, end, role }) => `${text.slice(start, end)} ${role}`).join(', ')).toBe(
    'brl.standardio read, Sum declaration, T declaration, T read, n declaration, T read, ' +
      'total declaration, total write, Sum call, n read',
  );
});

test('bases, overrides and the declarations of types', () => {
  const { analysis, symbol, tags } = openMarked(`Interface IRuns<T> '#interface
  Method Run(n:T) '#promised
End Interface
Type TBase '#base
  Method Run(n:Int) '#inherited
  End Method
  Method Run(text:String)
  End Method
End Type
Type TChild Extends TBase Implements IRuns<Int>
  Field others:TBase[]
  Method Run(count:Int)
  End Method
End Type`);
  expect(tags(analysis.supertypes(symbol('|TChild')))).toBe('base interface');
  expect(tags(analysis.overridden(symbol('|Run(count')))).toBe('inherited promised');
  expect(tags([analysis.typeDeclaration(symbol('|others'))])).toBe('base');
});

test('twins in other branches, and in the files that those import', () => {
  const { analysis, symbol, tags } = openMarked({
    'main.bmx': `${PROGRAM}?linux
Import "linux.bmx"
?win32
Import "windows.bmx"
?ptr64
Function Size(n:Long)
End Function
?ptr32
Function Size(n:Int) '#narrow
End Function
?
Function Other(n:Int)
End Function
Function Other(text:String)
End Function`,
    'linux.bmx': `${LIBRARY}Function Open()\nEnd Function`,
    'windows.bmx': `${LIBRARY}Function Open() '#windows\nEnd Function`,
  });
  expect(tags(analysis.twins(symbol('|Size(n:Long')))).toBe('narrow');
  expect(tags(analysis.twins(symbol('|Open', 'linux.bmx')))).toBe('windows');
  expect(analysis.twins(symbol('|Other(n'))).toEqual([]);
});

test('names that cannot change', () => {
  const { analysis, symbol } = openMarked(`Extern
  Function puts(text:Byte Ptr)
  Function Write(text:Byte Ptr) = "puts"
End Extern
Type TBag
  Method ObjectEnumerator:Object()
  End Method
  Method Add()
  End Method
End Type`);
  expect(analysis.whyNameIsFixed(symbol('|puts(text'))).toContain('linker');
  expect(analysis.whyNameIsFixed(symbol('|ObjectEnumerator'))).toContain('compiler');
  expect(analysis.whyNameIsFixed(symbol('|Add'))).toBeUndefined();
  expect(analysis.whyNameIsFixed(symbol('|Write'))).toBeUndefined();
});
