import type * as ast from '../../syntax/ast';
import { ambiguousName, inaccessibleName, unknownName } from '../checks/names';
import { supertypesOf } from '../hierarchy';
import { lookUp, nearest, type Place } from '../lookup';
import { isAccessible } from '../members';
import { gapInScope, isStatic, needsInstance, typeInScope } from '../plain-calls';
import { instanceOf, isTypeName, setVariableType, typeOfVariable } from '../symbol-types';
import { isMember, VariableSymbol, type BlitzSymbol } from '../symbols';
import { BUILT_IN_TYPES, constantOf, OBJECT, UNKNOWN, type Type } from '../types';
import type { Binder, Role } from './binder';
import { bindAndResolveType, bindBuiltInName, bindType, bindTypeArguments } from './type-uses';

function isUsable(symbol: BlitzSymbol, place: Place): boolean {
  if (!symbol.owner || !isMember(symbol)) return true;
  return isAccessible(symbol, place) && !(needsInstance(symbol) && isStatic(place));
}

/** What one level offers as a value: a variable, else a type, else a routine with its overloads. */
export function valuesAmong(symbols: readonly BlitzSymbol[], { view }: Place): readonly BlitzSymbol[] {
  if (symbols.length < 2) return symbols;
  const local = symbols.findLast((symbol) => symbol.category === 'variable' && symbol.isLocal);
  if (local) return [local];
  const distance = view.distanceTo(symbols[0]);
  const near = symbols[0].scope ? symbols : symbols.filter((symbol) => view.distanceTo(symbol) === distance);
  const variables = near.filter((symbol) => symbol.category === 'variable');
  const others = variables.length > 0 ? variables : near.filter(isTypeName);
  return others.length > 0 ? nearest<BlitzSymbol>(others, view) : near;
}

/** What a name means as a value. Several variables or types are an ambiguity; several routines are overloads. */
export function lookUpValue(
  { name, global }: Pick<ast.Identifier, 'name' | 'global'>,
  place: Place,
): readonly BlitzSymbol[] {
  if (global) {
    const globals = place.view.named(name.key).filter((symbol) => symbol.kind !== 'local');
    return valuesAmong(globals, place);
  }
  const innermost = lookUp(place, name.key);
  if (innermost.length === 0) return valuesAmong(place.view.namedForOtherTargets(name.key), place);
  if (isUsable(innermost[0], place)) return valuesAmong(innermost, place);
  const usable = lookUp(place, name.key, (symbols) => symbols.some((symbol) => isUsable(symbol, place)));
  return valuesAmong(usable.length > 0 ? usable : innermost, place);
}

/** Records what a name means as a value, and gives its type. */
export function bindValueSymbols(
  binder: Binder,
  node: ast.Identifier | ast.Member,
  symbols: readonly BlitzSymbol[],
  role: Role,
  place: Place,
): Type {
  const { name } = node;
  const symbol = symbols[0];
  const given = bindTypeArguments(binder, node);
  let type = isTypeName(symbol) ? staticType(instanceOf(symbol, given, place)) : typeInScope(symbol, place);
  if (symbols.length > 1) {
    type = UNKNOWN;
    if (symbol.category !== 'routine') binder.report(() => ambiguousName(name, node.start, symbols, place));
  } else if (symbol.category === 'variable' && !isAccessible(symbol, place)) {
    binder.report(() => inaccessibleName(name, symbol, place));
  }
  binder.name(name, role, symbols, symbol.category === 'variable' ? type : undefined);
  return symbol.kind === 'constant' ? constantOf(type) : type;
}

/** Where a name is none of these, assigning to it declares a variable, in a file that is not strict. */
function isAssignable(symbol: BlitzSymbol, place: Place): boolean {
  return symbol.category === 'variable' && isUsable(symbol, place);
}

const staticType = (type: Type): Type => ({ kind: 'static', type });

export function bindIdentifier(binder: Binder, node: ast.Identifier, role: Role, beforeDot: boolean): Type {
  const { name } = node;
  if (node.annotation) bindType(binder, node.annotation);
  const builtIn = BUILT_IN_TYPES.get(name.key);
  if (builtIn) {
    bindBuiltInName(binder, name);
    return staticType(builtIn);
  }
  if (name.key === '') return UNKNOWN;
  const place = binder.place(node.start);
  const symbols = lookUpValue(node, place);
  const redeclares = !binder.strict && role === 'write' && symbols.length > 0 && !isAssignable(symbols[0], place);
  if (symbols.length > 0 && !redeclares) return bindValueSymbols(binder, node, symbols, role, place);

  const gap = gapInScope(place);
  if (!binder.strict && binder.frame && !node.global && !beforeDot && (!gap || role === 'write')) {
    const symbol = new VariableSymbol(node, binder.file, binder.frame);
    if (gap && !node.annotation) setVariableType(symbol, gap);
    binder.frame.add(symbol);
    binder.name(name, 'declaration', [symbol]);
    return typeOfVariable(symbol);
  }
  binder.name(name, role, []);
  if (!gap && binder.strict) binder.report(() => unknownName(name, place, () => true));
  return gap ?? UNKNOWN;
}

/** `Self` is a parameter of that name, else the enclosing type: its instance, or in a function the type itself. */
export function selfAt(place: Place): { readonly symbol: BlitzSymbol; readonly type: Type } | undefined {
  const type = place.scope?.type;
  if (type) return { symbol: type, type: isStatic(place) ? staticType(type.self) : type.self };
  const parameter = lookUp(place, 'self').find((symbol) => symbol.category === 'variable');
  return parameter && { symbol: parameter, type: typeOfVariable(parameter) };
}

export function bindSelf(binder: Binder, node: ast.SelfExpression, role: Role): Type {
  const self = selfAt(binder.place(node.start));
  if (self?.symbol.category === 'variable') binder.name(node, role, [self.symbol], self.type);
  else if (self) binder.keyword(node, 'read', [self.symbol]);
  else {
    const message = "'Self' means nothing here: it needs a type around it, or a receiver that is named Self.";
    binder.report(() => ({ code: 'unknown-identifier', start: node.start, end: node.end, message }));
  }
  return self?.type ?? UNKNOWN;
}

export function bindSuper(binder: Binder, node: ast.SuperExpression): Type {
  if (node.base) return staticType(bindAndResolveType(binder, node.base));
  const type = binder.scope?.type;
  if (!type) return UNKNOWN;
  const hasBase = type.node.kind === 'TypeDeclaration' && type.node.bases.length > 0;
  const base = hasBase ? supertypesOf(type)[0] : OBJECT;
  if (base.kind === 'declared') binder.keyword(node, 'read', [base.symbol]);
  return staticType(base);
}
