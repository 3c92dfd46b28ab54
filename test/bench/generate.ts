// One program shape, written in BlitzMax and in TypeScript: a chain of imports, and a long main file at its end.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const TYPES_PER_FILE = 5;
const METHODS_PER_TYPE = 10;
const TYPES_IN_MAIN = 58;

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('');

const BLITZMAX = {
  suffix: 'bmx',
  header: (previous) => `SuperStrict\n${previous ? `Import "${previous}.bmx"` : 'Import brl.standardio'}\n\n`,
  mainHeader: (previous) => `SuperStrict\nFramework brl.standardio\nImport "${previous}.bmx"\n\n`,
  type: (name, other, methods) =>
    `Type ${name}\n\tField label:String\n\tField count:Int\n\tField partner:${other}\n\n${methods}End Type\n\n`,
  method: (index, other) => `\tMethod Step${index}:Int(amount:Int, note:String)
\t\t' Adds up what the partner has counted.
\t\tLocal helper:${other} = Self.partner
\t\tLocal total:Int = helper.count + amount * ${index}
\t\tFor Local i:Int = 0 Until amount
\t\t\tIf total > i And note.length > 0 Then total :+ helper.partner.count
\t\tNext
\t\thelper.Step${(index + 1) % METHODS_PER_TYPE}(total, note.Trim())
\t\tlabel = helper.label + note.ToUpper()
\t\tcount = total + label.length
\t\tReturn total
\tEnd Method

`,
  extension: (type, other) =>
    `Function Serialize:String(item Extends ${type})\n\tReturn item.label${other === type ? '' : ' + item.partner.Serialize()'}\nEnd Function\n`,
};

const typeScriptHeader = (previous, other) => (previous ? `import { ${other} } from './${previous}';\n\n` : '\n\n');

const TYPESCRIPT = {
  suffix: 'ts',
  header: typeScriptHeader,
  mainHeader: typeScriptHeader,
  type: (name, other, methods) =>
    `export class ${name} {\n\tlabel: string = '';\n\tcount: number = 0;\n\tpartner!: ${other};\n\n${methods}}\n\n`,
  method: (index, other) => `\tStep${index}(amount: number, note: string): number {
\t\t// Adds up what the partner has counted.
\t\tlet helper: ${other} = this.partner;
\t\tlet total: number = helper.count + amount * ${index};
\t\tfor (let i = 0; i < amount; i++) {
\t\t\tif (total > i && note.length > 0) total += helper.partner.count;
\t\t}
\t\thelper.Step${(index + 1) % METHODS_PER_TYPE}(total, note.trim());
\t\tthis.label = helper.label + note.toUpperCase();
\t\tthis.count = total + this.label.length;
\t\treturn total;
\t}

`,
  extension: (type) =>
    `export function serialize(item: ${type}): string {\n\treturn item.label + item.partner.label;\n}\n`,
};

/** About 690 lines a file. Each file imports the one before, and declares an extension of the same name. */
function generate(dialect, folder, fileCount) {
  mkdirSync(folder, { recursive: true });
  for (let file = 0; file <= fileCount; file++) {
    const isMain = file === fileCount;
    const other = `TItem${Math.max(file - 1, 0)}_0`;
    const header = (isMain ? dialect.mainHeader : dialect.header)(file > 0 && `part${file - 1}`, other);
    const methods = times(METHODS_PER_TYPE, (index) => dialect.method(index, other));
    const types = times(isMain ? TYPES_IN_MAIN : TYPES_PER_FILE, (index) =>
      dialect.type(`TItem${file}_${index}`, other, methods),
    );
    const text = header + types + dialect.extension(`TItem${file}_0`, other);
    writeFileSync(join(folder, `${isMain ? 'main' : `part${file}`}.${dialect.suffix}`), text);
  }
  return { root: folder, main: `main.${dialect.suffix}` };
}

export const generateBlitzMax = (folder, fileCount) => generate(BLITZMAX, folder, fileCount);

export function generateTypeScript(folder, fileCount) {
  const project = generate(TYPESCRIPT, folder, fileCount);
  const compilerOptions = { strict: true, noEmit: true, lib: ['es2020'], types: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  return project;
}
