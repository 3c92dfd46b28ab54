import type { Span } from '../../../text/span';
import type { Declaration, Variable } from './ast-declarations';
import type { ArithmeticOperator, Expression, Name } from './ast-expressions';

/** A block whose closing words are missing ends where the text that could belong to it ends. */
export type Statement =
  | Declaration
  | ModuleDirective
  | FileDirective
  | ExpressionStatement
  | Assignment
  | If
  | Select
  | Loop
  | For
  | Try
  | Using
  | Jump
  | Label
  | Command;

/** `Import brl.map`, `Framework brl.standardio` or `Module game.xml`. */
export interface ModuleDirective extends Span {
  readonly kind: 'ModuleDirective';
  readonly keyword: 'import' | 'framework' | 'module';
  /** At least one. */
  readonly names: readonly Name[];
}

/** `Import "file.bmx"`, `Include "file.bmx"` or `Incbin "logo.png"`. An import may also name C code or an option. */
export interface FileDirective extends Span {
  readonly kind: 'FileDirective';
  readonly keyword: 'import' | 'include' | 'incbin';
  readonly path: string;
  /** Without the quotes. */
  readonly pathSpan: Span;
}

/** Nearly always a `Call`. */
export interface ExpressionStatement extends Span {
  readonly kind: 'ExpressionStatement';
  readonly expression: Expression;
}

export interface Assignment extends Span {
  readonly kind: 'Assignment';
  readonly target: Expression;
  /** The `+` of `:+`. Undefined for `=`. */
  readonly operator: ArithmeticOperator | undefined;
  readonly value: Expression;
}

/** The statements of an `Else`, `Default`, `Try`, `Finally` or `Do` part. Like every part, it runs up to the next. */
export interface Clause extends Span {
  readonly kind: 'Clause';
  readonly statements: readonly Statement[];
}

export interface IfBranch extends Span {
  readonly kind: 'IfBranch';
  readonly condition: Expression;
  readonly statements: readonly Statement[];
}

export interface If extends Span {
  readonly kind: 'If';
  /** The `If` and each `Else If`. */
  readonly branches: readonly IfBranch[];
  readonly otherwise: Clause | undefined;
  readonly singleLine: boolean;
}

export interface CaseClause extends Span {
  readonly kind: 'CaseClause';
  /** Empty for `Default`. */
  readonly values: readonly Expression[];
  readonly statements: readonly Statement[];
}

export interface Select extends Span {
  readonly kind: 'Select';
  readonly subject: Expression;
  readonly cases: readonly CaseClause[];
}

export interface Loop extends Span {
  readonly kind: 'Loop';
  readonly keyword: 'while' | 'repeat';
  /** Undefined for `Forever`. */
  readonly condition: Expression | undefined;
  readonly statements: readonly Statement[];
}

export interface For extends Span {
  readonly kind: 'For';
  /** What `For Local` declares: several in `For Local key, value = EachIn map`. They have no initializer. */
  readonly variables: readonly Variable[];
  /** The counter of a loop without `Local`. */
  readonly target: Expression | undefined;
  readonly style: 'to' | 'until' | 'eachin';
  /** The first value, or the collection. */
  readonly from: Expression;
  readonly to: Expression | undefined;
  readonly step: Expression | undefined;
  readonly statements: readonly Statement[];
}

export interface CatchClause extends Span {
  readonly kind: 'CatchClause';
  readonly variable: Variable;
  readonly statements: readonly Statement[];
}

export interface Try extends Span {
  readonly kind: 'Try';
  readonly attempt: Clause;
  readonly catches: readonly CatchClause[];
  readonly finally: Clause | undefined;
}

export interface Using extends Span {
  readonly kind: 'Using';
  /** The declarations before `Do`, which are in scope after it. */
  readonly resources: readonly Statement[];
  readonly block: Clause | undefined;
}

export interface Jump extends Span {
  readonly kind: 'Jump';
  readonly keyword: 'exit' | 'continue' | 'goto' | 'restoredata';
  readonly label: Name | undefined;
}

/** `#name`, before a loop or data. */
export interface Label extends Span {
  readonly kind: 'Label';
  readonly name: Name;
}

/** A keyword with its operands, if any. `ReadData` writes to them. */
export interface Command extends Span {
  readonly kind: 'Command';
  readonly keyword: 'return' | 'throw' | 'assert' | 'release' | 'end' | 'defdata' | 'readdata' | 'yield' | 'yield from';
  readonly operands: readonly Expression[];
}
