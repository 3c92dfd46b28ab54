import type { Nearness, Suggestion } from '../../../../core/completions';
import type { Origin } from '../../../../core/resolution';
import type { CodeSymbol } from '../../../../core/symbols';
import type { Scope } from '../../semantics/model/scope';
import { isCompilersName } from '../../semantics/names/importable';

/** What every source of suggestions is told. */
export interface Request {
  readonly scope: Scope;
  readonly offset: number;
  /** What is typed of the name or, with the cursor at the start of a name, all of it. */
  readonly word: string;
  /** How many letters stand before the cursor. */
  readonly typedLength: number;
  wanted(name: string): boolean;
}

export function suggest(name: string, symbol: CodeSymbol, nearness: Nearness, origin?: Origin): Suggestion {
  return { name, kind: symbol.kind, nearness, symbol, origin };
}

/** Each wanted name once. Constructors and the compiler's own names are never wanted. */
export function* wantedNames(names: Iterable<string>, { wanted, word }: Request): Generator<string> {
  for (const name of new Set(names)) {
    const isHidden =
      name === '' || name === 'this' || name === '~this' || (isCompilersName(name) && !word.startsWith('_'));
    if (!isHidden && wanted(name)) yield name;
  }
}
