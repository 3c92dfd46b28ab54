import { expect, test } from 'vitest';
import { LIBRARY, openMarked, PROGRAM } from '../marked-project';

const extension = (header, tag = '') => `Function ${header} ${tag}\nEnd Function\n`;
const NODE = `${LIBRARY}Type TNode\nEnd Type\n`;
const CLOSEST = { 'graft.json': '{ "clash": "closest" }' };

test('every spelling of an extension, on every kind of type', () => {
  const project = openMarked(`Struct SPoint
End Struct
Enum EColour
  Red
End Enum
Type TBox<T>
End Type
${extension('Show(p:SPoint) Extends SPoint', "'#struct")}
${extension('Show(c:EColour) {extension}', "'#enum")}
${extension('Show(b Extends TBox<Int>)', "'#int-box")}
${extension('Show(b Extends TBox<String>)', "'#text-box")}
${extension('Show(o Extends Object)', "'#object")}
${extension('Show(o Extends Object[])', "'#objects")}
${extension('Show(n Extends Int Var)', "'#int")}
${extension('Show(p Extends Byte Ptr)', "'#pointer")}
Local p:SPoint, a:TBox<Int>, b:TBox<String>, c:TBox<Float>, n:Int, f:Float, texts:String[], numbers:Int[], bytes:Byte Ptr
p.Show ; EColour.Red.Show ; a.Show ; b.Show ; c.Show ; n.Show ; texts.Show ; numbers.Show ; bytes.Show
f.Show '! unknown-member
SPoint.Show '! unknown-member`);
  const receivers = ['\np', 'Red', ' a', ' b', ' c', ' n', 'texts', 'numbers', 'bytes'];
  expect(receivers.map((receiver) => project.meaning(`${receiver}.|Show`)).join(' ')).toBe(
    'struct enum int-box text-box object int objects object pointer',
  );
});

test('a generic extension', () => {
  const project = openMarked(`${extension('Last<T>:T(items Extends T[])')}${extension('Same<T>:T(value Extends T)')}
Local word := ["a"].Last().Same()
Print word
Print word.Last() '! unknown-member`);
  expect(project.typeAt('Print |word\n')).toBe('String');
});

test('the nearest receiver wins before the arguments count, and unrelated interfaces tie', () => {
  const project = openMarked(`Interface IA
End Interface
Interface IB
End Interface
Type TBase
End Type
Type TBoth Extends TBase Implements IA, IB
End Type
${extension('Put(x Extends TBase, n:Int)', "'#base")}${extension('Put(x Extends TBoth, n:Double)', "'#near")}
${extension('Put(x Extends TBase, n:Int, m:Int)', "'#only-fit")}
${extension('Tie(x Extends IA)')}${extension('Tie(x Extends IB)')}
${extension('Pick(x Extends IA, n:Int)', "'#int")}${extension('Pick(x Extends IB, n:Long)')}
Local both:TBoth
both.Put 1 ; both.Put 2, 3 ; both.Pick 4
both.Tie '! ambiguous-call`);
  expect(['|Put 1', '|Put 2', '|Pick 4'].map((anchor) => project.meaning(anchor))).toEqual(['near', 'only-fit', 'int']);
});

test('a real member clashes only where it fits and can be accessed', () => {
  const project = openMarked({
    'lib.bmx': `${LIBRARY}Type TNode
  Field name:String '#field
  Method Size(n:Int) '#method
  End Method
  Private
  Method Hidden()
  End Method
End Type`,
    'main.bmx': `${PROGRAM}Import "lib.bmx"
${extension('Size(node Extends TNode, scale:Float)', "'#scaled")}
${extension('Name:String(node Extends TNode)', "'#named")}
${extension('Hidden(node Extends TNode)', "'#open")}
${extension('ToString:String(node Extends TNode)', "'! extension-clash")}
Local node:TNode
node.Size 1.5
node.Size 1 '! ambiguous-call
Print node.name + node.Name()
node.Hidden`,
  });
  const meanings = ['|Size 1.5', '|name +', '|Name()', 'node.|Hidden'].map((anchor) => project.meaning(anchor));
  expect(meanings).toEqual(['scaled', 'field', 'named', 'open']);
  expect(project.fixTitles('ambiguous-call')).toEqual(['Call lib.TNode.Size', 'Call main.Size']);
});

test('inside a method an extension needs Self, and Super has none', () => {
  openMarked(`Type TBase
End Type
Type TNode Extends TBase
  Method M()
    Self.Touch
    Touch '! no-matching-overload
    Super.Touch '! unknown-member
  End Method
End Type
Function Touch(Self Extends TBase)
  Self.Touch
End Function`);
});

test('a declaration reached by two routes is one candidate, and an unused clash is no error', () => {
  openMarked({
    'node.bmx': NODE + extension('Once(node Extends TNode)'),
    'left.bmx': `${LIBRARY}Import "node.bmx"\n${extension('Unused(node Extends TNode)')}`,
    'right.bmx': `${LIBRARY}Import "./node.bmx"\n${extension('Unused(node Extends TNode)')}`,
    'main.bmx': `${PROGRAM}Import "left.bmx"\nImport "right.bmx"\nNew TNode.Once`,
  });
});

test('full names tell files of one name apart, and may be shortened while they stay unique', () => {
  const pack = (up, tag) => `${LIBRARY}Import "${up}node.bmx"\n${extension('Save(node Extends TNode)', `'#${tag}`)}`;
  const project = openMarked({
    'main.bmx': `${PROGRAM}Import "xml.bmx"
Import "packs/v1/xml.bmx"
Import "packs/v2/xml.bmx"
Import "3d.save-bin.bmx"
Local node:TNode, v2:Int
node.Save() '! ambiguous-call
node.(v2.xml.Save)() ; node.(packs.v1.xml.Save)() ; node.(xml.Save)()
v1.xml.Save(node)
Save(node) '! ambiguous-function
node.(v3.xml.Save)() '! unknown-member`,
    'node.bmx': NODE,
    'xml.bmx': pack('', 'top'),
    'packs/v1/xml.bmx': pack('../../', 'v1'),
    'packs/v2/xml.bmx': pack('../../', 'v2'),
    '3d.save-bin.bmx': pack('', 'binary'),
  });
  const anchors = ['(v2.xml.|Save', 'packs.v1.xml.|Save', '(xml.|Save', '|Save(node)\nSave'];
  expect(anchors.map((anchor) => project.meaning(anchor))).toEqual(['v2', 'v1', 'top', 'v1']);
  const titles = project.fixTitles('ambiguous-call');
  expect(titles).toEqual(['Call _3d_save_bin.Save', 'Call v1.xml.Save', 'Call v2.xml.Save', 'Call xml.Save']);
  project.fix('ambiguous-call', '_3d');
  expect(project.meaning('bin.|Save')).toBe('binary');
});

test('a file name qualifies no plain function', () => {
  openMarked({
    'lib.bmx': LIBRARY + extension('Plain()'),
    'main.bmx': `${PROGRAM}Import "lib.bmx"\nlib.Plain '! unknown-identifier`,
  });
});

test('a built-in member can be named too', () => {
  const project = openMarked(`${extension('Trim:String(text Extends String)', "'! extension-clash")}
Print "a".Trim$() '! ambiguous-call`);
  project.fix('ambiguous-call', 'String.Trim');
  expect(project.text('main.bmx')).toContain('"a".(String.Trim)()');
  expect(project.problems()).toEqual(['main.bmx:3:extension-clash']);
});

test('a duplicate is reported once, and is allowed across units under "closest"', () => {
  const files = (mark) => ({
    'first.bmx': NODE + extension('Go(node Extends TNode)'),
    'main.bmx': `${PROGRAM}Import "first.bmx"\n${extension('GO(it Extends TNode)', `'#own ${mark}`)}New TNode.Go`,
  });
  openMarked(files("'! duplicate-identifier"));
  expect(openMarked({ ...files(''), ...CLOSEST }).meaning('.|Go')).toBe('own');
});

test('under "closest", imports still tie', () => {
  const pack = `${LIBRARY}Import "node.bmx"\n${extension('Go(node Extends TNode)')}`;
  const main = `${PROGRAM}Import "a.bmx"\nImport "b.bmx"\nNew TNode.Go '! ambiguous-call`;
  openMarked({ 'main.bmx': main, 'node.bmx': NODE, 'a.bmx': pack, 'b.bmx': pack, ...CLOSEST });
});

test('misplaced receivers', () => {
  openMarked(`Function Outer()
  Function Inner(text Extends String) '! invalid-extension
  End Function
End Function
Extern
  Function native(text Extends String) '! invalid-extension
End Extern
${extension('Differs(text:String) Extends Int', "'! invalid-extension")}
${extension('Empty() Extends String', "'! invalid-extension")}
Global callback(text Extends String) '! invalid-extension
Type TTagged
  Method Tagged(n:Int) {extension}
  End Method
End Type`);
});

test('a missing module hides unknown members only if it could extend', () => {
  const main = (module, mark) => ({ 'main.bmx': `${PROGRAM}Import ${module}\nPrint "a".Gone() ${mark}\nGone` });
  openMarked(main('brl.pixmap', "'! unknown-member"));
  openMarked(main('other.text', ''));
});

test('an argument of unknown type leaves a choice open, with no error', () => {
  const project = openMarked(`Import brl.pixmap
${extension('Put(text Extends String, n:Int)', "'#int")}${extension('Put(text Extends String, more:String)', "'#text")}
"a".Put(PixmapThing())`);
  expect(project.occurrence('.|Put').resolution.outcome).toBe('undecided');
  expect(project.meaning('.|Put')).toBe('int text');
});

test('listings', () => {
  const project = openMarked({
    'main.bmx': NODE + extension('Go(node Extends TNode, n:Int)') + extension('Plain(node:TNode)'),
    'other.bmx': `${LIBRARY}Type TNode\nEnd Type\nFunction Go( ..\n  node:TNode, ..\n  n:Int) ..\n  {extension}\nEnd Function`,
  });
  const [ours, theirs] = ['main.bmx', 'other.bmx'].map((name) => project.analysis.extensionsIn(project.path(name)));
  expect([...ours, ...theirs].map(({ symbol, receiver }) => `${receiver}.${symbol.name}`)).toEqual([
    'TNode.Go',
    'TNode.Go',
  ]);
  expect(ours[0].clashKey).not.toBe(theirs[0].clashKey);
});
