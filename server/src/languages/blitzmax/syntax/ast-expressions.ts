import type { Span } from '../../../text/span';
import type { Parameter, Routine } from './ast-declarations';

/** A bare word, without its sigil. A name that is still to be typed is empty, in text and in span. */
export interface Name extends Span {
  readonly kind: 'Name';
  readonly text: string;
  /** The text in lower case, interned. */
  readonly key: string;
}

export type TypeNode = NamedType | ArrayType | PointerType | FunctionType;

/**
 * `Int`, `TMap`, `brl.map.TMap`, `TList<Int>`. `Closure<Int(a:Int)>` is a name with one function type as its argument.
 */
export interface NamedType extends Span {
  readonly kind: 'NamedType';
  readonly qualifier: readonly Name[];
  /** For a sigil, the type that it stands for (`String` for `$`, `$z` and `$w`), with the sigil's span. */
  readonly name: Name;
  readonly typeArguments: readonly TypeNode[];
  /** As written, in lower case: `%`, `%%`, `#`, `!`, `@`, `@@`, `$`, `$z` or `$w`. */
  readonly sigil: string | undefined;
}

/** `Int[]`, `Int[,]`, or with sizes in a declaration: `Local grid:Int[4, 4]`. */
export interface ArrayType extends Span {
  readonly kind: 'ArrayType';
  /** Undefined where no type is written, as in `Local cells[10]`. */
  readonly element: TypeNode | undefined;
  readonly rank: number;
  readonly sizes: readonly Expression[];
}

export interface PointerType extends Span {
  readonly kind: 'PointerType';
  /** Undefined where no type is written, as in `address Ptr`. */
  readonly target: TypeNode | undefined;
}

/** The type in `compare:Int(a:Object, b:Object)` or `callback()`. */
export interface FunctionType extends Span {
  readonly kind: 'FunctionType';
  /** The offset of `(`. */
  readonly open: number;
  readonly returnType: TypeNode | undefined;
  readonly parameters: readonly Parameter[];
}

export type Expression =
  | Missing
  | Literal
  | Identifier
  | SelfExpression
  | SuperExpression
  | Member
  | Call
  | Index
  | Slice
  | Range
  | Unary
  | Binary
  | Cast
  | TypeExpression
  | New
  | ArrayLiteral
  | Parenthesized
  | FunctionLiteral;

/** An omitted argument, or the place of an expression that could not be read. Its span is empty. */
export interface Missing extends Span {
  readonly kind: 'Missing';
}

export interface Literal extends Span {
  readonly kind: 'Literal';
  /** `True` and `False` are `boolean`. */
  readonly literal: 'integer' | 'float' | 'string' | 'boolean' | 'null' | 'pi';
  /** The type in `1:Long` or `1.5!`. */
  readonly annotation: TypeNode | undefined;
}

/** A name on its own. `Object`, `String` and the number types are identifiers before a dot: `String.FromInt(1)`. */
export interface Identifier extends Span {
  readonly kind: 'Identifier';
  readonly name: Name;
  /** Written `.Name`, which looks among the globals alone. */
  readonly global: boolean;
  /** The type in `title$` or `count:Int`. It declares a variable in a file that is not strict. */
  readonly annotation: TypeNode | undefined;
  /** As in `Map<Int, String>(values)` or `Optional<Int>.Empty()`. */
  readonly typeArguments: readonly TypeNode[];
}

export interface SelfExpression extends Span {
  readonly kind: 'Self';
}

export interface SuperExpression extends Span {
  readonly kind: 'Super';
  /** The interface in `Super<IShape>.Area()`. */
  readonly base: TypeNode | undefined;
}

/** `receiver.name` or `receiver.(a.b.name)`. Also `brl.map.CreateMap`, which syntax cannot tell from them. */
export interface Member extends Span {
  readonly kind: 'Member';
  readonly receiver: Expression;
  /** The offset of the dot. */
  readonly dot: number;
  /** The names before the last one in `.(a.b.name)`. Undefined when there are no parentheses. */
  readonly qualifier: readonly Name[] | undefined;
  readonly name: Name;
  readonly annotation: TypeNode | undefined;
  readonly typeArguments: readonly TypeNode[];
}

/**
 * A call, or a cast to a named type such as `TPlayer(thing)`. A statement that is only a name or a member is a call
 * with no parentheses and no arguments.
 */
export interface Call extends Span {
  readonly kind: 'Call';
  readonly callee: Expression;
  readonly arguments: readonly Expression[];
  /** The offset of `(`. Undefined in `Print "text"`. */
  readonly open: number | undefined;
  /** The offset of `)`. Undefined also when it is still to be typed. */
  readonly close: number | undefined;
}

export interface Index extends Span {
  readonly kind: 'Index';
  readonly receiver: Expression;
  readonly indices: readonly Expression[];
}

/** `receiver[from..to]`. */
export interface Slice extends Span {
  readonly kind: 'Slice';
  readonly receiver: Expression;
  readonly from: Expression | undefined;
  readonly to: Expression | undefined;
}

/** `from..to` as a value. */
export interface Range extends Span {
  readonly kind: 'Range';
  readonly from: Expression | undefined;
  readonly to: Expression | undefined;
}

/** `^` counts from the end, in a range. `Abs`, `Sgn`, `Min` and `Max` are ordinary calls unless written `Abs x`. */
export type UnaryOperator =
  | '+'
  | '-'
  | '~'
  | '^'
  | 'not'
  | 'varptr'
  | 'len'
  | 'asc'
  | 'chr'
  | 'abs'
  | 'sgn'
  | 'sizeof'
  | 'alignof'
  | 'stackalloc'
  | 'fieldoffset'
  | 'incbinptr'
  | 'incbinlen';

export interface Unary extends Span {
  readonly kind: 'Unary';
  readonly operator: UnaryOperator;
  /** May name a type after `SizeOf`. For `FieldOffset(T, name)` it is the member `T.name`. */
  readonly operand: Expression;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '^' | '&' | '|' | '~' | 'mod' | 'shl' | 'shr' | 'sar';
/** `=<`, `=>` and `><` are given in their usual spelling. */
export type BinaryOperator = ArithmeticOperator | '=' | '<>' | '<' | '>' | '<=' | '>=' | 'and' | 'or';

/** Chains lean left, and may be thousands deep. */
export interface Binary extends Span {
  readonly kind: 'Binary';
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

/** A cast that syntax alone reveals: `Int(x)`, `Int x`, `Byte Ptr(x)`, `TPlayer[](x)`. */
export interface Cast extends Span {
  readonly kind: 'Cast';
  readonly type: TypeNode;
  readonly operand: Expression;
}

/** A type where a value could stand, as in `SizeOf(Byte Ptr)`. */
export interface TypeExpression extends Span {
  readonly kind: 'TypeExpression';
  readonly type: TypeNode;
}

/**
 * `New TPlayer`, `New TPlayer(1)`, or `New Int[4]`, whose type is an array with sizes. The name may be a variable's or
 * `Self`. A constructor that calls another, `New(1)`, is instead a call of the identifier `New`.
 */
export interface New extends Span {
  readonly kind: 'New';
  readonly type: TypeNode;
  readonly arguments: readonly Expression[];
  readonly open: number | undefined;
  readonly close: number | undefined;
}

export interface ArrayLiteral extends Span {
  readonly kind: 'ArrayLiteral';
  readonly elements: readonly Expression[];
}

export interface Parenthesized extends Span {
  readonly kind: 'Parenthesized';
  readonly operand: Expression;
}

/** `Function:Int(value:Int) ... End Function` as a value. */
export interface FunctionLiteral extends Span {
  readonly kind: 'FunctionLiteral';
  /** Its name is empty. */
  readonly routine: Routine;
}
