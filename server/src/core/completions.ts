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

export interface Suggestions {
  /** What the user has typed of the name, up to the cursor. */
  readonly typed: Span;
  /** Set when typing more can bring in names that are left out now. */
  readonly partial?: boolean;
  /**
   * The suggestions whose names pass `wanted`, the nearest first. The caller stops once it has enough, so costly
   * ones belong at the end of a generator. Overloads of one name and origin in one module count once.
   */
  matching(wanted: (name: string) => boolean): Iterable<Suggestion>;
}
