import type { TextEdit } from '../text/edits';
import type { SourceFile } from '../text/source-file';
import type { Span } from '../text/span';
import type { Analysis } from './analysis';
import type { Host } from './host';

export interface SettingSpec {
  readonly type: 'path' | 'paths' | 'words';
  /** Another extension's editor setting, read when ours is not set. */
  readonly fallback?: string;
}

export interface Fold extends Span {
  /** A `block` runs from its opening line through its closing word or bracket, whose line stays visible. */
  readonly kind: 'block' | 'comment' | 'imports' | 'region';
}

export interface FormatOptions {
  /** One level of indentation. */
  readonly indent: string;
}

/** What needs one file's text and nothing else. */
export interface Syntax {
  readonly caseSensitive: boolean;
  /** What follows a parameter's name in a call, in a language with named arguments. */
  readonly namedArgumentMark?: string;
  /** Why `name` cannot name a declaration, as a whole sentence. */
  whyInvalidName(name: string): string | undefined;
  /** In any order. The caller leaves out those that lie within one line. */
  folds(file: SourceFile): Iterable<Fold>;
  /** The syntax around an offset, the innermost first. */
  enclosingSpans(file: SourceFile, offset: number): readonly Span[];
  /** Small edits in order, each within one line, so that any range of them can be applied alone. */
  format?(file: SourceFile, options: FormatOptions): readonly TextEdit[];
}

export interface Language {
  /** The editor's language id, which also names its section in graft.json and in the editor's settings. */
  readonly id: string;
  readonly displayName: string;
  /** With the dot, in lower case. */
  readonly suffixes: readonly string[];
  /** Names of files that describe a project. A change to one makes a new analysis. */
  readonly projectFileNames: readonly string[];
  readonly settings: Readonly<Record<string, SettingSpec>>;
  /** Characters after which an editor should ask for completion. */
  readonly completionTriggers: readonly string[];
  readonly syntax: Syntax;
  analyse(host: Host): Analysis;
}
