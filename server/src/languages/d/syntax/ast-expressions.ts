// Types are expressions here, because D's grammar cannot tell them apart: `a.b!c[d]` has one shape wherever it stands,
// and only what its names mean says whether it is a type, a value or a symbol.
import type { Annotation, Block, Contract, Name, NodeOf, Parameter, TemplateParameter, Aggregate } from './ast';

export type Qualifier = 'const' | 'immutable' | 'shared' | 'inout';

export type Missing = NodeOf<'Missing'>;

export interface Identifier extends NodeOf<'Identifier'> {
  readonly text: string;
}

/** `.name`, which is looked up at module scope. */
export interface ModuleScoped extends NodeOf<'ModuleScoped'> {
  readonly name: Name;
}

/** `object.name`. In a half-typed `object.`, the name is empty and stands right after the dot. */
export interface Member extends NodeOf<'Member'> {
  readonly object: Expression;
  readonly name: Name;
}

/** `object.(a.b.name)`, with `a.b` as the qualifiers. */
export interface QualifiedMember extends NodeOf<'QualifiedMember'> {
  readonly object: Expression;
  readonly qualifiers: readonly Name[];
  readonly name: Name;
}

/** `template!argument` or `template!(arguments)`. In `items.map!f`, the template is the member `items.map`. */
export interface TemplateInstance extends NodeOf<'TemplateInstance'> {
  readonly template: Expression;
  readonly arguments: readonly Expression[];
}

/** `name: value` in an argument list. */
export interface NamedArgument extends NodeOf<'NamedArgument'> {
  readonly name: Name;
  readonly value: Expression;
}

export interface ArgumentList extends NodeOf<'ArgumentList'> {
  /** A half-typed `f(a, ` ends with a `Missing`. */
  readonly items: readonly Expression[];
  /** Whether it has its `)`. */
  readonly closed: boolean;
}

/** Also a construction such as `int(1)` or `Point(1, 2)`. */
export interface Call extends NodeOf<'Call'> {
  readonly callee: Expression;
  readonly arguments: ArgumentList;
}

/** `a[]`, `a[i, j]` and `a[i .. j]`, and equally the types `T[]`, `T[3]` and `T[Key]`. */
export interface Index extends NodeOf<'Index'> {
  readonly object: Expression;
  readonly indices: readonly Expression[];
}

/** `lower .. upper`, in an index or a `foreach`. */
export interface Interval extends NodeOf<'Interval'> {
  readonly lower: Expression;
  readonly upper: Expression;
}

export interface Literal extends NodeOf<'Literal'> {
  readonly literal: 'integer' | 'float' | 'character' | 'string';
  /** As written, with quotes and suffix. */
  readonly text: string;
}

/** `this`, `super`, `null`, `true`, `false`, `$`, and `__FILE__`, `__LINE__` and their like. */
export interface KeywordExpression extends NodeOf<'Keyword'> {
  readonly text: string;
}

/** `i"text $(part)"`. */
export interface Interpolation extends NodeOf<'Interpolation'> {
  readonly parts: readonly Expression[];
}

/** `key: value` in a map literal or an array initializer. */
export interface KeyValue extends NodeOf<'KeyValue'> {
  readonly key: Expression;
  readonly value: Expression;
}

export interface ArrayLiteral extends NodeOf<'ArrayLiteral'> {
  readonly elements: readonly Expression[];
}

/** `{ 1, y: 2 }` as an initializer. A named field is a `NamedArgument`. */
export interface StructInitializer extends NodeOf<'StructInitializer'> {
  readonly fields: readonly Expression[];
}

export interface Parenthesized extends NodeOf<'Parenthesized'> {
  readonly inner: Expression;
}

/** `&`, `*`, `-`, `+`, `!`, `~`, `++`, `--`, `delete` or `throw` before its operand. */
export interface Unary extends NodeOf<'Unary'> {
  readonly operator: string;
  readonly operand: Expression;
}

export interface Postfix extends NodeOf<'Postfix'> {
  readonly operator: string;
  readonly operand: Expression;
}

/** Any infix operator but an assignment: also `,`, `is`, `!is`, `in` and `!in`. Chains lean left, to any depth. */
export interface Binary extends NodeOf<'Binary'> {
  readonly operator: string;
  readonly left: Expression;
  readonly right: Expression;
}

/** `=`, `+=`, `~=` and their like. */
export interface Assignment extends NodeOf<'Assignment'> {
  readonly operator: string;
  readonly left: Expression;
  readonly right: Expression;
}

/** Chains run through `whenFalse`, to any depth. */
export interface Ternary extends NodeOf<'Ternary'> {
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** `cast(T) x` has a type; `cast(const) x` and `cast() x` have only qualifiers, as `Attribute` bits. */
export interface Cast extends NodeOf<'Cast'> {
  readonly type: Expression | undefined;
  readonly qualifiers: number;
  readonly operand: Expression;
}

/** `new T(arguments)`, `new T[n]` (whose type is an `Index`), `outer.new T`, or `new class Base { }`. */
export interface New extends NodeOf<'New'> {
  /** The object in `outer.new T`, or the place in `new (place) T`. */
  readonly context: Expression | undefined;
  /** An `Aggregate` is an anonymous class. */
  readonly type: Expression | Aggregate;
  readonly arguments: ArgumentList | undefined;
}

/** Every form of lambda. A parameter that is one bare name has that name and no type. */
export interface FunctionLiteral extends NodeOf<'FunctionLiteral'> {
  readonly keyword: 'function' | 'delegate' | undefined;
  readonly attributes: number;
  readonly returnType: Expression | undefined;
  readonly parameters: readonly Parameter[];
  readonly variadic: boolean;
  readonly contracts: readonly Contract[];
  readonly body: Block | Expression;
}

/** `is(type name : specialization, parameters)`. */
export interface Is extends NodeOf<'Is'> {
  readonly type: Expression;
  readonly name: Name | undefined;
  readonly relation: ':' | '==' | undefined;
  readonly specialization: Expression | undefined;
  /** Stands in place of a specialization: `struct`, `class`, `function`, `const`, `return`, `__parameters`, ... */
  readonly keyword: string | undefined;
  readonly parameters: readonly TemplateParameter[];
}

export interface Traits extends NodeOf<'Traits'> {
  readonly name: Name;
  readonly arguments: readonly Expression[];
}

/** A keyword with arguments. `typeof(return)` has the one argument `Keyword` "return". */
export interface Intrinsic extends NodeOf<'Intrinsic'> {
  readonly keyword: 'typeof' | 'typeid' | 'mixin' | 'import' | 'assert' | '__vector' | '__rvalue';
  readonly arguments: readonly Expression[];
}

/** `int`, `void` and their like. As an initializer, `void` leaves a variable uninitialized. */
export interface BasicType extends NodeOf<'BasicType'> {
  readonly text: string;
}

/** `const(T)`, or `const T` where no declaration takes the qualifier as its attribute. */
export interface QualifiedType extends NodeOf<'QualifiedType'> {
  readonly qualifier: Qualifier;
  readonly type: Expression;
}

export interface PointerType extends NodeOf<'PointerType'> {
  readonly target: Expression;
}

/** `R function(P)` or `R delegate(P)`. The keyword is absent in `alias F = R(P);` and `alias R F(P);`. */
export interface FunctionType extends NodeOf<'FunctionType'> {
  readonly keyword: 'function' | 'delegate' | undefined;
  readonly attributes: number;
  readonly returnType: Expression;
  readonly parameters: readonly Parameter[];
  readonly variadic: boolean;
  readonly annotations: readonly Annotation[];
}

export type Expression =
  | Missing
  | Identifier
  | ModuleScoped
  | Member
  | QualifiedMember
  | TemplateInstance
  | NamedArgument
  | Call
  | Index
  | Interval
  | Literal
  | KeywordExpression
  | Interpolation
  | KeyValue
  | ArrayLiteral
  | StructInitializer
  | Parenthesized
  | Unary
  | Postfix
  | Binary
  | Assignment
  | Ternary
  | Cast
  | New
  | FunctionLiteral
  | Is
  | Traits
  | Intrinsic
  | BasicType
  | QualifiedType
  | PointerType
  | FunctionType;

export type ExpressionPart = ArgumentList;
