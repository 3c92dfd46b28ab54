import { Attribute } from '../../syntax/ast';
import type { DModule } from '../model/module';
import type { Scope } from '../model/scope';
import { isSurelyVisible, isVisible } from './access';
import { guardTruth } from './conditions';
import { indexOf, type ImportEntry } from './declaration-index';
import { MAYBE_FOUND, merge, NOT_FOUND, OUTSIDE, unsure, type Found } from './found';
import { importsThatMayHave } from './import-table';
import { mixinsOf } from './mixins';
import { findInScope } from './scope-members';

export interface ImportedModule {
  /** Undefined when it is missing, or stands for what an unreadable mixin may import. */
  readonly module: DModule | undefined;
  readonly sure: boolean;
}

export const PACKAGE: Found = { hits: [], open: false, isPackage: true };

/** Whether the import makes the module's names visible without qualification. */
export function importsAllNames({ node, declaration }: ImportEntry): boolean {
  return !node.alias && node.bindings.length === 0 && !(declaration.attributes & Attribute.Static);
}

export function isPublic({ declaration }: ImportEntry): boolean {
  return (declaration.visibility ?? 'private') !== 'private';
}

/** The modules whose names a scope's own imports make visible at a position. */
export function importedModules(scope: Scope, position: number, publicOnly = false): ImportedModule[] {
  const modules: ImportedModule[] = [];
  const index = indexOf(scope);
  for (const entry of index.imports) {
    if (!importsAllNames(entry) || (publicOnly && !isPublic(entry))) continue;
    if (scope.kind === 'block' && position !== OUTSIDE && position < entry.node.end) continue;
    const presence = guardTruth(entry.guard, scope, position);
    if (presence !== 'no')
      modules.push({ module: scope.module.findImport(entry.node.module.text), sure: presence === 'yes' });
  }
  if (index.mixins.length > 0) {
    for (const { inner, sure } of mixinsOf(scope, position)) {
      const mixed = inner ? importedModules(inner, OUTSIDE, publicOnly) : [];
      modules.push(...mixed.map((imported) => ({ module: imported.module, sure: sure && imported.sure })));
    }
  }
  if (scope.kind === 'module' && !publicOnly && scope.module.name !== 'object') {
    modules.push({ module: scope.module.findImport('object'), sure: true });
  }
  return modules;
}

/** Whether an import of the scope lets a full module name start with `name`. */
export function importsPackage(scope: Scope, name: string, publicOnly = false): boolean {
  return indexOf(scope).imports.some(
    (entry) => entry.node.module.parts[0]?.text === name && !entry.node.alias && (!publicOnly || isPublic(entry)),
  );
}

/** Whether an import of the scope surely declares `name` as a package or a module, which hides imported names. */
export function declaresPackage(scope: Scope, name: string, position: number): boolean {
  return indexOf(scope).imports.some(
    ({ node, guard }) =>
      node.module.parts[0]?.text === name &&
      !node.alias &&
      node.bindings.length === 0 &&
      (scope.kind !== 'block' || node.end <= position) &&
      guardTruth(guard, scope, position) === 'yes',
  );
}

/** What the imports of one scope give for a name. */
export function findImported(scope: Scope, name: string, position: number): Found {
  if (scope.kind !== 'module') {
    const index = indexOf(scope);
    return index.imports.length + index.mixins.length === 0 ? NOT_FOUND : searchImports(scope, name, position);
  }
  const inGuardedImport = indexOf(scope).imports.some(({ guard }) => {
    for (let outer = guard; outer; outer = outer.outer)
      if (outer.node.start <= position && position <= outer.node.end) return true;
    return false;
  });
  if (inGuardedImport) return searchImports(scope, name, position);
  const { imported, program } = scope.module;
  let found = imported.get(name);
  if (found) return found;
  const { interruptions } = program.budget;
  found = searchImports(scope, name, OUTSIDE, importsThatMayHave(scope.module, name));
  if (interruptions === program.budget.interruptions) imported.set(name, found);
  return found;
}

/** What the public imports inside a type add to its members. */
export function findPubliclyImported(scope: Scope, name: string): Found {
  if (!indexOf(scope).imports.some(isPublic)) return NOT_FOUND;
  return searchImports(scope, name, OUTSIDE, importedModules(scope, OUTSIDE, true));
}

function searchImports(
  scope: Scope,
  name: string,
  position: number,
  modules: readonly ImportedModule[] = importedModules(scope, position),
): Found {
  let found = NOT_FOUND;
  for (const { module, sure } of modules) {
    const exported = module ? findExport(module, name, scope) : MAYBE_FOUND;
    found = merge(found, sure ? exported : unsure(exported));
  }
  return found;
}

/** What `module.name` means to code in `from`. */
export function findExport(module: DModule, name: string, from: Scope): Found {
  if (module === from.module) {
    const own = findInScope(module.scope, name, OUTSIDE);
    if (own.hits.length > 0 || own.open) return own;
  }
  const found = module.exports.get(name) ?? searchExports(module, name);
  if (found.hits.every(({ symbol }) => symbol.visibility === 'public')) return found;
  // An overload set is as visible as its most visible member.
  const visibleSets = found.hits.filter(({ symbol }) => isVisible(symbol, from)).map(({ set }) => set);
  const hits = found.hits.filter(({ set }) => visibleSets.includes(set));
  return { ...found, hits: hits.map((hit) => (isSurelyVisible(hit.symbol, from) ? hit : { ...hit, sure: false })) };
}

interface Step {
  readonly module: DModule;
  readonly sure: boolean;
  readonly from: Step | undefined;
}

/** Follows public imports in a loop, since they may form long chains and cycles. */
function searchExports(root: DModule, name: string): Found {
  const { budget } = root.program;
  const { interruptions } = budget;
  const visited = new Set([root]);
  const pending: Step[] = [{ module: root, sure: true, from: undefined }];
  const sources: Step[] = [];
  let found = NOT_FOUND;
  for (const step of pending) {
    const { module } = step;
    const known = module.exports.get(name);
    let own = known ?? findInScope(module.scope, name, OUTSIDE, true);
    const hides = own.hits.some(({ symbol, sure }) => sure && symbol.visibility !== 'private');
    if (!known && !hides) {
      if (importsPackage(module.scope, name, true)) own = merge(own, PACKAGE);
      for (const { module: next, sure } of importedModules(module.scope, OUTSIDE, true)) {
        if (!next) own = merge(own, MAYBE_FOUND);
        else if (!visited.has(next)) pending.push({ module: next, sure: sure && step.sure, from: step });
        if (next) visited.add(next);
      }
    }
    if (own === NOT_FOUND) continue;
    sources.push(step);
    found = merge(found, step.sure ? own : unsure(own));
  }
  if (interruptions !== budget.interruptions) return found;

  // The answer also holds for the modules on the way, which keeps a long chain from being walked for each of them.
  root.exports.set(name, found);
  if (sources.length === 0) for (const module of visited) module.exports.set(name, found);
  else if (sources.length === 1 && sources[0].sure) {
    for (let step: Step | undefined = sources[0]; step; step = step.from) step.module.exports.set(name, found);
  }
  return found;
}
