import type * as ast from '../../syntax/ast';
import type { Arguments, CallResolution } from '../candidates';
import { diagnoseDotCall, diagnoseFunctionCall } from '../checks/calls';
import { ambiguousName } from '../checks/names';
import { resolveDotCall } from '../dot-calls';
import { lookUp, type Place } from '../lookup';
import { gapInScope, resolveAmong, resolvePlainCall } from '../plain-calls';
import { instanceOf, lookUpType, typeOfVariable, type TypeName } from '../symbol-types';
import type { BlitzSymbol } from '../symbols';
import { BUILT_IN_TYPES, BYTE_POINTER, INT, storedType, UNKNOWN, unknownFrom, type Type } from '../types';
import type { Binder } from './binder';
import type { BoundCall } from './bound-code';
import { bindExpression } from './expressions';
import { expectLiteral, wantedArgument } from './function-literals';
import { lookUpValue, selfAt } from './name-uses';
import { resultOf } from './operators';
import { bindAndResolveType, bindType, bindTypeArguments } from './type-uses';

/** Legacy BlitzMax has them as keywords, and so its modules do not declare them. */
const NUMBER_FUNCTIONS = new Set(['min', 'max', 'abs', 'sgn']);
/** What no module declares. In a generator, `Yield(value)` is a statement that reads like a call. */
const COMPILER_FUNCTIONS = new Map<string, Type>([
  ['incbinptr', BYTE_POINTER],
  ['incbinlen', INT],
  ['yield', UNKNOWN],
]);
const NO_TYPES: readonly Type[] = [];

export function bindArguments(
  binder: Binder,
  call: ast.Call | ast.New,
  callee?: ast.Identifier | ast.Member,
  receiver?: Type,
): Arguments {
  const { part } = binder.file;
  const values: (Type | undefined)[] = [];
  const conditions = part.conditionsAt(call.start);
  let uncertain = call.open !== undefined && call.close === undefined;
  for (const value of call.arguments) {
    if (value.kind === 'FunctionLiteral' && callee) {
      expectLiteral(binder, value, wantedArgument(binder, callee, receiver, values, call.arguments.length));
    }
    values.push(value.kind === 'Missing' ? undefined : bindExpression(binder, value));
    uncertain ||= part.conditionsAt(value.start) !== conditions;
  }
  if (callee?.annotation) bindType(binder, callee.annotation);
  return { values, typeArguments: callee ? bindTypeArguments(binder, callee) : NO_TYPES, uncertain };
}

export function recordCall(binder: Binder, call: Omit<BoundCall, 'signature'> & { resolution: CallResolution }): void {
  if (binder.purpose.namesOnly) return;
  const { outcome, chosen } = call.resolution;
  binder.record?.calls.push({ ...call, signature: outcome === 'resolved' ? chosen[0].signature : undefined });
}

/** The compiler gives a cast's name to a local or a field that has it, and then rejects the call. */
function variableOverCast({ key }: ast.Name, place: Place): readonly BlitzSymbol[] | undefined {
  const nearest = place.view.unit.mode ? lookUp(place, key).at(0) : undefined;
  return nearest?.category === 'variable' && (nearest.isLocal || nearest.owner) ? [nearest] : undefined;
}

export function bindCast(
  binder: Binder,
  callee: ast.Identifier | ast.Member,
  types: readonly TypeName[],
  given: Arguments,
  place: Place,
): Type {
  const { name, start } = callee;
  const isPlain = callee.kind === 'Identifier' && !callee.global;
  binder.name(name, 'read', (binder.record && isPlain && variableOverCast(name, place)) || types);
  if (types.length === 1) return instanceOf(types[0], given.typeArguments, place);
  // The compiler takes no full name in a cast.
  binder.report(() => ({ ...ambiguousName(name, start, types, place), fixes: undefined }));
  return UNKNOWN;
}

export function bindPlainCall(binder: Binder, callee: ast.Identifier, call: ast.Call): Type {
  const { name } = callee;
  const { key } = name;
  const place = binder.place(callee.start);
  if (key === 'new' && place.scope?.type) {
    bindConstruction(binder, call, name, place.scope.type.self);
    return UNKNOWN;
  }
  const given = bindArguments(binder, call, callee);
  if (key === '') return UNKNOWN;
  const resolution = callee.global
    ? resolveAmong(place.view.named(key), given, place)
    : resolvePlainCall(key, given, place);
  if (resolution.outcome !== 'resolved' && resolution.chosen.every(({ fit }) => fit === 'no')) {
    const types = lookUpType(place, key);
    if (types.length > 0) return bindCast(binder, callee, types, given, place);
    if (resolution.chosen.length === 0) {
      const builtIn = COMPILER_FUNCTIONS.get(key);
      if (builtIn) return builtIn;
      if (NUMBER_FUNCTIONS.has(key)) return storedType(given.values.at(0) ?? UNKNOWN);
      const values = lookUpValue(callee, place);
      // A variable on a line of its own is a statement that is still being typed.
      if (values.length > 0 || BUILT_IN_TYPES.has(key)) {
        binder.name(name, 'read', values);
        return BUILT_IN_TYPES.get(key) ?? UNKNOWN;
      }
    }
  }
  return finishFunctionCall(binder, call, callee, resolution, place);
}

/** For a call with no receiver: a `Member` is a qualified name here. */
export function finishFunctionCall(
  binder: Binder,
  node: ast.Call,
  callee: ast.Identifier | ast.Member,
  resolution: CallResolution,
  place: Place,
): Type {
  const { name } = callee;
  if (binder.record) {
    const form = callee.kind === 'Member' ? 'qualified' : 'plain';
    recordCall(binder, { node, form, name, receiver: undefined, resolution, place });
    binder.name(
      name,
      'call',
      resolution.chosen.map(({ symbol }) => symbol),
    );
  }
  if (resolution.outcome !== 'resolved') binder.report(() => diagnoseFunctionCall(callee, resolution, place));
  return resultOf(resolution) ?? gapInScope(place) ?? UNKNOWN;
}

export function bindPointerCall(binder: Binder, node: ast.Call, callee: Type): Type {
  bindArguments(binder, node);
  if (callee.kind === 'static') return callee.type;
  const signature = callee.kind === 'function' ? callee : undefined;
  const place = binder.place(node.start);
  const form = 'pointer';
  binder.record?.calls.push({
    node,
    form,
    name: undefined,
    receiver: undefined,
    resolution: undefined,
    signature,
    place,
  });
  return signature?.returns ?? unknownFrom(callee);
}

/** Every type also has a constructor that takes nothing, whether or not it declares one. */
export function bindConstruction(binder: Binder, node: ast.Call | ast.New, name: ast.Name, receiver: Type): void {
  const given = bindArguments(binder, node);
  const place = binder.place(node.start);
  const resolution = resolveDotCall({ receiver, key: 'new', membersOnly: true }, given, place);
  recordCall(binder, { node, form: 'new', name, receiver, resolution, place });
  const declared = resolution.chosen.filter(({ symbol }) => symbol.path !== place.file.program.project.builtInPath);
  if (resolution.outcome === 'resolved' && declared.length > 0) {
    const keyword = node.kind === 'New' ? { start: node.start, end: node.start + 'New'.length } : name;
    if (node.kind === 'New' || name.key === 'new') binder.keyword(keyword, 'call', [declared[0].symbol]);
  } else if (resolution.outcome === 'no-fit' && given.values.length > 0 && declared.length > 0) {
    const call = { receiver, key: 'new' };
    binder.report(() =>
      diagnoseDotCall({ ...name, text: 'New' }, undefined, call, { ...resolution, chosen: declared }, place),
    );
  }
}

/** `New Self` and `New value` make an object of the type that the value has. */
function typeOfPrototype(binder: Binder, { name, qualifier }: ast.NamedType): Type | undefined {
  const place = binder.place(name.start);
  if (name.key === 'self') {
    const type = selfAt(place)?.type ?? UNKNOWN;
    return type.kind === 'static' ? type.type : type;
  }
  if (qualifier.length > 0 || BUILT_IN_TYPES.has(name.key) || lookUpType(place, name.key).length > 0) return undefined;
  const variable = lookUpValue({ name, global: false }, place).find((symbol) => symbol.category === 'variable');
  if (variable) binder.name(name, 'read', [variable]);
  return variable && typeOfVariable(variable);
}

export function bindNew(binder: Binder, node: ast.New): Type {
  const { type: written } = node;
  if (written.kind !== 'NamedType') return bindAndResolveType(binder, written);
  const type = typeOfPrototype(binder, written) ?? bindAndResolveType(binder, written);
  if (node.open !== undefined || binder.record) bindConstruction(binder, node, written.name, type);
  return type;
}
