import type { Span } from '../text/span';
import type { Resolution } from './resolution';
import type { CodeSymbol, SymbolDescription } from './symbols';

/** A name in the source, with what it means. The span holds the bare name: no sigil, no qualifier. */
export interface Occurrence extends Span {
  readonly role: 'declaration' | 'read' | 'write' | 'call';
  /** One symbol; several when it is ambiguous or undecided; none when it is unknown. */
  readonly targets: readonly CodeSymbol[];
  /** The declarations behind the targets, when those are only the names that an import gave them. */
  readonly originals?: readonly CodeSymbol[];
  /** For `receiver.name` and `receiver.(full.name)`. */
  readonly resolution?: Resolution;
  /** The receiver's type is unknown, as in a template, and a member of it would take the call from the targets. */
  readonly presumed?: boolean;
  /** The type that a value has here, where that says more than its declaration does. */
  readonly type?: () => string | undefined;
  /** Written as a keyword or under another name (`Self`, `New`, a renamed import), so a rename leaves it alone. */
  readonly indirect?: boolean;
}

export interface Argument extends Span {
  /** The parameter that it names, in a language with named arguments. */
  readonly name?: string;
}

/** A call, finished or not. */
export interface CallSite {
  /** An omitted or unfinished argument has an empty span, so that an index here is a position in the call. */
  readonly arguments: readonly Argument[];
  /** What the name could call, the likeliest first. */
  readonly overloads: readonly Overload[];
  /** Whether the first overload is certainly the one that runs. */
  readonly resolved: boolean;
}

export interface Overload {
  readonly symbol: CodeSymbol;
  /** Whether the receiver of a dot call fills the first described parameter. */
  readonly receiverIsFirstParameter: boolean;
  /** What to show where the symbol itself has no parameters, as a delegate variable or a struct has none. */
  readonly shownAs?: Pick<SymbolDescription, 'signature' | 'parameters'>;
}

/** An import, with the file that it leads to. */
export interface ImportLink extends Span {
  readonly target: string;
}
