// What can follow `receiver.`: members, properties, extension methods, and the functions that take the receiver.
import type { Suggestion } from '../../../../core/completions';
import { groupBy } from '../../../../text/group-by';
import { forwardedProperty } from '../../semantics/expressions/member-access';
import { isExtension } from '../../semantics/extensions/extension';
import { extensionMethodNames, findExtensionMethods, realMembers } from '../../semantics/extensions/lookup';
import { receiverType, type Meaning, type Value } from '../../semantics/model/meaning';
import type { DModule } from '../../semantics/model/module';
import type { Scope } from '../../semantics/model/scope';
import { BuiltInSymbol, type DSymbol } from '../../semantics/model/symbol';
import type { Type } from '../../semantics/model/type';
import { isVisible } from '../../semantics/names/access';
import { memberNames, namesInScope, visibleModules, withPublicImports } from '../../semantics/names/enumeration';
import { OUTSIDE } from '../../semantics/names/found';
import { functionsOf, overloadFor } from '../../semantics/names/importable';
import { findExport } from '../../semantics/names/imports';
import { lookUpFunctions } from '../../semantics/names/lookup';
import { findInScope } from '../../semantics/names/scope-members';
import { fullNameOf } from '../../semantics/queries/descriptions';
import { derivesFrom } from '../../semantics/types/aggregates';
import { findMember } from '../../semantics/types/members';
import { isUniversalProperty, PROPERTY_NAMES } from '../../semantics/types/properties';
import { modulesIn } from './module-names';
import { type Request, suggest, wantedNames } from './request';
import { unimportedFunctions } from './unimported';

export function* afterDot(object: Meaning, request: Request): Generator<Suggestion> {
  if (object.kind === 'package') {
    if (object.module) yield* exportsOf(object.module, request);
    yield* modulesIn(object.name, request);
  } else if (object.kind === 'namespace') {
    for (const name of wantedNames(namesInScope(object.scope), request)) {
      const hit = findInScope(object.scope, name, OUTSIDE, true).hits.find(({ symbol }) =>
        isVisible(symbol, request.scope),
      );
      if (hit) yield suggest(name, hit.symbol, 'member');
    }
  } else if (object.kind === 'type') yield* members(object, request);
  else if (object.kind === 'value') yield* afterValue(object, request);
}

export function* exportsOf(module: DModule, request: Request): Generator<Suggestion> {
  const names = [...withPublicImports([module])].flatMap(({ scope }) => [...namesInScope(scope)]);
  for (const name of wantedNames(names, request)) {
    const hit = findExport(module, name, request.scope).hits.at(0);
    if (hit) yield suggest(name, hit.symbol, 'visible');
  }
}

function* afterValue(receiver: Value, request: Request): Generator<Suggestion> {
  if (isExtension(receiver.superOf)) return yield* classExtensions(receiver, request);
  const real = [...members(receiver, request)];
  const memberNamed = new Set(real.map(({ name }) => name));
  const callable = [...classExtensions(receiver, request), ...functions(receiver, request, memberNamed)];
  const rivals = groupBy([...real, ...callable], ({ name }) => name);
  yield* real;
  for (const suggestion of callable) {
    const { name, symbol, origin } = suggestion;
    const clashes = origin === 'extension' && symbol && rivals.get(name)?.length !== 1;
    yield clashes ? { ...suggestion, insertText: `(${fullNameOf(symbol)})` } : suggestion;
  }
  if (receiver.type.form !== 'unknown') yield* unimportedFunctions(receiver, request, new Set(rivals.keys()));
}

function* members(receiver: Value | Type, request: Request): Generator<Suggestion> {
  const { scope } = request;
  const type = receiverType(receiver);
  for (const name of wantedNames([...memberNames(receiver), ...PROPERTY_NAMES], request)) {
    const { hits } = realMembers(findMember(receiver, name, scope));
    const symbol = hits.find(
      (hit) => isVisible(hit.symbol, scope) && suitsReceiver(hit.symbol, receiver, scope),
    )?.symbol;
    const property = hits.length === 0 ? forwardedProperty(receiver, name, scope) : undefined;
    if (symbol) yield suggest(name, symbol, symbol.kind === 'operator' ? 'keyword' : 'member', 'member');
    else if (property && property.kind !== 'unknown') {
      // Every value has these, so they are seldom what is looked for.
      const isGeneral = isUniversalProperty(name) || name === 'tupleof' || name === 'classinfo';
      yield suggest(name, new BuiltInSymbol(name, type, property), isGeneral ? 'keyword' : 'member', 'member');
    }
  }
}

/** Through a type's name, what needs an object is of use only inside that type or one derived from it. */
function suitsReceiver(member: DSymbol, receiver: Value | Type, from: Scope): boolean {
  if (receiver.kind === 'value') return member.kind !== 'enum-member' || member.owner?.kind !== 'enum';
  const inside = from.enclosing('aggregate')?.owner;
  return (
    !member.needsThis ||
    (inside !== undefined && member.owner !== undefined && derivesFrom(inside, member.owner) !== 'no')
  );
}

function* classExtensions(receiver: Value, request: Request): Generator<Suggestion> {
  const { scope, offset } = request;
  for (const text of wantedNames(extensionMethodNames(receiver, scope, offset), request)) {
    const { hits } = findExtensionMethods(receiver, text, scope, offset);
    for (const [{ symbol }] of groupBy(hits, (hit) => hit.set).values())
      yield suggest(text, symbol, 'extension', 'extension');
  }
}

/** A member hides every function of its name. */
function* functions(receiver: Value, request: Request, hidden: ReadonlySet<string>): Generator<Suggestion> {
  const { scope, offset } = request;
  for (const name of wantedNames(functionNames(receiver, request), request)) {
    const symbols = hidden.has(name) ? [] : lookUpFunctions(name, scope, offset).hits.map(({ symbol }) => symbol);
    for (const overloads of groupBy(symbols, (symbol) => symbol.scope.module).values()) {
      const best = overloadFor(overloads, receiver);
      if (best) yield suggest(name, best.symbol, best.fit === 'yes' ? 'extension' : 'uncertain', 'function');
    }
  }
}

/** Weeds out imported functions by the receiver before they are looked up, which is the costlier step. */
function* functionNames(receiver: Value, { scope, offset, wanted }: Request): Generator<string> {
  for (let outer: Scope | undefined = scope; outer; outer = outer.parent) yield* namesInScope(outer, offset);
  for (const module of visibleModules(scope, offset)) {
    for (const [name, overloads] of functionsOf(module))
      if (wanted(name) && overloadFor(overloads, receiver)) yield name;
  }
}

/** Inside `receiver.( )`: the rest of the full name of each member or extension method. */
export function* fullNamesFor(receiver: Value, qualifiers: readonly string[], request: Request): Generator<Suggestion> {
  const prefix = qualifiers.map((qualifier) => `${qualifier}.`).join('');
  const all = { ...request, wanted: () => true };
  for (const suggestion of [...classExtensions(receiver, all), ...members(receiver, all)]) {
    const fullName = suggestion.symbol?.path ? `.${fullNameOf(suggestion.symbol)}` : '';
    const at = fullName.indexOf(`.${prefix}`);
    const name = fullName.slice(at + 1 + prefix.length);
    if (at >= 0 && request.wanted(name)) yield { ...suggestion, name };
  }
}
