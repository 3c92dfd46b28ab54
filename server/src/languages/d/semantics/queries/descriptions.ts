import type { CodeSymbol, DocBlock, SymbolDescription } from '../../../../core/symbols';
import type { Span } from '../../../../text/span';
import { documentationAt } from '../../syntax/ddoc';
import { type Signature, signatureAt } from '../../syntax/signature';
import { functionNodeOf, resultOf } from '../bodies/functions';
import { classOf, isExtension } from '../extensions/extension';
import { isVersion } from '../extensions/versions';
import { DModule } from '../model/module';
import type { Scope } from '../model/scope';
import { BuiltInSymbol, DSymbol } from '../model/symbol';
import { meaningOf } from '../names/symbol-meaning';
import { typeText } from '../types/display';
import { firstParameterText } from './extension-listings';
import { valueTypeText } from './occurrences';

/** The name by which code anywhere could reach a symbol. A local has only its own. */
export function fullNameOf(symbol: CodeSymbol): string {
  if (symbol instanceof BuiltInSymbol) return `${typeText(symbol.owner)}.${symbol.name}`;
  if (!(symbol instanceof DSymbol) || symbol.kind === 'type-parameter') return symbol.name;
  const parts = [symbol.name];
  for (let scope: Scope | undefined = symbol.scope; scope; scope = scope.parent) {
    if (scope.kind === 'block' || scope.kind === 'function') return parts.join('.');
    const isEponymous = scope.kind === 'template' && scope.owner?.name === parts[0];
    if (scope.owner?.name && !isEponymous) parts.unshift(scope.owner.name);
  }
  return [symbol.scope.module.name, ...parts].join('.');
}

/** By the name's node, which all instances of a template share. */
const signatures = new WeakMap<Span, Signature>();

export function signatureTextOf(symbol: CodeSymbol): Pick<SymbolDescription, 'signature' | 'parameters'> {
  if (symbol instanceof DModule) return { signature: `module ${symbol.name}` };
  if (symbol instanceof BuiltInSymbol)
    return { signature: [valueTypeText(symbol.meaning), symbol.name].filter(Boolean).join(' ') };
  const tree = symbol instanceof DSymbol ? symbol.scope.source?.tree : undefined;
  // What a string mixin declares has no source to show.
  if (!tree && symbol instanceof DSymbol)
    return { signature: [valueTypeText(meaningOf(symbol)), symbol.name].filter(Boolean).join(' ') };
  let signature = signatures.get(symbol.nameSpan);
  if (!signature) {
    signature = (tree && signatureAt(tree, symbol.nameSpan.start)) ?? { signature: symbol.name };
    signatures.set(symbol.nameSpan, signature);
  }
  return signature;
}

/** Each completion describes hundreds of symbols, and mostly the same ones. */
const descriptions = new WeakMap<CodeSymbol, SymbolDescription>();

export function describe(symbol: CodeSymbol): SymbolDescription {
  let description = descriptions.get(symbol);
  if (!description) descriptions.set(symbol, (description = describeAfresh(symbol)));
  return description;
}

function describeAfresh(symbol: CodeSymbol): SymbolDescription {
  const base = { fullName: fullNameOf(symbol), ...signatureTextOf(symbol) };
  if (symbol instanceof BuiltInSymbol)
    return { ...base, module: 'built-in', owner: typeText(symbol.owner), type: valueTypeText(symbol.meaning) };
  if (!(symbol instanceof DSymbol)) return { ...base, module: symbol.name };
  const isFree = symbol.node.kind === 'Function' && symbol.scope.home.kind === 'module';
  const dispatchesAtRunTime = isVersion(symbol);
  const extender = dispatchesAtRunTime ? symbol.owner : isExtension(symbol) ? symbol : undefined;
  const receiver = isFree ? firstParameterText(symbol) : extender && classOf(extender)?.name;
  return {
    ...base,
    module: symbol.scope.module.name,
    owner: symbol.owner?.name,
    receiver,
    dispatchesAtRunTime,
    type: typeTextOf(symbol),
  };
}

function typeTextOf(symbol: DSymbol): string | undefined {
  const node = functionNodeOf(symbol);
  if (symbol.templateParameters || (node && symbol.scope.dependent)) return undefined;
  // Inferring the result of each library function in a list of completions would take too long.
  if (node && !node.returnType && symbol.scope.module.isLibrary) return undefined;
  return valueTypeText(node ? { kind: 'value', type: resultOf(symbol) } : meaningOf(symbol));
}

export function documentationOf(symbol: CodeSymbol): readonly DocBlock[] {
  const source = symbol instanceof DModule ? symbol : symbol instanceof DSymbol ? symbol.scope.source : undefined;
  return source ? documentationAt(source.tree, symbol.nameSpan.start) : [];
}
