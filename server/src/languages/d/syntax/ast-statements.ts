import type { Declaration, Expression, Name, NodeOf, Parameter, SyntaxProblem } from './ast';

export interface Block extends NodeOf<'Block'> {
  readonly statements: readonly Statement[];
}

export interface ParsedBody {
  readonly block: Block;
  readonly problems: readonly SyntaxProblem[];
}

/** The braces of a function, contract, invariant or unit test. `SyntaxTree.block` gives what is inside them. */
export interface Body extends NodeOf<'Body'> {
  /** Filled on demand and dropped again, except in a body that lies inside another, which always has it. */
  parsed: ParsedBody | undefined;
}

/** A string mixin, `mixin("...");`, is a `MixinDeclaration` and not one of these. */
export interface ExpressionStatement extends NodeOf<'ExpressionStatement'> {
  readonly expression: Expression;
}

/** A `Parameter` is the variable of `if (auto x = value)`, with the value as its `defaultValue`. */
export type Test = Expression | Parameter;

/** An else-if chain runs through `otherwise`, to any depth. */
export interface If extends NodeOf<'If'> {
  readonly test: Test;
  readonly then: Statement;
  readonly otherwise: Statement | undefined;
}

/** `while (test) body` or `do body while (test);`. */
export interface While extends NodeOf<'While' | 'DoWhile'> {
  readonly test: Test;
  readonly body: Statement;
}

export interface For extends NodeOf<'For'> {
  readonly initializer: Statement | undefined;
  readonly test: Expression | undefined;
  readonly step: Expression | undefined;
  readonly body: Statement;
}

export interface Foreach extends NodeOf<'Foreach'> {
  readonly reverse: boolean;
  readonly variables: readonly Parameter[];
  /** An `Interval` in `foreach (i; 0 .. n)`. */
  readonly source: Expression;
  readonly body: Statement;
}

export interface Switch extends NodeOf<'Switch'> {
  readonly final: boolean;
  readonly test: Test;
  readonly body: Statement;
}

/** `default:` has no values, and `case 1: .. case 9:` one `Interval`. The statements run up to the next case. */
export interface Case extends NodeOf<'Case'> {
  readonly values: readonly Expression[];
  readonly statements: readonly Statement[];
}

export interface Return extends NodeOf<'Return'> {
  readonly value: Expression | undefined;
}

export interface Jump extends NodeOf<'Jump'> {
  readonly keyword: 'break' | 'continue' | 'goto';
  readonly label: Name | undefined;
  /** The value in `goto case value;`. */
  readonly value: Expression | undefined;
}

export interface Labeled extends NodeOf<'Labeled'> {
  readonly name: Name;
  readonly statement: Statement | undefined;
}

export interface With extends NodeOf<'With'> {
  readonly subject: Test;
  readonly body: Statement;
}

/** `synchronized (arguments) body`, `scope (exit) body`, or `pragma(name, arguments) body`. */
export interface Guarded extends NodeOf<'Guarded'> {
  readonly keyword: 'synchronized' | 'scope' | 'pragma';
  readonly arguments: readonly Expression[];
  readonly body: Statement | undefined;
}

export interface Catch extends NodeOf<'Catch'> {
  readonly parameter: Parameter | undefined;
  readonly body: Statement;
}

export interface Try extends NodeOf<'Try'> {
  readonly body: Statement;
  readonly catches: readonly Catch[];
  readonly finalizer: Statement | undefined;
}

/** Inline assembly, whose instructions are not parsed. */
export type Asm = NodeOf<'Asm'>;

/** `throw x;` is an `ExpressionStatement` with a `Unary`, and a lone `;` is an empty `Block`. */
export type Statement =
  | Declaration
  | Block
  | ExpressionStatement
  | If
  | While
  | For
  | Foreach
  | Switch
  | Case
  | Return
  | Jump
  | Labeled
  | With
  | Guarded
  | Try
  | Asm;

export type StatementPart = Body | Catch;
