import type { Span } from '../../../text/span';
import type { ParseError } from './ast';
import type { Expression, Name, TypeNode } from './ast-expressions';
import type { Statement } from './ast-statements';

export type Declaration = Routine | TypeDeclaration | EnumDeclaration | Variables | ExternBlock;

/** From the `Private` or like word in force. `Private Internal` counts as `internal`. */
export type Visibility = 'public' | 'protected' | 'private' | 'internal';

export type Modifier = 'abstract' | 'final' | 'override' | 'default' | 'export' | 'inline' | 'nodebug' | 'property';

/** `name` or `name="value"`, between braces. */
export interface MetadataEntry extends Span {
  readonly kind: 'MetadataEntry';
  readonly name: Name;
  readonly value: Expression | undefined;
}

export interface TypeParameter extends Span {
  readonly kind: 'TypeParameter';
  readonly name: Name;
}

/** One part of a `Where` clause: `T Extends A And B`, or `T Is Numeric`. */
export interface Constraint {
  readonly parameter: Name;
  readonly bounds: readonly TypeNode[];
  readonly capability: Name | undefined;
}

export interface Parameter extends Span {
  readonly kind: 'Parameter';
  /** May be `Self`. */
  readonly name: Name;
  /** In `p Extends TPlayer`, the extended type. Undefined where none is written. */
  readonly type: TypeNode | undefined;
  /** The word `Extends`. It is read on any parameter, so that a misplaced one can be explained. */
  readonly extendsKeyword: Span | undefined;
  readonly byReference: boolean;
  readonly staticArray: boolean;
  readonly defaultValue: Expression | undefined;
}

/** `Extends TShape` after a parameter list. The span starts at the word. */
export interface TrailingExtends extends Span {
  readonly type: TypeNode;
}

/** From the end of a routine's header to the start of its closing words. Read it with `parseBody`. */
export interface Body extends Span {
  readonly kind: 'Body';
  /** Always present for a nested routine or a function literal, whose errors belong to what encloses it. */
  readonly parsed: ParsedBody | undefined;
}

export interface ParsedBody {
  readonly statements: readonly Statement[];
  readonly errors: readonly ParseError[];
}

/** A function or a method. */
export interface Routine extends Span {
  readonly kind: 'Routine';
  readonly keyword: 'function' | 'method';
  /** `New` and `Delete` are ordinary names here. An operator's name is its symbol: `+`, `[]`, `[]=`, `:+`, `mod`. */
  readonly name: Name;
  readonly isOperator: boolean;
  readonly visibility: Visibility;
  readonly typeParameters: readonly TypeParameter[];
  readonly constraints: readonly Constraint[];
  readonly returnType: TypeNode | undefined;
  readonly parameters: readonly Parameter[];
  /** With its parentheses. */
  readonly parameterList: Span;
  readonly trailingExtends: TrailingExtends | undefined;
  readonly modifiers: readonly Modifier[];
  readonly metadata: readonly MetadataEntry[];
  /** Declared inside `Extern`. */
  readonly external: boolean;
  readonly headerEnd: number;
  /** Undefined when it is abstract, external or an interface's without `Default`. */
  readonly body: Body | undefined;
  /** Where `?` branches give one body several headers: on the last header, the earlier ones, which are its siblings. */
  readonly alternatives: readonly Routine[];
  /** On each of those earlier headers, the last one, which holds the shared body. */
  readonly continuedBy: Routine | undefined;
}

export interface TypeDeclaration extends Span {
  readonly kind: 'TypeDeclaration';
  readonly keyword: 'type' | 'interface' | 'struct';
  readonly name: Name;
  readonly visibility: Visibility;
  readonly typeParameters: readonly TypeParameter[];
  readonly constraints: readonly Constraint[];
  /** After `Extends`; an interface may have several. `Extends Null` gives none. */
  readonly bases: readonly TypeNode[];
  readonly interfaces: readonly TypeNode[];
  readonly modifiers: readonly Modifier[];
  readonly metadata: readonly MetadataEntry[];
  readonly external: boolean;
  readonly headerEnd: number;
  readonly members: readonly Declaration[];
  /** An `Include` stands among the members, as the legacy compiler allows. What it brings is not known. */
  readonly includesMembers: boolean;
  /** Where `End Type` starts, if it is there. */
  readonly closerStart: number | undefined;
  /** As for a routine: the last of several headers holds the members that they share. */
  readonly alternatives: readonly TypeDeclaration[];
  readonly continuedBy: TypeDeclaration | undefined;
}

export interface EnumMember extends Span {
  readonly kind: 'EnumMember';
  readonly name: Name;
  readonly value: Expression | undefined;
}

export interface EnumDeclaration extends Span {
  readonly kind: 'EnumDeclaration';
  readonly name: Name;
  readonly visibility: Visibility;
  readonly baseType: TypeNode | undefined;
  readonly flags: boolean;
  readonly headerEnd: number;
  readonly members: readonly EnumMember[];
}

/** `ThreadedGlobal` counts as `global`. */
export type Storage = 'local' | 'global' | 'const' | 'field';

export interface Variable extends Span {
  readonly kind: 'Variable';
  readonly storage: Storage;
  readonly visibility: Visibility;
  readonly name: Name;
  /** Undefined where none is written. */
  readonly type: TypeNode | undefined;
  /** Declared with `:=`, so it has the type of its initializer. */
  readonly inferred: boolean;
  /** Undefined in `Extern`, where `= "name"` gives the linker's name. */
  readonly initializer: Expression | undefined;
  readonly readOnly: boolean;
  readonly staticArray: boolean;
  readonly external: boolean;
  readonly metadata: readonly MetadataEntry[];
}

/** `Local a:Int = 1, b:String`. */
export interface Variables extends Span {
  readonly kind: 'Variables';
  readonly storage: Storage;
  readonly variables: readonly Variable[];
}

/** Its members belong to the scope around it. It holds another block where `?` branches give it several headers. */
export interface ExternBlock extends Span {
  readonly kind: 'ExternBlock';
  readonly members: readonly Statement[];
}
