import type { ExtensionListing, OutlineEntry } from '../../../core/symbols';
import { alternativesOf } from '../project/branch-imports';
import { repeatedMethods } from './extensions';
import type { FileSymbols } from './file-symbols';
import { isReference, supertypesOf } from './hierarchy';
import { placeOf } from './lookup';
import { findMembers, replaces } from './members';
import type { Program } from './program';
import { signatureOf, typeOfVariable } from './symbol-types';
import { isExtension, type BlitzSymbol, type TypeSymbol } from './symbols';
import { OBJECT, sameParameters, typeText, type Type } from './types';

export function outlineOf({ symbols }: FileSymbols): OutlineEntry[] {
  const entries = (list: readonly BlitzSymbol[]): OutlineEntry[] =>
    list
      .filter(({ key, category }) => key !== '' && category !== 'label')
      .map((symbol) => {
        const holdsMembers = symbol.category === 'type' && !('continuedBy' in symbol.node && symbol.node.continuedBy);
        return { symbol, children: holdsMembers ? entries(symbol.members) : [] };
      });
  return entries(symbols);
}

function declarationOf(type: Type, program: Program): BlitzSymbol | undefined {
  if (type.kind === 'declared' || type.kind === 'parameter') return type.symbol;
  return type.kind === 'string' || type.kind === 'object' ? program.builtIn(type.kind) : undefined;
}

export function extensionListings({ symbols, program }: FileSymbols): ExtensionListing[] {
  const identity = (symbol: TypeSymbol): string => `${symbol.unit.path}:${symbol.key}`;
  return symbols.filter(isExtension).map((symbol) => {
    const { parameters } = signatureOf(symbol);
    const { type } = parameters[0];
    const shapes = parameters.map(
      (each) => typeText(each.type, identity).toLowerCase() + (each.byReference ? '&' : ''),
    );
    return {
      symbol,
      receiver: typeText(type),
      receiverSymbol: declarationOf(type, program),
      clashKey: `${symbol.key}(${shapes.join()})`,
      repeats: repeatedMethods(symbol),
    };
  });
}

export function typeDeclarationOf(symbol: BlitzSymbol): BlitzSymbol | undefined {
  if (symbol.category !== 'routine' && symbol.category !== 'variable') return symbol;
  let type = symbol.category === 'routine' ? signatureOf(symbol) : typeOfVariable(symbol);
  while (type.kind === 'array' || type.kind === 'pointer' || type.kind === 'function') {
    type = type.kind === 'array' ? type.element : type.kind === 'pointer' ? type.target : type.returns;
  }
  return declarationOf(type, symbol.file.program);
}

export function directBases(symbol: BlitzSymbol): TypeSymbol[] {
  const bases = symbol.category === 'type' ? supertypesOf(symbol) : [];
  return bases.flatMap((base) => (base.kind === 'declared' ? [base.symbol] : []));
}

/** The nearest routine that this one replaces, along each of its type's bases. */
export function overriddenBy(symbol: BlitzSymbol): BlitzSymbol[] {
  const { owner } = symbol;
  if (symbol.category !== 'routine' || !owner || symbol.key === 'new' || symbol.key === 'delete') return [];
  const { view } = placeOf(symbol);
  const written = supertypesOf(owner);
  const bases = written.length === 0 && isReference(owner.self) ? [OBJECT] : written;
  const member = { symbol, holder: owner.self };
  const replaced = bases.flatMap((base) => findMembers(base, symbol.key, view).filter((far) => replaces(member, far)));
  return [...new Set(replaced.map((far) => far.symbol))].filter((other) => other !== symbol);
}

/** What is declared under the symbol's name in its scope, or at the level of the file in any unit. */
function namesakesOf(symbol: BlitzSymbol): readonly BlitzSymbol[] {
  const { owner, scope, key, file, unit } = symbol;
  if (owner) {
    const owners = [owner, ...twinsOf(owner)].filter((each) => each.category === 'type');
    return owners.flatMap((each) => each.membersNamed(key) ?? []);
  }
  if (scope?.owner?.category === 'routine' && symbol.kind === 'parameter') return scope.owner.parameters;
  if (scope) return scope.names?.get(key) ?? [];
  const alternatives = alternativesOf(file.program.project, unit);
  return file.program.globals.named(key).filter((other) => other.unit === unit || alternatives.includes(other.unit));
}

/** Whether no build holds both of two symbols of one unit. */
function areExclusive(a: BlitzSymbol, b: BlitzSymbol): boolean {
  return !placeOf(a).view.target.admits(b.conditions) || !placeOf(b).view.target.admits(a.conditions);
}

/** Its declarations in other `?` branches, and in the files that such branches import in the place of its own. */
export function twinsOf(symbol: BlitzSymbol): BlitzSymbol[] {
  const namesakes = namesakesOf(symbol).filter(
    ({ key, category }) => key === symbol.key && category === symbol.category,
  );
  const areApart = (a: BlitzSymbol, b: BlitzSymbol): boolean => a.unit !== b.unit || areExclusive(a, b);
  const rivals = namesakes.filter((other) => other.node !== symbol.node && areApart(symbol, other));
  if (symbol.category !== 'routine' || rivals.length === 0) return rivals;
  // Among overloads a twin has the same parameters. A lone routine's twin may differ, as in the width of a number.
  const isOverloaded = namesakes.some((a) => namesakes.some((b) => a !== b && !areApart(a, b)));
  const { parameters } = signatureOf(symbol);
  return rivals.filter(
    (other) =>
      !isOverloaded || (other.category === 'routine' && sameParameters(signatureOf(other).parameters, parameters)),
  );
}
