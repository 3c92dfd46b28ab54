// What a class extension extends, and which classes have one as an ancestor.
import type { Expression } from '../../syntax/ast';
import { evaluate } from '../expressions/evaluate';
import type { Meaning } from '../model/meaning';
import type { DModule } from '../model/module';
import type { DSymbol } from '../model/symbol';
import type { Truth } from '../model/truth';
import { keywordOf } from '../model/type';
import { guardTruth } from '../names/conditions';
import { type DeclarationIndex, type Entry, indexOf } from '../names/declaration-index';
import { OUTSIDE } from '../names/found';
import { ancestryOf, memberScope } from '../types/aggregates';

/** One entry in a list of bases. */
export interface Base {
  readonly node: Expression;
  readonly symbol: DSymbol;
}

export interface Header {
  readonly base: Base | undefined;
  readonly class: Base | undefined;
  /** Whether every entry is an extension or a class, so that what it inherits is known. */
  readonly complete: boolean;
}

export interface Declared {
  readonly symbol: DSymbol;
  readonly presence: Truth;
  /** Whether it stands in conditional code. */
  readonly conditional: boolean;
}

const UNREAD: Header = { base: undefined, class: undefined, complete: false };
const NONE: readonly never[] = [];

const headers = new WeakMap<DSymbol, Header>();
const ancestors = new WeakMap<DSymbol, readonly DSymbol[]>();
const extensionEntries = new WeakMap<DeclarationIndex, readonly Entry[]>();

/** The class extension that a name means. */
export function extensionNamedBy(meaning: Meaning): DSymbol | undefined {
  return meaning.kind === 'namespace' && meaning.scope.kind === 'extension' ? meaning.scope.owner : undefined;
}

export function isExtension(symbol: DSymbol | undefined): boolean {
  return symbol?.node.kind === 'ClassExtension';
}

export function writtenBases({ node }: DSymbol): readonly Expression[] {
  return node.kind === 'ClassExtension' || node.kind === 'Aggregate' ? node.bases : NONE;
}

/** The extensions among the written bases of a class or an extension. */
export function extensionBases(symbol: DSymbol): Base[] {
  return writtenBases(symbol).flatMap((node) => {
    const extension = extensionNamedBy(evaluate(node, symbol.scope));
    return extension ? { node, symbol: extension } : [];
  });
}

export function headerOf(extension: DSymbol): Header {
  let header = headers.get(extension);
  if (header) return header;
  headers.set(extension, UNREAD);
  const bases = extensionBases(extension);
  const classes = writtenBases(extension).flatMap((node) => {
    const type = evaluate(node, extension.scope);
    return type.kind === 'type' && type.form === 'aggregate' && keywordOf(type) === 'class'
      ? { node, symbol: type.symbol }
      : [];
  });
  const complete = classes.length === 1 && bases.length < 2 && bases.length + 1 === writtenBases(extension).length;
  headers.set(extension, (header = { base: bases.at(0), class: classes.at(0), complete }));
  return header;
}

/** The class that an extension is for. A class is for itself. */
export function classOf(owner: DSymbol): DSymbol | undefined {
  return isExtension(owner) ? headerOf(owner).class?.symbol : owner;
}

/** An extension and its bases, the nearest first. */
export function lineageOf(extension: DSymbol | undefined): DSymbol[] {
  const lineage = new Set<DSymbol>();
  for (let next = extension; next && !lineage.has(next); next = headerOf(next).base?.symbol) lineage.add(next);
  return [...lineage];
}

/** The extensions that a class has as ancestors, through its base classes too. */
export function ancestorExtensions(type: DSymbol): readonly DSymbol[] {
  if (writtenBases(type).length === 0) return NONE;
  let found = ancestors.get(type);
  if (found) return found;
  ancestors.set(type, NONE);
  const named = [type, ...ancestryOf(type).ancestors].flatMap(extensionBases);
  ancestors.set(type, (found = [...new Set(named.flatMap(({ symbol }) => lineageOf(symbol)))]));
  return found;
}

/** A module's extensions in order, those in code that is left out too. */
export function extensionsOf({ scope }: DModule): Declared[] {
  const index = indexOf(scope);
  let entries = extensionEntries.get(index);
  if (!entries) {
    entries = [...index.names.values()].flat().filter(({ node }) => node.kind === 'ClassExtension');
    extensionEntries.set(index, entries);
  }
  return declared(scope, entries);
}

/** The methods that an extension or a class itself declares, in order, those in code that is left out too. */
export function methodsOf(owner: DSymbol, name?: string): Declared[] {
  const scope = memberScope(owner);
  const { names } = indexOf(scope);
  const entries = name === undefined ? [...names.values()].flat() : (names.get(name) ?? NONE);
  return declared(
    scope,
    entries.filter(({ node }) => node.kind === 'Function' && node.form === 'function'),
  );
}

export function isCompiled({ presence }: Declared): boolean {
  return presence !== 'no';
}

function declared(scope: DSymbol['scope'], entries: readonly Entry[]): Declared[] {
  return entries
    .toSorted((a, b) => a.node.start - b.node.start)
    .map(({ node, declaration, guard }) => ({
      symbol: scope.symbolFor(node, declaration),
      presence: guardTruth(guard, scope, OUTSIDE),
      conditional: guard !== undefined,
    }));
}
