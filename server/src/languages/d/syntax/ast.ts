// The D syntax tree. Nodes are plain objects with no parent links, and no node is shared.
// A part that half-typed code lacks is a `Missing` expression or a `Name` with empty text; both have empty spans.
import type { Declaration, DeclarationPart } from './ast-declarations';
import type { Expression, ExpressionPart } from './ast-expressions';
import type { Statement, StatementPart } from './ast-statements';

export * from './ast-declarations';
export type * from './ast-expressions';
export type * from './ast-statements';

export interface NodeOf<Kind extends string> {
  readonly kind: Kind;
  /** Offsets move in place when a body before them is edited. */
  start: number;
  end: number;
}

/** A name that is declared or selected. A name that is looked up in scope is an `Identifier`. */
export interface Name extends NodeOf<'Name'> {
  readonly text: string;
}

export interface SyntaxProblem {
  start: number;
  end: number;
  readonly code: 'syntax-error' | 'limit-exceeded';
  readonly message: string;
}

export type Node = Name | Declaration | DeclarationPart | Statement | StatementPart | Expression | ExpressionPart;
