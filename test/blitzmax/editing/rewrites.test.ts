import { describe, expect, test } from 'vitest';
import { HEADER, withCursor } from './support';

const LIBRARY = {
  'lib.bmx': `SuperStrict
Function Pad:String(text Extends String, width:Int = 1); End Function
Function Twice:Int(n Extends Int); End Function
Function Tick:Int(); End Function
Type TBox
	Method Open(); End Method
End Type
Type TCrate Extends TBox
	Method Close(); End Method
End Type
Function Close(box Extends TBox); End Function
Interface IStore<T>
	Method Put:T[](item:T, count:Int Var, label:String = "a")
	Method Each(visit(item:T))
End Interface
Type TShape Abstract
	Method Area:Float() Abstract
	Method Name:String(); End Method
End Type
`,
};
const PRELUDE = 'Import "lib.bmx"\nGlobal s:String, n:Int, crate:TCrate\n';

/** The code after the rewrite, which must have no problem; or the reason for a refusal. */
function rewritten(name, source) {
  const { analysis, path, offset, project } = withCursor(PRELUDE + source, LIBRARY);
  const rewrite = analysis.rewrites[name](path, offset);
  if (!rewrite?.edits) return rewrite?.refused;
  project.apply(rewrite.edits);
  expect(project.problems()).toEqual([]);
  if ('nameAfter' in rewrite)
    expect(project.text('main.bmx').startsWith(rewrite.subject, rewrite.nameAfter)).toBe(true);
  return project.text('main.bmx').slice((HEADER + PRELUDE).length);
}

const cases = (name, table) =>
  describe(name, () => test.each(table)('%j', (source, expected) => expect(rewritten(name, source)).toEqual(expected)));

cases('toDotCall', [
  ['s = |Pad("a" + s, 4)', 's = ("a" + s).Pad(4)'],
  ['|Pad s, 4', 's.Pad(4)'],
  ['s = lib.|Pad$(s)', 's = s.Pad$()'],
  ['n = |Twice(-1) + 1', 'n = (-1).Twice() + 1'],
  ['Print |Pad("a" + s) + s', 'Print(("a" + s).Pad() + s)'],
  ['If n |Pad "a" + s', 'If n Then ("a" + s).Pad()'],
  ['n = Len |Pad("a" + s)', 'n = Len (("a" + s).Pad())'],
  ['|Close(crate)', 'crate.(lib.Close)()'],
  ['s = |Pad(n)', expect.stringContaining('never converted')],
  ['s = |Pad(Pad(s), Tick())', expect.stringContaining('receiver first')],
  ["s = |Pad(s, ' why\n4)", expect.stringContaining('comment')],
  ['n = |Tick()', undefined],
]);

cases('toFunctionCall', [
  ['s = ("a" + s).|Pad(4).Trim()', 's = Pad("a" + s, 4).Trim()'],
  ['s.|Pad 4', 'Pad(s, 4)'],
  ['Print n.|Twice', 'Print Twice(n)'],
  ['crate.(lib.|Close)()', 'Close(crate)'],
  ['Function F(pad:Int)\nPrint s.|Pad(pad)\nEnd Function', 'Function F(pad:Int)\nPrint(.Pad(s, pad))\nEnd Function'],
  ['crate.|Open()', undefined],
]);

cases('toExtension', [
  ['Function |F(values : Int[] Var, b:Int)\nEnd Function', 'Function F(values Extends Int[] Var, b:Int)\nEnd Function'],
  ['Function |F(text$)\nEnd Function', 'Function F(text Extends String)\nEnd Function'],
  ['Function |F(a:Int = 1)\nEnd Function', expect.stringContaining('default value')],
  ['Function |F()\nEnd Function', undefined],
  ['Extern\nFunction |F(a:Int)\nEnd Extern', undefined],
]);

cases('toPlainFunction', [
  ['Function |F(a Extends Int Var)\nEnd Function', 'Function F(a:Int Var)\nEnd Function'],
  ['Function |F(a:Int) Extends Int\nEnd Function', 'Function F(a:Int)\nEnd Function'],
  ['Function |F(a:Int) { extension }\nEnd Function', 'Function F(a:Int)\nEnd Function'],
  ['Function |F(a:Int) {extension nomangle}\nEnd Function', 'Function F(a:Int) {nomangle}\nEnd Function'],
  [
    'Function |F(Self Extends TBox, box:Int)\nSelf.Open\nEnd Function',
    'Function F(box2:TBox, box:Int)\nbox2.Open\nEnd Function',
  ],
]);

const stub = (header, name) => `${header}\n\tThrow "${name} is not implemented yet"\nEnd ${header.split(' ')[0]}`;

cases('createExtension', [
  [
    'crate.|Fill s, 1.5, Null',
    `crate.Fill s, 1.5, Null\n\n${stub('Function Fill(crate Extends TCrate, s:String, value:Float, value2:Object)', 'Fill')}`,
  ],
  ['Print s.|Title()', `Print s.Title()\n\n${stub('Function Title:String(text Extends String)', 'Title')}`],
  [
    'Local a:Int[] = n.|Digits()',
    `Local a:Int[] = n.Digits()\n\n${stub('Function Digits:Int[](value Extends Int)', 'Digits')}`,
  ],
  ['s = n.|Roman().Trim()', `s = n.Roman().Trim()\n\n${stub('Function Roman:String(value Extends Int)', 'Roman')}`],
  [
    'For s = EachIn s.|Words(); Next',
    `For s = EachIn s.Words(); Next\n\n${stub('Function Words:String[](text Extends String)', 'Words')}`,
  ],
  ['crate.|size = 1', undefined],
  ['TCrate.|Make()', undefined],
  ['crate.|Open()', undefined],
]);

const member = (header, name) => `${stub(`Method ${header}`, name).replace(/^/gm, '\t')}\n`;

cases('implementMissing', [
  ['Type |T Extends TShape\nEnd Type', `Type T Extends TShape\n${member('Area:Float()', 'Area')}End Type`],
  [
    'Type |T Implements IStore<String>\n\tPrivate\n\tField a:Int\nEnd Type',
    'Type T Implements IStore<String>\n\tPrivate\n\tField a:Int\n\n\tPublic\n' +
      `${member('Put:String[](item:String, count:Int Var, label:String = "a")', 'Put')}\n${member('Each(visit(arg1:String))', 'Each')}End Type`,
  ],
  ['Type |T Extends TShape\nMethod Area:Float(); End Method\nEnd Type', undefined],
]);
