// What a module lets a dot call: its functions, by the type of their first parameter, and its class extensions' methods.
import type { ExtensionListing } from '../../../../core/symbols';
import { oneLine } from '../../syntax/signature';
import { signatureOf } from '../bodies/functions';
import { repeatedMembers } from '../extensions/declaration-checks';
import { classOf, isCompiled, methodsOf } from '../extensions/extension';
import type { DModule } from '../model/module';
import type { DSymbol } from '../model/symbol';
import { unqualified, withElement, type Type } from '../model/type';
import { guardTruth } from '../names/conditions';
import { indexOf } from '../names/declaration-index';
import { OUTSIDE } from '../names/found';
import { typeDeclaredBy } from '../types/aggregates';
import { typeText } from '../types/display';
import { findMember, thisQualifiers } from '../types/members';

export function firstParameterText({ node, scope }: DSymbol): string | undefined {
  const type = node.kind === 'Function' ? node.parameters.at(0)?.type : undefined;
  return type && scope.source && oneLine(scope.source.tree.file.text, type);
}

export function extensionsIn(module: DModule): ExtensionListing[] {
  const { scope } = module;
  const entries = module.isLibrary ? [] : [...indexOf(scope).names.values()].flat();
  return entries
    .flatMap(({ node, declaration, guard }) => {
      if (node.kind === 'ClassExtension' && guardTruth(guard, scope, OUTSIDE) !== 'no')
        return methodListings(scope.symbolFor(node, declaration));
      if (node.kind !== 'Function' || node.name.text === 'main' || guardTruth(guard, scope, OUTSIDE) === 'no')
        return [];
      const symbol = scope.symbolFor(node, declaration);
      const written = firstParameterText(symbol);
      return written === undefined ? [] : listing(symbol, written);
    })
    .sort((a, b) => a.symbol.span.start - b.symbol.span.start);
}

function methodListings(extension: DSymbol): ExtensionListing[] {
  const receiverSymbol = classOf(extension);
  if (!receiverSymbol) return [];
  const receiver = typeDeclaredBy(receiverSymbol);
  return methodsOf(extension)
    .filter(isCompiled)
    .map(({ symbol }) => {
      const types = [receiver, ...signatureOf(symbol).parameters.map(({ type }) => type)];
      return {
        symbol,
        receiver: typeText(receiver),
        receiverSymbol,
        clashKey: clashKeyOf(symbol, types),
        repeats: repeatedMembers(symbol),
      };
    });
}

function clashKeyOf(symbol: DSymbol, types: readonly Type[]): string {
  // Whether two templates clash depends on the call, and a private function meets no other module's.
  const isAlone =
    types.length === 0 ||
    types.some(({ dependent }) => dependent) ||
    symbol.visibility === 'private' ||
    !('body' in symbol.node && symbol.node.body);
  return isAlone
    ? `${symbol.path}:${symbol.nameSpan.start}`
    : `${symbol.name}(${types.map(identityOf).join()})${thisQualifiers(symbol)}`;
}

function listing(symbol: DSymbol, written: string): ExtensionListing {
  const types = symbol.templateParameters ? [] : signatureOf(symbol).parameters.map(({ type }) => type);
  const clashKey = clashKeyOf(symbol, types);
  const first = types.at(0);
  if (!first || first.dependent) return { symbol, receiver: written, clashKey, repeats: [] };
  const receiverSymbol = 'symbol' in first ? first.symbol : undefined;
  const repeats = receiverSymbol
    ? findMember(first, symbol.name, symbol.scope, 'declared').hits.map((hit) => hit.symbol)
    : [];
  return { symbol, receiver: typeText(shown(first)), receiverSymbol, clashKey, repeats };
}

function shown(type: Type): Type {
  const isConstArray = type.form === 'array' && type.qualifiers !== 0 && typeText(unqualified(type)).endsWith('[]');
  return isConstArray ? withElement(type, unqualified(type.element)) : unqualified(type);
}

/** Tells apart two types of one name, and stays the same when the types are made anew. */
function identityOf(type: Type): string {
  let innermost = type;
  while ('element' in innermost) innermost = innermost.element;
  return `${typeText(type)}@${'symbol' in innermost ? innermost.symbol.path : ''}`;
}
