// What an extension may extend and hold, and which extensions a class may have as ancestors.
import type { Diagnostic } from '../../../../core/diagnostics';
import type { Span } from '../../../../text/span';
import { Attribute, type Expression, type FunctionDeclaration, type Statement } from '../../syntax/ast';
import { tokensIn } from '../../syntax/lexer/token-list';
import { evaluate } from '../expressions/evaluate';
import type { DSymbol } from '../model/symbol';
import { keywordOf } from '../model/type';
import { fullNameOf } from '../queries/descriptions';
import { ancestryOf, derivesFrom, memberScope, typeDeclaredBy } from '../types/aggregates';
import { findMember } from '../types/members';
import {
  type Base,
  classOf,
  extensionBases,
  extensionNamedBy,
  headerOf,
  isCompiled,
  lineageOf,
  methodsOf,
  writtenBases,
} from './extension';
import { realMembers } from './lookup';
import { hasParametersOf, overriddenVersions } from './versions';

export function invalidExtension({ start, end }: Span, message: string): Diagnostic {
  return { code: 'invalid-extension', start, end, message };
}

export function checkHeader(extension: DSymbol): Diagnostic | undefined {
  const { name, nameSpan } = extension;
  const { base, class: extended } = headerOf(extension);
  for (const node of writtenBases(extension)) {
    const meaning = evaluate(node, extension.scope);
    const isVague =
      meaning.kind === 'unknown' ||
      meaning.kind === 'invalid' ||
      (meaning.kind === 'type' && meaning.form === 'unknown');
    if (isVague) return undefined;
    const fault = extensionNamedBy(meaning)
      ? node !== base?.node && 'An extension has at most one base extension.'
      : whyNotExtensible(node, extension);
    if (fault) return invalidExtension(node, fault);
  }
  if (!extended) return invalidExtension(nameSpan, `${name} must name the class that it extends.`);
  if (!base) return undefined;
  if (lineageOf(base.symbol).includes(extension)) return invalidExtension(base.node, `${name} derives from itself.`);
  const wanted = classOf(base.symbol);
  if (!wanted || (wanted !== extended.symbol && derivesFrom(extended.symbol, wanted) !== 'no')) return undefined;
  return invalidExtension(
    extended.node,
    `${name} must extend a subclass of ${wanted.name}, the class of its base ${base.symbol.name}.`,
  );
}

function whyNotExtensible(node: Expression, extension: DSymbol): string | undefined {
  const type = evaluate(node, extension.scope);
  const written = extension.scope.module.tree.file.slice(node);
  if (type.kind !== 'type' || type.form !== 'aggregate' || keywordOf(type) !== 'class') {
    return `${written} is not a class. For other types, write a free function and call it with a dot.`;
  }
  if (node !== headerOf(extension).class?.node) return 'An extension applies to one class.';
  if (type.qualifiers !== (type.symbol.attributes & type.qualifiers))
    return 'Qualify the methods, not the extended class.';
  const isForeign = [type.symbol, ...ancestryOf(type.symbol).ancestors].some(
    ({ kind, attributes }) => kind === 'class' && attributes & Attribute.ForeignLinkage,
  );
  return isForeign ? `${written} is not a D class, so its objects do not tell their runtime type.` : undefined;
}

/** One declaration directly inside an extension. */
export function checkMember(node: Statement, text: string): Diagnostic | undefined {
  if (node.kind === 'AttributeBlock' || node.kind === 'Conditional') return undefined;
  if (node.kind === 'Function' && node.form === 'function') {
    const fault = whyNotDispatchable(node, text);
    return fault ? invalidExtension(node.name, fault) : undefined;
  }
  const place =
    node.kind === 'VariableDeclaration' ? node.variables.at(0)?.name : 'name' in node ? node.name : undefined;
  const what = node.kind === 'VariableDeclaration' ? 'It cannot add a field to objects.' : 'Declare this outside it.';
  return invalidExtension(place ?? node, `An extension holds only methods. ${what}`);
}

function whyNotDispatchable(node: FunctionDeclaration, text: string): string | undefined {
  const { attributes, name, body } = node;
  if (node.templateParameters)
    return 'A template cannot be dispatched at run time. Write a free function and call it with a dot.';
  if (attributes & Attribute.Static) return 'A static method has no object to dispatch on. Write a free function.';
  if (!body || attributes & Attribute.Abstract)
    return `An extension's method needs a body, as it serves every subclass that does not override it.`;
  if (attributes & Attribute.Synchronized)
    return "An extension's method cannot be synchronized. Use 'synchronized (this)' in its body.";
  if (node.variadic)
    return "Untyped variadic arguments cannot be dispatched. Give them a type, as in 'int[] values...'.";
  if (attributes & Attribute.Auto && attributes & Attribute.Ref)
    return "An 'auto ref' result cannot be dispatched. Write 'ref' or a type.";
  const infersInACircle =
    !node.returnType &&
    !(attributes & Attribute.Override) &&
    tokensIn(text, body).some((token) => token.text === name.text);
  return infersInACircle
    ? `'${name.text}' refers to itself, so its return type cannot be inferred. Write the type.`
    : undefined;
}

/** The real methods of the extended class that a method repeats, so that no plain call can tell them apart. */
export function repeatedMembers(method: DSymbol): DSymbol[] {
  const type = method.owner && classOf(method.owner);
  const members = type ? realMembers(findMember(typeDeclaredBy(type), method.name, method.scope, 'declared')).hits : [];
  return members.flatMap(({ symbol, sure }) => {
    const isPlain = sure && symbol.node.kind === 'Function' && !symbol.templateParameters;
    return isPlain && hasParametersOf(method, symbol) === 'yes' ? symbol : [];
  });
}

export function checkClash(method: DSymbol): Diagnostic | undefined {
  const [member] = repeatedMembers(method);
  if (!member || overriddenVersions(method).some((base) => repeatedMembers(base).length > 0)) return undefined;
  const { start, end } = method.nameSpan;
  const message = `${fullNameOf(method)} repeats the real method ${fullNameOf(member)}.`;
  return { code: 'extension-clash', start, end, message, related: [{ symbol: member, message: fullNameOf(member) }] };
}

export function checkAncestors(type: DSymbol): Diagnostic[] {
  return extensionBases(type).flatMap((base) => checkAncestor(type, base) ?? []);
}

function checkAncestor(type: DSymbol, { node, symbol: extension }: Base): Diagnostic | undefined {
  const extended = classOf(extension);
  if (extended && (extended === type || derivesFrom(type, extended) === 'no')) {
    return invalidExtension(
      node,
      `${extension.name} extends ${extended.name}, which is not a base class of ${type.name || 'this class'}.`,
    );
  }
  for (const { symbol: method } of lineageOf(extension).flatMap((owner) => methodsOf(owner).filter(isCompiled))) {
    const { hits } = realMembers(findMember(typeDeclaredBy(type), method.name, memberScope(type), 'inherited'));
    const rival = hits.find(
      ({ symbol, sure }) => sure && symbol.kind === 'method' && symbol.owner?.kind === 'class',
    )?.symbol;
    if (!rival) continue;
    const message = `${extension.name} cannot be an ancestor here: ${fullNameOf(method)} has the name of the inherited ${fullNameOf(rival)}.`;
    const related = [method, rival].map((symbol) => ({ symbol, message: fullNameOf(symbol) }));
    return { code: 'conflicting-base', start: node.start, end: node.end, message, related };
  }
  return undefined;
}
