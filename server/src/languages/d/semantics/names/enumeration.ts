// The names that a lookup might find. Some stand in code that is left out or hidden, so each still has to be looked up.
import { extensionSelf, inheritedMethodNames } from '../extensions/lookup';
import { receiverType, type Value } from '../model/meaning';
import type { DModule } from '../model/module';
import type { Scope } from '../model/scope';
import { knownBaseOf, type Type } from '../model/type';
import { ancestryOf, enumBase, memberScope, typeDeclaredBy } from '../types/aggregates';
import { aliasThisTarget, MAX_ALIAS_THIS_STEPS } from '../types/members';
import { indexOf } from './declaration-index';
import { OUTSIDE } from './found';
import { importedModules } from './imports';
import { mixinsOf } from './mixins';

/** The names that one scope declares, with those of its mixins and selective imports. */
export function* namesInScope(scope: Scope, position = OUTSIDE): Generator<string> {
  if (position !== OUTSIDE || scope.kind === 'enum') yield* scope.bound?.keys() ?? [];
  yield* indexOf(scope).names.keys();
  for (const { inner } of mixinsOf(scope, position)) if (inner) yield* namesInScope(inner);
}

/** The names of a type's declared members: its own, inherited ones, and those behind `alias this`. */
export function* memberNames(receiver: Value | Type): Generator<string> {
  let type: Type | undefined = receiverType(receiver);
  for (let step = 0; type && step < MAX_ALIAS_THIS_STEPS; step++) {
    if (type.form === 'pointer') type = type.element;
    type = knownBaseOf(type) ?? type;
    if (type.form !== 'aggregate' && type.form !== 'enum') return;
    for (const owner of [type.symbol, ...ancestryOf(type.symbol).ancestors]) yield* namesInScope(memberScope(owner));
    const target: ReturnType<typeof aliasThisTarget> = aliasThisTarget(type);
    type =
      type.form === 'enum' ? enumBase(type.symbol) : target?.target.kind === 'value' ? target.target.type : undefined;
  }
}

/** The modules, with those that they import publicly, each once. */
export function withPublicImports(modules: Iterable<DModule>): Set<DModule> {
  const all = new Set(modules);
  for (const module of all)
    for (const next of importedModules(module.scope, OUTSIDE, true)) if (next.module) all.add(next.module);
  return all;
}

/** The modules whose names are visible without qualification at a place, the nearest first. */
export function visibleModules(from: Scope, position: number): Set<DModule> {
  const direct: DModule[] = [];
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    direct.push(...importedModules(scope, position).flatMap(({ module }) => module ?? []));
  }
  return withPublicImports(direct);
}

/** Every name that may be visible at a place, the nearest first. A name may come more than once. */
export function* visibleNames(from: Scope, position: number): Generator<string> {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    yield* scope.kind === 'aggregate' ? memberNames(typeDeclaredBy(scope.owner)) : namesInScope(scope, position);
    if (scope.kind === 'extension') yield* memberNames(extensionSelf(scope, from));
    if (scope.owner && (scope.kind === 'extension' || scope.kind === 'aggregate'))
      yield* inheritedMethodNames(scope.owner);
    if (scope.kind === 'with' && (scope.subject?.kind === 'value' || scope.subject?.kind === 'type'))
      yield* memberNames(scope.subject);
  }
  for (const module of visibleModules(from, position)) yield* namesInScope(module.scope);
}
