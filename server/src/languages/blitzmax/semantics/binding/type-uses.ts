import type * as ast from '../../syntax/ast';
import { NO_ARGUMENTS } from '../candidates';
import { ambiguousName, unknownName } from '../checks/names';
import { misplacedReceiver } from '../checks/receivers';
import { moduleOf } from '../full-names';
import { gapInUnit } from '../plain-calls';
import { isClosure, isTypeName, isVoid, lookUpType, resolveType } from '../symbol-types';
import { ModuleSymbol, type BlitzSymbol } from '../symbols';
import { BUILT_IN_TYPES, type Type } from '../types';
import type { Binder } from './binder';
import { bindExpression } from './expressions';

/** Binds the names and the sizes in a written type. */
export function bindType(binder: Binder, node: ast.TypeNode): void {
  switch (node.kind) {
    case 'NamedType':
      bindNamedType(binder, node);
      break;
    case 'ArrayType':
      if (node.element) bindType(binder, node.element);
      for (const size of node.sizes) bindExpression(binder, size);
      break;
    case 'PointerType':
      if (node.target) bindType(binder, node.target);
      break;
    case 'FunctionType':
      if (node.returnType) bindType(binder, node.returnType);
      for (const { type, defaultValue, extendsKeyword } of node.parameters) {
        if (type) bindType(binder, type);
        if (defaultValue) bindExpression(binder, defaultValue);
        if (extendsKeyword) binder.report(() => misplacedReceiver(extendsKeyword, 'A function type has no receiver.'));
      }
  }
}

export function bindAndResolveType(binder: Binder, node: ast.TypeNode): Type {
  bindType(binder, node);
  return resolveType(node, binder.place(node.start));
}

export function bindTypeArguments(binder: Binder, { typeArguments }: ast.Identifier | ast.Member): readonly Type[] {
  return typeArguments.length > 0
    ? typeArguments.map((node) => bindAndResolveType(binder, node))
    : NO_ARGUMENTS.typeArguments;
}

/** `String` and `Object` have declarations to go to. The number types have none. */
export function bindBuiltInName(binder: Binder, name: ast.Name): void {
  if (!binder.record || (name.key !== 'string' && name.key !== 'object')) return;
  const symbol = binder.file.program.builtIn(name.key);
  if (symbol) binder.name(name, 'read', [symbol]);
}

function bindNamedType(binder: Binder, node: ast.NamedType): void {
  const { name, qualifier } = node;
  for (const argument of node.typeArguments) bindType(binder, argument);
  if (node.sigil || name.key === '' || isClosure(node)) return;
  if (BUILT_IN_TYPES.has(name.key)) {
    bindBuiltInName(binder, name);
    return;
  }
  const place = binder.place(node.start);
  const symbols = lookUpType(place, name.key, qualifier);
  binder.name(name, 'read', symbols);
  if (symbols.length > 1) binder.report(() => ambiguousName(name, node.start, symbols, place));
  else if (symbols.length === 0 && !isVoid(node) && !gapInUnit(place))
    binder.report(() => unknownName(name, place, isTypeName, 'type'));
  if (symbols.length > 0 && qualifier.length > 0) bindQualifier(binder, qualifier, symbols[0]);
}

/** Binds the names before a symbol's own: the types that hold it, and before those its module or file. */
export function bindQualifier(
  binder: Binder,
  qualifier: readonly ast.Name[],
  symbol: BlitzSymbol,
  owner = symbol.owner,
): void {
  if (!binder.record) return;
  let left = qualifier.length;
  for (let type = owner; type && left > 0; type = type.owner) binder.name(qualifier[--left], 'read', [type]);
  if (left === 0) return;
  const { file } = owner ?? symbol;
  const module = moduleOf(file);
  const path = (module && file.program.project.modules.find(module)) ?? file.part.path;
  const written = qualifier.slice(0, left);
  const name = module ?? written.map(({ text }) => text).join('.');
  binder.name({ start: written[0].start, end: written[left - 1].end }, 'read', [new ModuleSymbol(name, path)]);
}
