import type * as ast from '../syntax/ast';
import { inferVariableType } from './binding/bind';
import { lookUpQualified } from './full-names';
import { nearest, placeOf, type Place } from './lookup';
import type { BlitzSymbol, RoutineSymbol, TypeParameterSymbol, TypeSymbol, VariableSymbol } from './symbols';
import { BUILT_IN_TYPES, INT, UNKNOWN, VOID, type FunctionType, type ParameterShape, type Type } from './types';

export type TypeName = TypeSymbol | TypeParameterSymbol;

const NONE: readonly never[] = [];

export function isTypeName(symbol: BlitzSymbol): symbol is TypeName {
  return symbol.category === 'type' || symbol.category === 'type-parameter';
}

/** Types are looked up among types alone, so `Local player:Player` works. Several results are an ambiguity. */
export function lookUpType(place: Place, key: string, qualifier: readonly ast.Name[] = NONE): readonly TypeName[] {
  const { view } = place;
  if (qualifier.length > 0) {
    const inModule = lookUpQualified(view, qualifier, key).filter(isTypeName);
    if (inModule.length > 0) return nearest(inModule, view);
    const outer = lookUpType(place, qualifier[qualifier.length - 1].key, qualifier.slice(0, -1)).at(0);
    const inner =
      outer?.category === 'type' ? outer.membersNamed(key)?.find((each) => each.category === 'type') : undefined;
    return inner ? [inner] : NONE;
  }
  for (let { scope } = place; scope; scope = scope.parent) {
    const members = scope.owner?.category === 'type' ? scope.owner.membersNamed(key) : undefined;
    for (const symbol of scope.names?.get(key) ?? members ?? NONE) {
      if (isTypeName(symbol) && view.target.admits(symbol.conditions)) return [symbol];
    }
  }
  const symbols = view.named(key);
  const types = symbols.every(isTypeName) ? symbols : symbols.filter(isTypeName);
  return nearest(types.length > 0 ? types : view.namedForOtherTargets(key).filter(isTypeName), view);
}

/** A generic type that is named without arguments has unknown ones, except inside itself. */
export function instanceOf(symbol: TypeName, given: readonly Type[], place: Place): Type {
  if (symbol.category === 'type-parameter') return { kind: 'parameter', symbol };
  const { self } = symbol;
  if (self.arguments.length === 0 || (given.length === 0 && place.scope?.type === symbol)) return self;
  return { kind: 'declared', symbol, arguments: self.arguments.map((_, index) => given[index] ?? UNKNOWN) };
}

/** Whether the node is `Closure<...>` around a function type, and not an instance of some type of that name. */
export function isClosure({ name, typeArguments }: ast.NamedType): boolean {
  return name.key === 'closure' && typeArguments.length === 1 && typeArguments[0].kind === 'FunctionType';
}

/** The newer compiler lets one spell out that nothing is returned, where no type has that name. */
export function isVoid({ name, qualifier }: ast.NamedType): boolean {
  return name.key === 'void' && qualifier.length === 0;
}

/** A type that is not written is `Int`. */
export function resolveType(node: ast.TypeNode | undefined, place: Place): Type {
  if (!node) return INT;
  switch (node.kind) {
    case 'NamedType':
      return BUILT_IN_TYPES.get(node.name.key) ?? resolveNamedType(node, place);
    case 'ArrayType':
      return { kind: 'array', element: resolveType(node.element, place), rank: node.rank };
    case 'PointerType':
      return { kind: 'pointer', target: resolveType(node.target, place) };
    case 'FunctionType':
      return resolveSignature(node, place);
  }
}

function resolveNamedType(node: ast.NamedType, place: Place): Type {
  const given = node.typeArguments.map((argument) => resolveType(argument, place));
  if (isClosure(node) && given[0].kind === 'function') return { ...given[0], closure: true };
  const symbols = lookUpType(place, node.name.key, node.qualifier);
  if (symbols.length === 1) return instanceOf(symbols[0], given, place);
  if (isVoid(node)) return VOID;
  return { kind: 'unknown', missingModule: symbols.length === 0 && !place.view.knowsEveryName, name: node.name.text };
}

function resolveSignature({ parameters, returnType }: ast.FunctionType | ast.Routine, place: Place): FunctionType {
  const shapes = parameters.map(({ type, byReference, defaultValue }): ParameterShape => ({
    type: resolveType(type, place),
    byReference,
    optional: defaultValue !== undefined,
  }));
  const returnsNothing = !returnType && place.view.unit.mode === 'superstrict';
  const returns = returnsNothing ? VOID : resolveType(returnType, place);
  return { kind: 'function', parameters: shapes, returns, closure: false };
}

/** With the receiver as its first parameter, for an extension. */
export function signatureOf(routine: RoutineSymbol): FunctionType {
  const { epoch } = routine.file.program;
  if (routine.signature?.epoch !== epoch) {
    routine.signature = { epoch, value: resolveSignature(routine.node, placeOf(routine)) };
  }
  return routine.signature.value;
}

/** Fixes the type of a variable whose declaration does not spell it out. */
export function setVariableType(variable: VariableSymbol, value: Type): void {
  variable.type = { epoch: variable.file.program.epoch, value };
}

export function typeOfVariable(variable: VariableSymbol): Type {
  const { node, file } = variable;
  if (variable.type?.epoch === file.program.epoch) return variable.type.value;
  let type: Type;
  if (node.kind === 'EnumMember') type = variable.owner?.self ?? UNKNOWN;
  else if (node.kind === 'Identifier') type = resolveType(node.annotation, placeOf(variable));
  else if (node.kind === 'Variable' && node.inferred) {
    // An initializer that leads back to this variable meets the unknown type, and ends.
    setVariableType(variable, UNKNOWN);
    type = inferVariableType(variable);
  } else if (node.kind === 'Parameter' && !node.type && variable.scope?.routine?.key === '') type = UNKNOWN;
  else type = resolveType(node.type, placeOf(variable));
  setVariableType(variable, type);
  return type;
}

/** The types that a `Where` clause promises for a type parameter. */
export function boundsOf(parameter: TypeParameterSymbol): readonly Type[] {
  const node = parameter.scope?.owner?.node;
  const constraints = node && node.kind !== 'EnumDeclaration' ? node.constraints : NONE;
  const bounds = constraints.filter((each) => each.parameter.key === parameter.key).flatMap((each) => each.bounds);
  return bounds.map((bound) => resolveType(bound, placeOf(parameter)));
}
