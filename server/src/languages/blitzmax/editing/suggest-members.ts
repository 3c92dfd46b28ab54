// What may follow a dot: real members, extensions, and extensions that an Import would bring.
import type { Suggestion } from '../../../core/completions';
import type { Origin } from '../../../core/resolution';
import type { Span } from '../../../text/span';
import type { BoundCode } from '../semantics/binding/bound-code';
import { resolveDotCall } from '../semantics/dot-calls';
import { unimportedExtensions, visibleExtensions } from '../semantics/extensions';
import { fullName, qualifierOf } from '../semantics/full-names';
import { importLine } from '../semantics/import-edit';
import { guardedImportEdits } from '../semantics/import-guard';
import type { Place } from '../semantics/lookup';
import { allMembers, isAccessible } from '../semantics/members';
import { needsInstance } from '../semantics/plain-calls';
import { signatureOf } from '../semantics/symbol-types';
import type { MemberSymbol, RoutineSymbol } from '../semantics/symbols';
import type { Type } from '../semantics/types';
import type * as ast from '../syntax/ast';
import { isCalledByName, suggestionFor, suggestQualified } from './suggest-names';
import type { Suggester } from './suggestions';

/** Beyond this many of one name, trying which wins costs more than it is worth, and each is qualified. */
const MOST_RIVALS_TRIED = 8;

export function suggestAfterDot(code: BoundCode, member: ast.Member, typed: Span): Suggester | undefined {
  const place = code.placeAt(typed.end);
  // `1.` is far more often the start of `1.5`.
  if (member.receiver.kind === 'Literal' && member.receiver.literal === 'integer' && member.name.key === '')
    return undefined;
  const receiver = code.types.get(member.receiver);
  if (!receiver || receiver.kind === 'unknown') {
    const qualifier = namesOf(member.receiver);
    if (qualifier && !receiver?.name) return suggestQualified(place, qualifier, false);
  }
  if (!receiver) return undefined;
  const site = new DotSite(place, receiver, member);
  return member.qualifier ? site.fullNames(member.qualifier.filter(({ end }) => end < typed.start)) : site.names();
}

/** The names of `a.b.c` or `New a.b`. */
function namesOf(expression: ast.Expression): ast.Name[] | undefined {
  const names: ast.Name[] = [];
  let part = expression;
  for (; part.kind === 'Member'; part = part.receiver) names.push(part.name);
  const first = part.kind === 'New' ? part.type : part;
  return first.kind === 'Identifier' || first.kind === 'NamedType' ? [first.name, ...names.reverse()] : undefined;
}

class DotSite {
  constructor(
    private readonly place: Place,
    private readonly receiver: Type,
    private readonly member: ast.Member,
  ) {}

  names(): Suggester {
    return (wanted) => this.suggest(wanted);
  }

  /** Between the parentheses of `.(a.b.Name)`: the rest of each full name that holds the parts already written. */
  fullNames(written: readonly ast.Name[]): Suggester {
    const { view } = this.place;
    const keys = written.map(({ key }) => key);
    return (wanted) => {
      const offered = new Map<string, Suggestion>();
      for (const symbol of [...this.members(() => true), ...this.extensions(() => true)]) {
        const parts = [...qualifierOf(symbol, view), symbol.name];
        const from = parts.findIndex((_, index) => keys.every((key, at) => parts[index + at]?.toLowerCase() === key));
        const name = parts.slice(from + keys.length).join('.');
        if (from < 0 || name === '' || !wanted(name) || offered.has(name)) continue;
        offered.set(name, { ...this.describe(symbol), name });
      }
      return offered.values();
    };
  }

  private *suggest(wanted: (name: string) => boolean): Iterable<Suggestion> {
    const { view } = this.place;
    const visible = oncePerSource([...this.members(wanted), ...this.extensions(wanted)]);
    const rivals = new Map<string, number>();
    for (const { key } of visible) rivals.set(key, (rivals.get(key) ?? 0) + 1);
    for (const symbol of visible) {
      const count = rivals.get(symbol.key) ?? 0;
      const isPlain = count === 1 || (count <= MOST_RIVALS_TRIED && this.winsAlone(symbol));
      yield { ...this.describe(symbol), insertText: isPlain ? undefined : `(${fullName(symbol, view)})` };
    }
    if (this.receiver.kind === 'static') return;
    for (const symbol of oncePerSource(unimportedExtensions(this.receiver, view, wanted))) {
      if (importLine(symbol, view) !== undefined) yield this.describeUnimported(symbol, rivals.has(symbol.key));
    }
  }

  private members(wanted: (name: string) => boolean): MemberSymbol[] {
    const { receiver, place, member } = this;
    const isSuper = member.receiver.kind === 'Super';
    const named = receiver.kind === 'static' ? receiver.type : undefined;
    const isOfThisKind = (symbol: MemberSymbol): boolean => {
      if (isSuper) return symbol.category === 'routine';
      if (named) return !needsInstance(symbol);
      return symbol.kind !== 'enum-member';
    };
    return allMembers(receiver, place.view)
      .map(({ symbol }) => symbol)
      .filter((symbol) => wanted(symbol.name) && (isCalledByName(symbol) || (isSuper && symbol.kind === 'constructor')))
      .filter((symbol) => isOfThisKind(symbol) && isAccessible(symbol, place));
  }

  private extensions(wanted: (name: string) => boolean): RoutineSymbol[] {
    return this.receiver.kind === 'static' ? [] : visibleExtensions(this.receiver, this.place.view, wanted);
  }

  private describe(symbol: MemberSymbol): Suggestion {
    const origin: Origin = symbol.owner ? 'member' : 'extension';
    return { ...suggestionFor(symbol, symbol.owner ? 'member' : 'extension'), origin };
  }

  private describeUnimported(symbol: RoutineSymbol, hasRival: boolean): Suggestion {
    const { view } = this.place;
    const widened = hasRival ? view.importing(symbol.unit) : view;
    return {
      ...this.describe(symbol),
      nearness: 'unimported',
      insertText: hasRival ? `(${fullName(symbol, widened)})` : undefined,
      importEdits: () => guardedImportEdits(symbol, this.place, this.member.name) ?? [],
    };
  }

  /** Whether the bare name, with arguments of the symbol's own parameter types, would call it. */
  private winsAlone(symbol: MemberSymbol): boolean {
    if (symbol.category !== 'routine') return true;
    const values = signatureOf(symbol)
      .parameters.slice(symbol.owner ? 0 : 1)
      .map(({ type }) => type);
    const given = { values, typeArguments: [], uncertain: false };
    const { outcome, chosen } = resolveDotCall({ receiver: this.receiver, key: symbol.key }, given, this.place);
    return outcome !== 'ambiguous' && chosen.some((candidate) => candidate.symbol === symbol);
  }
}

/** Overloads count once: those of a type and its bases, and those of one unit. */
function oncePerSource<S extends MemberSymbol>(symbols: readonly S[]): S[] {
  const seen = new Set<string>();
  return symbols.filter(({ key, owner, unit }) => {
    const source = owner ? key : `${key} ${unit.id}`;
    return !seen.has(source) && seen.add(source);
  });
}
