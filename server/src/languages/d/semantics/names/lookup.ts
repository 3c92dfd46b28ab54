// D looks a name up twice: first among the declarations of the enclosing scopes, then among their imports.
import { findInClass, findInExtension } from '../extensions/lookup';
import { lvalue, type Meaning, type Value } from '../model/meaning';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { qualified, type Type } from '../model/type';
import { aliasThisTarget, findMember, thisQualifiers } from '../types/members';
import { aliasThisOf, ancestryOf, typeDeclaredBy } from '../types/aggregates';
import { builtInProperty } from '../types/properties';
import { MAYBE_FOUND, merge, NOT_FOUND, OUTSIDE, type Found } from './found';
import { declaresPackage, findExport, findImported, importsPackage, PACKAGE } from './imports';
import { findInScope } from './scope-members';

/** What a name that is written at `position` in `from` means. */
export function lookUp(name: string, from: Scope, position: number): Found {
  let passed = NOT_FOUND;
  let at = position;
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const found = findDeclared(scope, name, at, from);
    if (found.hits.length > 0) return settle(found, passed);
    passed = merge(passed, found);
    if (scope.site) at = scope.site.start;
  }
  const imported = lookUpImported(name, from, position, true);
  if (imported.hits.length > 0) return isHiddenByPackage(name, from, position) ? PACKAGE : settle(imported, passed);
  const isPackage = imported.isPackage ?? (name === 'object' || from.module.name.split('.')[0] === name);
  return merge(passed, isPackage ? { ...imported, isPackage } : merge(findForwarded(name, from), imported));
}

function isHiddenByPackage(name: string, from: Scope, position: number): boolean {
  let at = position;
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (declaresPackage(scope, name, at)) return true;
    if (scope.site) at = scope.site.start;
  }
  return false;
}

/** As a last resort, the compiler tries the name on what `alias this` makes of a method's object. */
function findForwarded(name: string, from: Scope): Found {
  const aggregate = from.enclosing('aggregate');
  if (!aggregate?.owner || !aliasThisOf(aggregate.owner).name) return NOT_FOUND;
  const self = selfIn(aggregate, from);
  const found = findMember(self, name, from);
  // It may also be a built-in property of that, such as `length`.
  const target = found.hits.length === 0 ? aliasThisTarget(self)?.target : undefined;
  return target?.kind === 'value' && builtInProperty(target, name, from) ? MAYBE_FOUND : found;
}

/** The functions that `value.name` may call: those at module level, also inside a template, and those that an import selects. */
export function lookUpFunctions(name: string, from: Scope, position: number): Found {
  let passed = NOT_FOUND;
  let at = position;
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const found = findInScope(scope, name, at);
    const hits = found.hits.filter(({ symbol }) => {
      if (symbol.node.kind === 'ImportBinding') return true;
      return symbol.scope.home.kind === 'module' && symbol.node.kind !== 'Import';
    });
    if (hits.length > 0) return settle({ hits, open: found.open }, passed);
    if (scope.kind === 'module') passed = merge(passed, found);
    else if (found.open) passed = merge(passed, MAYBE_FOUND);
    if (scope.site) at = scope.site.start;
  }
  const imported = lookUpImported(name, from, position, false);
  return imported.hits.length > 0 ? settle(imported, passed) : merge(passed, imported);
}

/** A hit that may not exist may leave room for one further out. */
function settle(found: Found, passed: Found): Found {
  const open = passed.open || !found.hits.some(({ sure }) => sure);
  return open && !found.open ? { ...found, open } : found;
}

function lookUpImported(name: string, from: Scope, position: number, packages: boolean): Found {
  let passed = NOT_FOUND;
  let at = position;
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const found = findImported(scope, name, at);
    passed = merge(passed, found);
    if (found.hits.some(({ sure }) => sure)) return passed;
    if (packages && importsPackage(scope, name)) passed = merge(passed, PACKAGE);
    if (scope.site) at = scope.site.start;
  }
  return passed;
}

function findDeclared(scope: Scope, name: string, position: number, from: Scope): Found {
  if (scope.kind === 'with') return merge(findInScope(scope, name, position), findInSubject(scope.subject, name, from));
  const own = findInScope(scope, name, position);
  if (scope.kind === 'extension') return findInExtension(scope, name, own, from);
  if (scope.kind !== 'aggregate' || !scope.owner) return own;

  const self = selfIn(scope, from);
  const found =
    own.hits.length > 0
      ? { hits: own.hits, open: own.open, receiver: self }
      : merge(own, findMember(self, name, from, 'inherited'));
  return findInClass(scope.owner, name, found, from, self);
}

/** The object whose members a method of `aggregate` sees, or the type where there is no object. */
export function selfIn(aggregate: Scope, from: Scope, type = typeDeclaredBy(aggregate.owner)): Value | Type {
  let method: Scope | undefined;
  for (let scope: Scope | undefined = from; scope && scope !== aggregate; scope = scope.parent) {
    if (scope.kind === 'function') method = scope;
  }
  return method?.owner?.needsThis ? lvalue(qualified(type, thisQualifiers(method.owner))) : type;
}

function findInSubject(subject: Meaning | undefined, name: string, from: Scope): Found {
  switch (subject?.kind) {
    case 'value':
    case 'type': {
      const found = findMember(subject, name, from);
      const dispatches = found.hits.length === 0 && findMember(subject, 'opDispatch', from).hits.length > 0;
      return dispatches ? MAYBE_FOUND : found;
    }
    case 'namespace':
      return findInScope(subject.scope, name, OUTSIDE);
    case 'package':
      return subject.module ? findExport(subject.module, name, from) : MAYBE_FOUND;
    default:
      return MAYBE_FOUND;
  }
}

/** Whether a `with` or a base class that Graft does not know could take a name from the symbol that it was found at. */
export function isShadowable(from: Scope, symbol: DSymbol): boolean {
  if (symbol.scope.kind === 'block' || symbol.scope.kind === 'function') return false;
  for (let scope: Scope | undefined = from; scope && scope !== symbol.scope; scope = scope.parent) {
    if (scope.kind === 'with' && findInSubject(scope.subject, '', from).open) return true;
    if (scope.kind === 'aggregate' && scope.owner && !ancestryOf(scope.owner).complete) return true;
  }
  return false;
}
