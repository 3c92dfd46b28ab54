import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MAX_NESTING } from '../../../server/src/core/limits';
import { walk } from '../../../server/src/languages/blitzmax/syntax/children';
import { conditionalAt, nodesAt } from '../../../server/src/languages/blitzmax/syntax/navigation';
import { parseFile } from '../../../server/src/languages/blitzmax/syntax/parse';
import { errorsIn, parseAll, SAMPLE, shape, shapeOf } from './support';

describe('valid code', () => {
  test.each([
    ['x = 1 + 2 * 3 Or Not a = b', 'Assignment(x or(+(1 *(2 3)) =(not(a) b)))'],
    ['x = a =< b And c >< d', 'Assignment(x and(<=(a b) <>(c d)))'],
    ['x :Shl 2', 'shl(x 2)'],
    ['Print "a", , 2', 'Call(Print "a" Missing 2)'],
    ['Print (a + b) * 2, 3', 'Call(Print *(Parenthesized(+(a b)) 2) 3)'],
    ['Print ("a" + "b").ToUpper()', 'Call(Member(Call(Print +("a" "b")) ToUpper))'],
    ['values.Put "k", -1', 'Call(Member(values Put) "k" -(1))'],
    ['obj.(game.type.Save)(1)', 'Call(Member(obj game type Save) 1)'],
    ['x = 1.Twice() + 1.5e3!', 'Assignment(x +(Call(Member(1 Twice)) 1.5e3!))'],
    ['x = New TFoo.Create(1)', 'Assignment(x Call(Member(New(TFoo) Create) 1))'],
    ['x = New brl.map.TMap', 'Assignment(x New(NamedType(brl map TMap)))'],
    ['x = New Int[][4]', 'Assignment(x New(ArrayType(ArrayType(Int) 4)))'],
    ['x = Byte Ptr(p)[0] + Int y', 'Assignment(x +(Index(Cast(PointerType(Byte) p) 0) Cast(Int y)))'],
    ['x = TFoo[](o)', 'Assignment(x Cast(ArrayType(TFoo) o))'],
    ['x = SizeOf WParam Null + wparam', 'Assignment(x +(sizeof(Cast(WParam Null)) wparam))'],
    ['x = s[..^2] + s[1..]', 'Assignment(x +(Slice(s ^(2)) Slice(s 1)))'],
    ['x = Optional<Int>.Of(a<b, c>d)', 'Assignment(x Call(Member(Identifier(Optional Int) Of) <(a b) >(c d)))'],
    ['title$ = Left$(s, 1)', 'Assignment(Identifier(title String) Call(Identifier(Left String) s 1))'],
    ['If a Print b Else c; d\ne', 'If(IfBranch(a Call(Print b)) Clause(Call(c) Call(d))) Call(e)'],
    ['For Local k, v = EachIn map\nNext', 'For(Variable(k) Variable(v) map)'],
    ['Local f:Closure<Int(a:Int)>', 'Variable(f NamedType(Closure FunctionType(Int Parameter(a Int))))'],
    ['Yield From items; Yield = 1', 'Command(items) Assignment(Yield 1)'],
    ['Local interface, do; do = interface', 'Variables(Variable(interface) Variable(do)) Assignment(do interface)'],
    ['Local größe = 1', 'Variable(größe 1)'],
    ['Type T {\nsaved}\nEnd Type', 'TypeDeclaration(T MetadataEntry(saved))'],
    ['list.Rem\nlist.End', 'Call(Member(list Rem)) Call(Member(list End))'],
    ['x = [1,\n2, .. \n3]', 'Assignment(x ArrayLiteral(1 2 3))'],
    ['#again\rRepeat\rExit again\rForever', 'Label(again) Loop(Jump(again))'],
    ['Struct S<T> Where T Is Numeric\nEnd Struct', 'TypeDeclaration(S TypeParameter(T) T Numeric)'],
  ])('%s', (text, expected) => {
    expect(errorsIn(text)).toEqual([]);
    expect(shape(text)).toBe(expected);
  });

  test('the sample and the embedded declarations have no error', () => {
    const folder = new URL('../../../server/resources/blitzmax/', import.meta.url);
    const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.bmx'));
    expect(names).toContain('builtin.bmx');
    for (const text of [SAMPLE, ...names.map((name) => readFileSync(new URL(name, folder), 'utf8'))]) {
      expect(errorsIn(text)).toEqual([]);
    }
  });

  test('every spelling of an extension', () => {
    const headers = ['A(Self Extends Int[] Var)', 'B:Int(s:TShape) Extends TShape', 'C(text$) {extension}'];
    const [a, b, c] = parseFile(headers.map((header) => `Function ${header}\nEnd Function\n`).join('')).statements;
    expect(a.parameters[0]).toMatchObject({ name: { key: 'self' }, byReference: true, type: { kind: 'ArrayType' } });
    expect(a.parameters[0].extendsKeyword).toEqual({ start: 16, end: 23 });
    expect(b.trailingExtends.type.name.key).toBe('tshape');
    expect(c.metadata[0].name.key).toBe('extension');
  });

  test('bodies wait until they are asked for', () => {
    const tree = parseFile(SAMPLE);
    nodesAt(tree, SAMPLE.indexOf('Self.name'));
    expect(tree.bodies.map((body) => body.parsed !== undefined).slice(0, 3)).toEqual([true, false, false]);
  });
});

describe('conditionals', () => {
  test.each([
    'Type T\n?a\nMethod M(x)\n?b\nMethod M(x, y)\n?\nEnd Method\nEnd Type',
    'If z\n?a\nIf x\n?b\nIf y\n?\nf\nElse\ng\nEnd If\nEnd If',
    '?a\nIf x\n?\nf\n?a\nEnd If\n?',
    'While x\n?a\nWend\n?b\nWend\n?',
    '?win32\nExtern "win32"\n?\n?linux\nExtern\n?\nFunction f()\nEnd Extern\nFunction g()\nEnd Function',
    '?a\nStruct S\n?Not a\nType S\n?\nField x\n?a\nEnd Struct\n?Not a\nEnd Type\n?',
    'x = [1,\n?a\n2,\n?\n3]',
    '?a\nSelect x\n?b\nSelect y\n?\nCase 1\nEnd Select',
  ])('halves of blocks: %j', (text) => expect(errorsIn(text)).toEqual([]));

  test('alternative headers share a body', () => {
    const [first, last] = parseFile(SAMPLE).statements.filter((statement) => statement.name?.key === 'open');
    expect(first.continuedBy).toBe(last);
    expect(last.alternatives).toEqual([first]);
  });

  test('each offset has its condition', () => {
    const tree = parseFile(SAMPLE);
    const conditionOf = (text) => conditionalAt(tree, SAMPLE.indexOf(text))?.condition;
    expect(shapeOf(conditionOf('DebugLog'), SAMPLE)).toBe('debug');
    expect(shapeOf(conditionOf('mode:Int'), SAMPLE)).toBe('not(win32)');
    expect(conditionOf('Select')).toBeUndefined();
  });
});

describe('a mistake is reported once, and what follows is kept', () => {
  test.each([
    ['Function A()\n\tx = 1\n', "1: This 'Function' has no 'End Function'."],
    ['Function A(x:\n', '1: Expected a type before the end of the line.'],
    ['Type T\n\tMethod A()\n\t\tx = 1\n\tMethod B()\n\tEnd Method\nEnd Type', "2: This 'Method' has no 'End Method'."],
    ['Type T\n\tField x\n', "1: This 'Type' has no 'End Type'."],
    ['If values.enc', "1: This 'If' has no 'End If'."],
    ['If values.', '1: Expected the name of a member before the end of the line.'],
    ['If a\n\tIf b\n\t\tc\nElse\n\td\nEnd If', "2: This 'If' has no 'End If'."],
    ['For i = 1 To 2\n\tWhile x\n\t\ty\nNext', "2: This 'While' has no 'Wend'."],
    ["Draw(1, ' and then\nx :+ 1", '1: Expected an expression before the end of the line.'],
    ['Function A(\n\tcount = 1\nEnd Function', '1: Expected a name before the end of the line.'],
    ['x = 2 * (\ny = 1', '1: Expected an expression before the end of the line.'],
    ['x = [a.\n\t"b",\n]', '1: Expected the name of a member before the end of the line.'],
    ['Draw(1 2 3)', "1: Expected ')', but found '2'."],
    ['Print "open', '1: This string has no closing quote.'],
    ['x = 1\nNext', "2: 'Next' belongs to no open block."],
    ['x = ) 1 (', "1: Expected an expression, but found ')'."],
    ['Function A()\nEnd Method', "2: Expected 'End Function', but found 'End Method'."],
    ['Enum E\n\tA, B', "1: This 'Enum' has no 'End Enum'."],
    ['Extern\n\tFunction f()', "1: This 'Extern' has no 'End Extern'."],
  ])('%j', (broken, error) => {
    const text = `${broken}\nFunction After()\n\tReturn\nEnd Function\n`;
    expect(errorsIn(text)).toEqual([error]);
    expect(parseFile(text).statements.at(-1)).toMatchObject({ name: { text: 'After' }, body: { kind: 'Body' } });
  });

  test('an unclosed call holds the cursor', () => {
    const text = 'Function A()\n\tobj.Put(1,  \nEnd Function';
    const path = nodesAt(parseFile(text), text.indexOf(',') + 2);
    expect(shapeOf(path.at(-1), text)).toBe('Call(Member(obj Put) 1 Missing)');
  });
});

describe('size', () => {
  test.each([
    ['sum', `x = 1${' + 1'.repeat(20_000)}`],
    ['call chain', `a${'.f()'.repeat(20_000)}`],
    ['else-if chain', `If a\n${'Else If b\nc\n'.repeat(20_000)}End If`],
  ])('a long %s is ordinary', (_, text) => {
    const { tree, errors } = parseAll(text);
    let nodes = 0;
    walk(tree, () => void nodes++);
    expect(errors).toEqual([]);
    expect(nodes).toBeGreaterThan(40_000);
  });

  test.each(['(', '[', '-', 'Int ', 'f(', 'Len ', 'If a\n', 'If a Then ', 'Type T\n', 'Function(a(', 'New T<'])(
    'nesting %j ends at the limit',
    (opening) => {
      const start = /^(If|Type)/.test(opening) ? '' : opening.startsWith('New') ? 'Local x:' : 'x = ';
      const { errors } = parseAll(start + opening.replace('New ', '').repeat(MAX_NESTING * 100));
      expect(errors.map(({ code }) => code)).toEqual(['limit-exceeded']);
    },
  );
});
