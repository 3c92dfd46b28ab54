// Where a name is declared among very many imported modules. Asking each of them for each name would be quadratic.
import type { DModule } from '../model/module';
import type { Scope } from '../model/scope';
import { indexOf } from './declaration-index';
import { OUTSIDE } from './found';
import { importedModules, isPublic, type ImportedModule } from './imports';
import { mixinsOf } from './mixins';

/** Below either of these, asking each import is quicker than building a table. */
const MANY_MODULES = 256;
const MANY_LOOKUPS = 32;

const UNSEEN_MODULE: ImportedModule = { module: undefined, sure: false };

interface Declaring extends ImportedModule {
  readonly isDirect: boolean;
}

class ImportTable {
  readonly byName = new Map<string, Declaring[]>();
  /** Whether a missing import or an unreadable mixin may declare any name. */
  open = false;

  add(scope: Scope, source: Declaring): void {
    const { names, namespaces, imports } = indexOf(scope);
    const packages = imports.filter(isPublic).flatMap(({ node }) => node.module.parts.at(0)?.text ?? []);
    for (const name of [...names.keys(), ...namespaces, ...packages]) {
      const declaring = this.byName.get(name);
      if (!declaring) this.byName.set(name, [source]);
      else if (declaring.at(-1) !== source) declaring.push(source);
    }
    for (const { inner } of mixinsOf(scope, OUTSIDE)) {
      if (inner) this.add(inner, source);
      else this.open = true;
    }
  }
}

/** `null` for a module that needs none, or whose table is being built. */
const tables = new WeakMap<DModule, ImportTable | null>();

/** The modules to ask for a name, which together answer as all of the module's imports would. */
export function importsThatMayHave(importer: DModule, name: string): readonly ImportedModule[] {
  const table = importer.imported.size < MANY_LOOKUPS ? null : tableFor(importer);
  const declaring = table?.byName.get(name) ?? [];
  // A module on the way to a public import may hide its declaration.
  const mayHide = declaring.length > 1 && !declaring.every(({ isDirect }) => isDirect);
  if (!table || mayHide) return importedModules(importer.scope, OUTSIDE);
  return table.open ? [...declaring, UNSEEN_MODULE] : declaring;
}

function tableFor(importer: DModule): ImportTable | null {
  let table = tables.get(importer);
  if (table !== undefined) return table;
  const { budget } = importer.program;
  const { interruptions } = budget;
  tables.set(importer, null);
  table = buildTable(importer);
  if (table && interruptions !== budget.interruptions) tables.delete(importer);
  else tables.set(importer, table);
  return table;
}

function buildTable(importer: DModule): ImportTable | null {
  const table = new ImportTable();
  const reached = new Map<DModule, Declaring>();
  const reach = ({ module, sure }: ImportedModule, from?: Declaring): void => {
    if (!module) return void (table.open = true);
    const known = reached.get(module);
    const isSure = sure && (from?.sure ?? true);
    if (known && (known.sure || !isSure)) return;
    // Adding it anew makes the loop below pass on that it is now sure.
    reached.delete(module);
    reached.set(module, { module, sure: isSure, isDirect: !from });
  };
  for (const imported of importedModules(importer.scope, OUTSIDE)) reach(imported);
  for (const [{ scope }, from] of reached) for (const next of importedModules(scope, OUTSIDE, true)) reach(next, from);
  if (reached.size < MANY_MODULES) return null;
  for (const [{ scope }, source] of reached) table.add(scope, source);
  return table;
}
