import type { FileEdit, TextEdit } from '../text/edits';
import type { Span } from '../text/span';
import type { Origin } from './resolution';
import type { CodeSymbol, SymbolKind } from './symbols';

/** How near a suggestion is to the cursor, the nearest first. */
export const NEARNESS = ['local', 'member', 'extension', 'visible', 'keyword', 'uncertain', 'unimported'] as const;
export type Nearness = (typeof NEARNESS)[number];

export interface Suggestion {
  readonly name: string;
  readonly kind: SymbolKind | 'keyword' | 'file' | 'folder';
  readonly nearness: Nearness;
  readonly symbol?: CodeSymbol;
  /** Set after a dot. */
  readonly origin?: Origin;
  /** What to write in place of the name, such as a qualified name where the bare one would clash. */
  readonly insertText?: string;
  /** The edits that import it, in this file unless they name another. Called for the one suggestion that the user looks at. */
  readonly importEdits?: () => readonly (TextEdit | FileEdit)[];
}

/** Says which names the caller wants. Its fields let a language with very many names pass over most of them. */
export interface NameFilter {
  (name: string): boolean;
  /** Every name that passes holds these letters, in some case. Those that start with them are the likeliest. */
  readonly letters?: string;
  /** How many of one nearness the caller shows. One more tells it that the list is incomplete. */
  readonly most?: number;
}

export interface Suggestions {
  /** What the user has typed of the name, up to the cursor. */
  readonly typed: Span;
  /** Set when typing more can bring in names that are left out now. */
  readonly partial?: boolean;
  /**
   * The suggestions whose names pass `wanted`, the nearest first. The caller stops once it has enough, so costly
   * ones belong at the end of a generator. Overloads of one name and origin in one module count once.
   */
  matching(wanted: NameFilter): Iterable<Suggestion>;
}
