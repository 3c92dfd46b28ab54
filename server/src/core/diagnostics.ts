import type { FileEdit } from '../text/edits';
import type { Span } from '../text/span';
import type { CodeSymbol } from './symbols';

export type Severity = 'error' | 'warning' | 'information' | 'hint';

/** Every code, with its usual severity. docs/diagnostics.md explains each. */
export const DEFAULT_SEVERITIES = {
  'ambiguous-call': 'error',
  'duplicate-identifier': 'error',
  'ambiguous-identifier': 'error',
  'ambiguous-function': 'warning',
  'extension-clash': 'warning',
  'unknown-member': 'error',
  'unknown-identifier': 'error',
  'no-matching-overload': 'error',
  'inaccessible-member': 'error',
  'invalid-extension': 'error',
  'invalid-override': 'error',
  'conflicting-base': 'error',
  'extension-not-a-type': 'error',
  'cyclic-import': 'error',
  'cyclic-inheritance': 'error',
  'unresolved-import': 'error',
  'import-case': 'warning',
  'unreadable-file': 'error',
  'invalid-configuration': 'error',
  'cannot-lower': 'error',
  'syntax-error': 'error',
  'limit-exceeded': 'error',
} as const satisfies Record<string, Severity>;

export type DiagnosticCode = keyof typeof DEFAULT_SEVERITIES;

export interface Fix {
  readonly title: string;
  readonly edits: readonly FileEdit[];
}

/** Holds a symbol, not a place, so it stays right when an edit in another file moves the symbol. */
export interface RelatedSymbol {
  readonly symbol: CodeSymbol;
  readonly message: string;
}

export interface Diagnostic extends Span {
  readonly code: DiagnosticCode;
  readonly message: string;
  /** Only where it differs from the code's usual severity. */
  readonly severity?: Severity;
  readonly related?: readonly RelatedSymbol[];
  /** Called only when someone asks for fixes, since finding an import or a spelling takes time. */
  readonly fixes?: () => readonly Fix[];
}

export function severityOf(diagnostic: Diagnostic): Severity {
  return diagnostic.severity ?? DEFAULT_SEVERITIES[diagnostic.code];
}

/** "a", "a and b", "a, b and c". */
export function listInWords(words: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

/** "1 error", "2 errors". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
