// Random plain D programs in which members and free functions of several modules compete for dot calls.
import fc from 'fast-check';

const PROVIDERS = ['alpha', 'beta', 'gamma'];

/** Each receiver, with the first parameters that could plausibly take it. */
const RECEIVERS = {
  'new Leaf': ['Leaf', 'Base', 'Object', 'Shape', 'const Base', 'const(Leaf)', 'Other', 'T', 'T : Base', 'class T'],
  'new Base': ['Base', 'Leaf', 'Object', 'const Base', 'T', 'T : Base', 'struct T'],
  frozen: ['Leaf', 'const Leaf', 'const Base', 'const Object', 'Base', 'T'],
  'Point()': ['Point', 'const Point', 'ref Point', 'int', 'T', 'struct T', 'class T'],
  point: ['Point', 'ref Point', 'ref const Point', 'Point*', 'T'],
  'Wrapper()': ['Wrapper', 'int', 'long', 'Point', 'T'],
  number: ['int', 'long', 'uint', 'double', 'short', 'ref int', 'const int', 'string', 'T', 'T : long'],
  1: ['int', 'long', 'byte', 'bool', 'double', 'char', 'ref int', 'Base', 'T'],
  2.5: ['double', 'float', 'real', 'int', 'T'],
  'Colour.red': ['Colour', 'int', 'long', 'T'],
  '"text"': ['string', 'const(char)[]', 'char[]', 'wstring', 'int', 'T[]', 'T'],
  numbers: ['int[]', 'const(int)[]', 'long[]', 'void[]', 'int[2]', 'T[]', 'T'],
};
const EXTRA_PARAMETERS = ['', '', '', '', '', 'int n', 'long n', 'int n = 0', 'string s', 'double d', 'int[] rest...'];
const ARGUMENTS = ['', '', '()', '()', '()', '(1)', '(1)', '(1L)', '("a")'];
const OWNERS = ['Base', 'Leaf', 'Point', 'Wrapper'];
const IMPORTS = [
  'plain',
  'plain',
  'plain',
  'plain',
  'selective',
  'scoped',
  'scoped selective',
  'static',
  'public',
  'none',
];

const rarely = fc.nat(6).map((pick) => pick === 3);
const upTo = (maxLength, item) => fc.array(item, { maxLength, size: 'max' });

/** One name, its declarations, and one module that calls it. */
export const contest = fc.constantFrom(...Object.keys(RECEIVERS)).chain((receiver) => {
  const extra = fc.constantFrom(...EXTRA_PARAMETERS);
  const free = fc.record({
    home: fc.constantFrom(...PROVIDERS, ...PROVIDERS, ...PROVIDERS, 'caller'),
    // The first entries take the receiver most often, so that many calls are contested.
    first: fc.constantFrom(...RECEIVERS[receiver], ...RECEIVERS[receiver].slice(0, 2), 'T'),
    extra,
  });
  return fc.record({
    receiver: fc.constant(receiver),
    functions: fc.array(free, { minLength: 2, maxLength: 5 }),
    members: upTo(1, fc.record({ owner: fc.constantFrom(...OWNERS), extra, isPrivate: rarely, isConst: rarely })),
    imports: fc.tuple(...PROVIDERS.map(() => fc.constantFrom(...IMPORTS))),
    // The compiler checks access only after it has chosen, so one module's overloads are all private or none.
    privateIn: fc.constantFrom(...PROVIDERS, 'caller', 'none', 'none', 'none'),
    nested: rarely,
    args: fc.constantFrom(...ARGUMENTS),
  });
});

/** Every function returns its own place, as "file:line". */
const BODY = '{ return __FILE__ ~ ":" ~ __LINE__.stringof; }';

function headOf(name, { first, extra }) {
  const rest = extra ? `, ${extra}` : '';
  const [, kind] = /^(class|struct) T$/.exec(first) ?? [];
  if (kind) return `${name}(T)(T self${rest}) if (is(T == ${kind}))`;
  if (first.startsWith('T :')) return `${name}(${first})(T self${rest})`;
  return `${name}${first.startsWith('T') ? '(T)' : ''}(${first} self${rest})`;
}

/** Drops what would repeat a signature in one module: that is a duplicate, and no matter of choosing. */
function distinct(functions) {
  const keyOf = ({ home, first, extra }) => `${home} ${first.replace(/[()]/g, ' ').trim()} ${extra.split(' ')[0]}`;
  return [...new Map(functions.map((declared) => [keyOf(declared), declared])).values()];
}

function importsOf(name, { functions, imports, privateIn }) {
  const lines = { top: ['import types;'], scoped: [] };
  for (const [index, provider] of PROVIDERS.entries()) {
    // Among functions that aliases join, the compiler's choice depends on their order, and Graft makes none.
    const isJoined =
      functions.some(({ home }) => home === 'caller') || [...lines.top, ...lines.scoped].join().includes(':');
    const selectable = privateIn !== provider && !isJoined && functions.some(({ home }) => home === provider);
    const form = imports[index];
    const selection = form.endsWith('selective') && selectable ? ` : ${name}` : '';
    const module = form === 'public' ? `via_${provider}` : provider;
    const line = `${form === 'static' ? 'static ' : ''}import ${module}${selection};`;
    if (form !== 'none') lines[form.startsWith('scoped') ? 'scoped' : 'top'].push(line);
  }
  return lines;
}

function typesOf(contests) {
  const membersOf = (type) =>
    contests
      .flatMap(({ members }, index) => members.map((member) => ({ ...member, index })))
      .filter(({ owner }) => owner === type)
      .map(({ index, extra, isPrivate, isConst }) => {
        return `\n${isPrivate ? 'private ' : ''}string f${index}(${extra})${isConst ? ' const' : ''} ${BODY}`;
      })
      .join('');
  return `module types;
interface Shape {}
class Other {}
enum Colour { red }
class Base { ${membersOf('Base')} }
class Leaf : Base, Shape { ${membersOf('Leaf')} }
struct Point { ${membersOf('Point')} }
struct Wrapper { int value; alias value this; ${membersOf('Wrapper')} }
int number; int[] numbers; Point point; const frozen = new Leaf;
`;
}

/** The sources, and for each contest the file and the one line that holds its call. */
export function programOf(contests) {
  const declarationsIn = (module, { functions, privateIn }, index) =>
    distinct(functions)
      .filter(({ home }) => home === module)
      .map((declared) => `${privateIn === module ? 'private ' : ''}string ${headOf(`f${index}`, declared)} ${BODY}\n`)
      .join('');
  const sources = { 'types.d': typesOf(contests) };
  for (const provider of PROVIDERS) {
    const declarations = contests.map((each, index) => declarationsIn(provider, each, index));
    sources[`${provider}.d`] = `module ${provider}; import types;\n${declarations.join('')}`;
    sources[`via_${provider}.d`] = `module via_${provider}; public import ${provider};\n`;
  }
  const calls = contests.map((each, index) => {
    const name = `f${index}`;
    const { top, scoped } = importsOf(name, { ...each, functions: distinct(each.functions) });
    const nested = each.nested && !scoped.join().includes(':') ? `string ${name}(T)(T self) ${BODY}` : '';
    const file = `caller${index}.d`;
    sources[file] = `string call() { ${scoped.join(' ')} ${nested}
return (${each.receiver}).${name}${each.args};
}
${top.join(' ')}
${declarationsIn('caller', each, index)}`;
    return { file, line: 2, name };
  });
  return { sources, calls };
}
