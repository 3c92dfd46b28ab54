// Random class trees with random overrides, written once with class extensions and once with virtual methods.
import fc from 'fast-check';

const METHODS = ['first', 'second', 'third'];
const MODULES = 3;

const randomClass = fc.record({
  parentPick: fc.nat(),
  /** For each method: inherited, replaced, or replaced by one that calls `super` or the next method. */
  bodies: fc.tuple(...METHODS.map(() => fc.constantFrom('none', 'none', 'plain', 'super', 'next'))),
  /** The class holds its overrides itself, with the extension as an ancestor. */
  merged: fc.integer({ min: 0, max: 4 }).map((pick) => pick === 0),
  module: fc.nat(MODULES - 1),
});

export const classTree = fc.array(randomClass, { minLength: 2, maxLength: 14, size: 'max' });

/** The classes of every tree, each after its parent. */
function classesOf(trees) {
  return trees.flatMap((tree, treeIndex) => {
    const classes = [];
    for (const [index, { parentPick, ...rest }] of tree.entries()) {
      const parent = index > 0 ? classes[parentPick % index] : undefined;
      const merged = parent !== undefined && (rest.merged || parent.merged);
      classes.push({ ...rest, name: `C${treeIndex}_${index}`, parent, merged });
    }
    return classes;
  });
}

function methodsOf({ name, parent, bodies }) {
  const methods = METHODS.map((method, index) => {
    const body = bodies[index];
    if (parent && body === 'none') return '';
    const next = METHODS[index + 1];
    const call = body === 'super' && parent ? `super.${method}()` : body === 'next' && next ? `${next}()` : '""';
    return `${parent ? 'override ' : ''}string ${method}() { return "${name}.${method} " ~ ${call}; }`;
  });
  return methods.join(' ');
}

/** Calls every method on every class, through each of its static types. */
function mainOf(classes) {
  const calls = classes.flatMap((type) => {
    const views = [];
    for (let view = type; view; view = view.parent) views.push(view.name);
    const prints = METHODS.map((method) => `puts((object.${method}() ~ "\\0").ptr);`).join(' ');
    return views.map((view) => `{ ${view} object = new ${type.name}; ${prints} }`);
  });
  return `import core.stdc.stdio : puts;\nvoid main() {\n${calls.join('\n')}\n}\n`;
}

const headerOf = ({ name, parent }) => `class ${name}${parent ? ` : ${parent.name}` : ''}`;

export function withVirtualMethods(trees) {
  const classes = classesOf(trees);
  return classes.map((type) => `${headerOf(type)} { ${methodsOf(type)} }\n`).join('') + mainOf(classes);
}

export function withExtensions(trees) {
  const classes = classesOf(trees);
  const modules = Array.from({ length: MODULES }, (_, index) => `part${index}`);
  const imports = `import library, ${modules.join(', ')};\n`;
  const declarationOf = (type) => {
    const { name, parent, merged } = type;
    if (merged) return `${headerOf(type)}${parent.merged ? '' : `, For${parent.name}`} { ${methodsOf(type)} }\n`;
    return `extension For${name} : ${parent ? `For${parent.name}, ` : ''}${name} { ${methodsOf(type)} }\n`;
  };
  const parts = modules.map((module, index) => {
    const own = classes.filter((type) => type.module === index);
    return [`${module}.d`, imports + own.map(declarationOf).join('')];
  });
  const library = classes.filter(({ merged }) => !merged).map((type) => `${headerOf(type)} {}\n`);
  return { 'library.d': library.join(''), ...Object.fromEntries(parts), 'app.d': imports + mainOf(classes) };
}
