// The BlitzMax syntax tree. Every node is a plain object with `kind`, `start` and `end`.
import type { Span } from '../../../text/span';
import type {
  Body,
  Declaration,
  EnumMember,
  MetadataEntry,
  Parameter,
  TypeParameter,
  Variable,
} from './ast-declarations';
import type { Expression, Name, TypeNode } from './ast-expressions';
import type { CaseClause, CatchClause, Clause, IfBranch, Statement } from './ast-statements';

export type * from './ast-declarations';
export type * from './ast-expressions';
export type * from './ast-statements';

export type Node =
  | SyntaxTree
  | Statement
  | Declaration
  | Expression
  | TypeNode
  | Name
  | Body
  | Variable
  | Parameter
  | TypeParameter
  | EnumMember
  | MetadataEntry
  | IfBranch
  | CaseClause
  | CatchClause
  | Clause;

export interface ParseError extends Span {
  readonly code: 'syntax-error' | 'limit-exceeded';
  readonly message: string;
}

/** A `?` line, without its line break. It governs the text from its end to the next `?` line. */
export interface Conditional extends Span {
  /** Made of `Identifier`, `Literal`, `Parenthesized`, `Unary` and `Binary`. Undefined for a bare `?`. */
  readonly condition: Expression | undefined;
}

/** One file. An edit inside a body updates it in place. */
export interface SyntaxTree extends Span {
  readonly kind: 'File';
  readonly text: string;
  /** Undefined when the file has no such line. */
  readonly mode: 'strict' | 'superstrict' | undefined;
  /** Directives, declarations and the main program, in source order. */
  readonly statements: readonly Statement[];
  /** Every `?` line in order, those inside bodies too. They are not among the statements. */
  readonly conditionals: readonly Conditional[];
  /** The bodies that are parsed on demand, in order: those of routines that lie in no other routine. */
  readonly bodies: readonly Body[];
  /** The errors outside `bodies`. */
  readonly errors: readonly ParseError[];
  /** Whether the end of some body had to be guessed, because its closing words are missing. */
  readonly guessedBodyEnd: boolean;
}
