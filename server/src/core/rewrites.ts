import type { FileEdit } from '../text/edits';

export interface Rewrite {
  /** What it is about, for the action's title: a name, or a list of them. */
  readonly subject: string;
  readonly edits: readonly FileEdit[];
}

export interface CallRewrite extends Rewrite {
  /** Where the called name starts, before and after the edits, so the caller can confirm that it means the same. */
  readonly nameBefore: number;
  readonly nameAfter: number;
}

/** The rewrite applies here in principle, and would not be safe. */
export interface Refusal {
  /** A whole sentence. */
  readonly refused: string;
}

/**
 * A language's spelling of each refactoring at a cursor; undefined where it does not apply.
 * Edits keep the file's indentation and line ends.
 */
export interface Rewrites {
  toDotCall(path: string, offset: number): CallRewrite | Refusal | undefined;
  toFunctionCall(path: string, offset: number): CallRewrite | Refusal | undefined;
  /** Only in a language where a function has to be declared an extension. */
  toExtension?(path: string, offset: number): Rewrite | Refusal | undefined;
  /** Rewrites the declaration alone. The caller turns its dot calls into function calls. */
  toPlainFunction?(path: string, offset: number): Rewrite | Refusal | undefined;
  /** Declares the extension that the unknown member at the cursor asks for. */
  createExtension(path: string, offset: number): Rewrite | undefined;
  /** Adds the abstract and interface methods that the type at the cursor lacks. */
  implementMissing(path: string, offset: number): Rewrite | undefined;
  /** One rewrite for each subclass that does not yet override the class extension method at the cursor. */
  overrideFor?(path: string, offset: number): readonly Rewrite[];
}
