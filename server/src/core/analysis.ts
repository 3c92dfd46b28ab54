import type { SourceFile } from '../text/source-file';
import type { Span } from '../text/span';
import type { TextChange } from '../text/text-change';
import type { Suggestions } from './completions';
import type { Diagnostic } from './diagnostics';
import type { Lowering } from './lowering';
import type { CallSite, ImportLink, Occurrence } from './occurrences';
import type { Rewrites } from './rewrites';
import type { CodeSymbol, DocBlock, ExtensionListing, OutlineEntry, SymbolDescription } from './symbols';

/**
 * Whose diagnostics an edit can change:
 * - `file`: only the edited file's. Every symbol outside the edited body stays valid.
 * - `dependents`: also those of the files that depend on it, directly or not.
 * - `everything`: any file's, as when an include or a module name changes.
 */
export type Reach = 'file' | 'dependents' | 'everything';

/** `missing-module`: it cannot resolve, because the receiver's type comes from a module that is not there. */
export type AccessResult = 'resolved' | 'unresolved' | 'missing-module';
export type AccessRecorder = (name: Span, result: AccessResult) => void;

/** The SDK or standard library in use. */
export interface Library {
  /** Undefined when none was found. */
  readonly path: string | undefined;
  /** A few words for a status bar. */
  readonly summary: string;
  /** What is missing or wrong, and how to put it right. Shown once, in place of a warning on every import. */
  readonly notice?: string;
}

/**
 * One language's understanding of one project. Every method loads what it needs, takes any file and any offset, and
 * answers on half-typed code. A change of settings makes a new analysis.
 */
export interface Analysis {
  /** A file that the host has handed out has new text. */
  fileEdited(file: SourceFile, change: TextChange): Reach;
  /** Files were created or deleted, or turned readable or unreadable. The host already shows the new state. */
  filesCreatedOrDeleted(paths: readonly string[]): void;
  /** Loads ahead what requests would otherwise load, in steps of a few milliseconds. May be dropped at any step. */
  warmUp(): Iterable<void>;
  /** The files whose declarations this one sees directly: imports, includes, and the file that includes it. */
  dependencies(path: string): readonly string[];
  library(): Library;
  /** Whether the file belongs to the SDK, the standard library or a fetched package, and so must not be edited. */
  isLibraryFile(path: string): boolean;

  /** A file's diagnostics, in steps of about one body each. Dropped at any step when a file changes. */
  check(path: string, recordAccess?: AccessRecorder): Iterable<readonly Diagnostic[]>;

  /** The name that the cursor touches. Analyses no body but the one that holds it. */
  occurrenceAt(path: string, offset: number): Occurrence | undefined;
  /** Every name in a span, in order, in inactive branches too. */
  occurrences(path: string, span: Span): Iterable<Occurrence>;
  suggestions(path: string, offset: number): Suggestions | undefined;
  /** The innermost call whose argument list holds the cursor. */
  callAt(path: string, offset: number): CallSite | undefined;
  calls(path: string, span: Span): Iterable<CallSite>;
  importLinks(path: string): readonly ImportLink[];
  inactiveSpans(path: string): readonly Span[];

  /** The declarations outside bodies. */
  outline(path: string): readonly OutlineEntry[];
  extensionsIn(path: string): readonly ExtensionListing[];
  /** The files of installed modules that could declare extensions, and may lie outside the workspace. */
  installedFiles?(): Iterable<string>;

  /** `seenFrom` is the file of the reader: a full name can depend on what else is visible there. */
  describe(symbol: CodeSymbol, seenFrom?: string): SymbolDescription;
  documentation(symbol: CodeSymbol): readonly DocBlock[];
  /** Whether it is declared to be an extension, as against a plain function that a dot can call. Cheap. */
  isExtension(symbol: CodeSymbol): boolean;
  /** The declaration of a value's type, or of what a function returns; for an array or pointer, of its element. */
  typeDeclaration(symbol: CodeSymbol): CodeSymbol | undefined;
  /** The direct bases of a type or class extension. */
  supertypes(symbol: CodeSymbol): readonly CodeSymbol[];
  /** The nearest methods that this one overrides or implements. */
  overridden(symbol: CodeSymbol): readonly CodeSymbol[];
  /**
   * Other declarations that are the same thing to the programmer, and so are renamed with it: its twins in other
   * conditional branches, or the members of an eponymous template.
   */
  twins(symbol: CodeSymbol): readonly CodeSymbol[];
  /** Why its name cannot change although it is the user's own, as when a linker or the runtime looks it up. */
  whyNameIsFixed(symbol: CodeSymbol): string | undefined;
  /** Why the compiler would not let it have a name, where no diagnostic would say so. `namesakes` have that name. */
  whyNameIsTaken?(symbol: CodeSymbol, name: string, namesakes: readonly CodeSymbol[]): string | undefined;

  readonly rewrites: Rewrites;
  readonly lowering: Lowering;
}
