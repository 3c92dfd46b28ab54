// What one scope itself declares, with its mixins and selective imports.
import type { Import, ImportBinding } from '../../syntax/ast';
import type { Hit } from '../model/meaning';
import type { DModule } from '../model/module';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import type { Truth } from '../model/truth';
import { branchTruth, conditionValue, guardTruth, isInside } from './conditions';
import { indexOf, type Entry } from './declaration-index';
import { distinctHits, MAYBE_FOUND, merge, NOT_FOUND, OUTSIDE, unsure, type Found } from './found';
import { findExport } from './imports';
import { mixinsOf } from './mixins';

/** Leaves out the scope's parents, bases and whole-module imports. `publicOnly` leaves out private imports. */
export function findInScope(scope: Scope, name: string, position: number, publicOnly = false): Found {
  const bound = scope.bound?.get(name);
  if (bound && (position !== OUTSIDE || scope.kind === 'enum')) {
    return { hits: [{ symbol: bound, sure: true, set: scope }], open: false };
  }
  if (scope.members.length === 0) return NOT_FOUND;
  const index = indexOf(scope);
  const entries = index.names.get(name);
  let found = entries
    ? findAmong(entries, scope, position, publicOnly)
    : index.namespaces.includes(name)
      ? MAYBE_FOUND
      : NOT_FOUND;
  if (index.mixins.length === 0) return found;

  // A scope's own declarations hide those of its template mixins, and overload with those of its string mixins.
  const declared = found.hits.length > 0;
  if (declared && !found.hits.some(({ symbol: { node } }) => node.kind === 'Function' || node.kind === 'Alias'))
    return found;
  for (const { inner, sure } of mixinsOf(scope, position, declared)) {
    const mixed = inner ? findInScope(inner, name, OUTSIDE, publicOnly) : MAYBE_FOUND;
    const joined = inner && !inner.instance && mixed.hits.length > 0 ? inSet(mixed, scope) : mixed;
    found = merge(found, sure ? joined : unsure(joined));
  }
  return found;
}

function inSet(found: Found, set: Scope): Found {
  return { ...found, hits: found.hits.map((hit) => ({ ...hit, set })) };
}

function findAmong(entries: readonly Entry[], scope: Scope, position: number, publicOnly: boolean): Found {
  const hits: Hit[] = [];
  let dormant: DSymbol[] | undefined;
  let open = false;
  let imported = false;
  for (const entry of entries) {
    const { node, declaration } = entry;
    if (publicOnly && declaration?.kind === 'ImportDeclaration' && (declaration.visibility ?? 'private') === 'private')
      continue;
    const presence = presenceOf(entry, scope, position);
    if (presence === 'no') {
      if (node.kind !== 'ImportBinding' && node.kind !== 'Name')
        (dormant ??= []).push(scope.symbolFor(node, declaration));
      continue;
    }
    const sure = presence === 'yes';
    if (node.kind === 'ImportBinding' && !node.alias) {
      const selected = findSelected(scope.symbolFor(node, declaration), node);
      // In a function, the compiler ignores a second import of one name.
      const counts = sure && !(imported && scope.kind === 'block');
      for (const hit of selected.hits) hits.push({ symbol: hit.symbol, sure: counts && hit.sure, set: scope });
      // A wrong selective import is reported once, where it stands.
      open ||= selected.open || selected.hits.length === 0;
      imported = true;
    } else {
      // Of the names that `is` declares in a row of conditions, the latest counts.
      if (node.kind === 'Name' && sure) hits.length = 0;
      hits.push({ symbol: scope.symbolFor(node, declaration), sure, set: scope });
    }
  }
  return hits.length > 0 ? { hits: imported ? distinctHits(hits) : hits, open } : { hits, open, dormant };
}

function presenceOf({ node, declaration, guard }: Entry, scope: Scope, position: number): Truth {
  if (scope.kind === 'block' && position !== OUTSIDE) {
    const seesItself = node.kind !== 'Alias' && !(declaration?.kind === 'VariableDeclaration' && !declaration.type);
    if (position < (seesItself ? node.start : node.end)) return 'no';
  }
  if (declaration?.kind === 'StaticForeach') return node.end <= position && position <= declaration.end ? 'yes' : 'no';
  if (declaration?.kind !== 'Conditional' || !guard) return guardTruth(guard, scope, position);

  // A name that `is` declares outlives its branch, wherever the `is` itself holds.
  if (isInside(declaration, guard.branch, position)) return 'yes';
  const branch = declaration.branches[guard.branch];
  if (position === OUTSIDE || position <= branch.end) return 'no';
  if (guardTruth(guard.outer, scope, position) === 'no') return 'no';
  const taken = branchTruth(declaration, guard.branch, scope);
  if (taken !== 'no') return position <= declaration.end ? 'unknown' : taken;
  return node.kind === 'Name' &&
    scope.conditions?.has(branch) &&
    declaredByCondition(scope, declaration, node.text, node.start)
    ? 'yes'
    : 'no';
}

/** The symbol that an `is` in a condition of the chain bound to a name. */
export function declaredByCondition(
  scope: Scope,
  chain: Entry['declaration'],
  name: string,
  at: number,
): DSymbol | undefined {
  const branch = chain?.kind === 'Conditional' ? chain.branches.findLast(({ start }) => start <= at) : undefined;
  const value = branch && conditionValue(branch, scope);
  for (
    let inner = value?.kind === 'value' ? value.declares : undefined;
    inner && inner !== scope;
    inner = inner.parent
  ) {
    const symbol = inner.bound?.get(name);
    if (symbol) return symbol;
  }
  return undefined;
}

/** The module that a selective import takes a name from. */
function importOf({ declaration }: DSymbol, binding: ImportBinding): Import | undefined {
  if (declaration?.kind !== 'ImportDeclaration') return undefined;
  return declaration.imports.find(({ bindings }) => bindings.includes(binding));
}

const selecting = new Set<DSymbol>();

/** What `import module : name` takes. */
export function findSelected(symbol: DSymbol, binding: ImportBinding): Found {
  const from = importOf(symbol, binding);
  const module: DModule | undefined = from && symbol.scope.module.findImport(from.module.text);
  if (!module) return MAYBE_FOUND;
  const { budget } = module.program;
  if (selecting.has(symbol)) {
    budget.interruptions++;
    return NOT_FOUND;
  }
  if (!budget.enter()) return MAYBE_FOUND;
  selecting.add(symbol);
  try {
    return findExport(module, binding.name.text, symbol.scope);
  } finally {
    selecting.delete(symbol);
    budget.leave();
  }
}
