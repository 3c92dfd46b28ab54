import type { FileSpan, Span } from '../text/span';

export type SymbolKind =
  | 'module'
  | 'class'
  | 'interface'
  | 'struct'
  | 'enum'
  | 'enum-member'
  | 'alias'
  | 'template'
  | 'type-parameter'
  /** A block of class extension methods. */
  | 'extension'
  | 'function'
  | 'method'
  | 'constructor'
  | 'operator'
  | 'field'
  | 'variable'
  | 'constant'
  | 'parameter'
  | 'local'
  | 'label';

const TYPE_KINDS: ReadonlySet<SymbolKind> = new Set(['class', 'interface', 'struct', 'enum']);
const CALLABLE_KINDS: ReadonlySet<SymbolKind> = new Set(['function', 'method', 'constructor', 'operator']);

export const isType = (kind: SymbolKind): boolean => TYPE_KINDS.has(kind);
export const isCallable = (kind: SymbolKind): boolean => CALLABLE_KINDS.has(kind);

/** Anything that has a name. Its spans follow edits inside bodies; any other edit replaces the symbol. */
export interface CodeSymbol {
  readonly name: string;
  readonly kind: SymbolKind;
  /** Empty for what the compiler supplies and no source declares. */
  readonly path: string;
  readonly nameSpan: Span;
  /** The whole declaration, with its body. */
  readonly span: Span;
}

/** The same for one declaration however it was reached: in any instance of a generic, and from any project. */
export function symbolKey({ path, nameSpan, name }: CodeSymbol): string {
  return path ? `${path}:${nameSpan.start}` : name;
}

export function nameLocation({ path, nameSpan }: CodeSymbol): FileSpan {
  return { path, start: nameSpan.start, end: nameSpan.end };
}

/** A piece of a doc comment. It is plain text, never markup; only `backticks` around inline code mean anything. */
export interface DocBlock {
  readonly kind: 'paragraph' | 'heading' | 'item' | 'code';
  readonly text: string;
}

export interface ParameterDescription {
  readonly name: string;
  /** Where the parameter stands in the signature. */
  readonly span: Span;
}

/** What people are told about a symbol. */
export interface SymbolDescription {
  readonly fullName: string;
  /** The declaration on one line, as source text. */
  readonly signature: string;
  /** With the receiver, for an extension method; without it, for a member or a class extension's method. */
  readonly parameters?: readonly ParameterDescription[];
  /** The type of a value, or what a function returns. */
  readonly type?: string;
  /** The type or class extension that declares it. */
  readonly owner?: string;
  /** The module or file that declares it, as one would import it. */
  readonly module: string;
  /** The extended type, for an extension. */
  readonly receiver?: string;
  /** Set for a class extension's method, which is chosen by the receiver's runtime type. */
  readonly dispatchesAtRunTime?: boolean;
}

export interface OutlineEntry {
  readonly symbol: CodeSymbol;
  readonly children: readonly OutlineEntry[];
}

/** One extension, as listings show it. */
export interface ExtensionListing {
  readonly symbol: CodeSymbol;
  /** The extended type as it is shown, and its declaration where it has one. */
  readonly receiver: string;
  readonly receiverSymbol?: CodeSymbol;
  /** Equal for two extensions of one type exactly when every call that fits one fits the other equally well. */
  readonly clashKey: string;
  /** Real members of the extended type that it repeats. */
  readonly repeats: readonly CodeSymbol[];
}
