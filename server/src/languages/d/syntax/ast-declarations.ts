import type { Body, Expression, Name, NodeOf, Statement } from './ast';

/** The bits of every `attributes` field. */
export const Attribute = {
  Const: 1 << 0,
  Immutable: 1 << 1,
  Shared: 1 << 2,
  Inout: 1 << 3,
  Static: 1 << 4,
  Abstract: 1 << 5,
  Final: 1 << 6,
  Override: 1 << 7,
  Auto: 1 << 8,
  Scope: 1 << 9,
  Ref: 1 << 10,
  Return: 1 << 11,
  In: 1 << 12,
  Out: 1 << 13,
  Lazy: 1 << 14,
  /** A manifest constant: `enum x = 1;`. */
  Enum: 1 << 15,
  /** The variable in `foreach (alias x; ...)`. */
  Alias: 1 << 16,
  Pure: 1 << 17,
  Nothrow: 1 << 18,
  Nogc: 1 << 19,
  Safe: 1 << 20,
  Trusted: 1 << 21,
  System: 1 << 22,
  Property: 1 << 23,
  Disable: 1 << 24,
  Deprecated: 1 << 25,
  Synchronized: 1 << 26,
  Gshared: 1 << 27,
  /** A bare `extern`. */
  Extern: 1 << 28,
  /** Any linkage but `extern (D)`. */
  ForeignLinkage: 1 << 29,
} as const;

/** `package(a.b)` is `package` too. */
export type Visibility = 'private' | 'package' | 'protected' | 'public' | 'export';

/** An attribute with arguments: `@value`, `@(a, b)`, `deprecated(text)`, `align(n)`, `pragma(name, a)`, `extern(C++, a)`. */
export interface Annotation extends NodeOf<'Annotation'> {
  readonly keyword: '@' | 'deprecated' | 'align' | 'pragma' | 'extern';
  /** A pragma's name, or a linkage such as `C++`. */
  readonly word: string | undefined;
  readonly arguments: readonly Expression[];
}

/** A declaration starts at its first attribute. */
export interface DeclarationOf<Kind extends string> extends NodeOf<Kind> {
  /** Its own, before and after the parameters, and those of the blocks and labels over it within its own scope. */
  readonly attributes: number;
  /** Likewise. Undefined means the default: private for an import, else public. */
  readonly visibility: Visibility | undefined;
  /** Only its own. */
  readonly annotations: readonly Annotation[];
  /** The length of the white space and comments before it, where its documentation is. */
  readonly leadingLength: number;
}

export interface ModuleName extends NodeOf<'ModuleName'> {
  /** With its dots. */
  readonly text: string;
  readonly parts: readonly Name[];
}

export interface ModuleDeclaration extends DeclarationOf<'ModuleDeclaration'> {
  readonly name: ModuleName;
}

/** `name` or `alias = name`, after the colon. */
export interface ImportBinding extends NodeOf<'ImportBinding'> {
  readonly alias: Name | undefined;
  readonly name: Name;
}

/** `alias = module : bindings`. */
export interface Import extends NodeOf<'Import'> {
  readonly alias: Name | undefined;
  readonly module: ModuleName;
  readonly bindings: readonly ImportBinding[];
}

export interface ImportDeclaration extends DeclarationOf<'ImportDeclaration'> {
  readonly imports: readonly Import[];
}

/** Also the variable of a `foreach`, `catch` or `if`. */
export interface Parameter extends NodeOf<'Parameter'> {
  readonly attributes: number;
  readonly annotations: readonly Annotation[];
  readonly type: Expression | undefined;
  readonly name: Name | undefined;
  readonly defaultValue: Expression | undefined;
  /** `T[] rest...`. */
  readonly variadic: boolean;
}

export interface TemplateParameter extends NodeOf<'TemplateParameter'> {
  readonly form: 'type' | 'value' | 'alias' | 'sequence' | 'this';
  /** The type of a value or of a typed alias. */
  readonly type: Expression | undefined;
  readonly name: Name;
  readonly specialization: Expression | undefined;
  readonly defaultValue: Expression | undefined;
}

/** What makes a declaration a template. */
export interface Templated {
  /** Undefined when it is no template. */
  readonly templateParameters: readonly TemplateParameter[] | undefined;
  readonly constraint: Expression | undefined;
}

export interface Variable extends NodeOf<'Variable'>, Templated {
  readonly name: Name;
  readonly bitWidth: Expression | undefined;
  readonly initializer: Expression | undefined;
}

/** Also manifest constants. In `const int x`, the qualifier is an attribute and the type is `int`. */
export interface VariableDeclaration extends DeclarationOf<'VariableDeclaration'> {
  /** Undefined when it is inferred. */
  readonly type: Expression | undefined;
  readonly variables: readonly Variable[];
}

export interface Alias extends NodeOf<'Alias'>, Templated {
  readonly name: Name;
  /** Undefined for the later names in `alias int a, b;`, which mean what the first does. */
  readonly target: Expression | undefined;
}

/** Both `alias name = target;` and `alias target name;`. */
export interface AliasDeclaration extends DeclarationOf<'AliasDeclaration'> {
  readonly aliases: readonly Alias[];
}

export interface AliasThis extends DeclarationOf<'AliasThis'> {
  readonly name: Name;
}

/** `name = value;` in a template, which gives an alias a new meaning. */
export interface AliasAssignment extends DeclarationOf<'AliasAssignment'> {
  readonly name: Name;
  readonly value: Expression;
}

/** `in (arguments)`, `out (result; arguments)`, or either with a body. */
export interface Contract extends NodeOf<'Contract'> {
  readonly keyword: 'in' | 'out';
  readonly result: Name | undefined;
  readonly arguments: readonly Expression[];
  readonly body: Body | undefined;
}

export interface FunctionDeclaration extends DeclarationOf<'Function'>, Templated {
  /** A module constructor is a `constructor` with `Attribute.Static`. */
  readonly form: 'function' | 'constructor' | 'destructor' | 'postblit';
  /** Undefined when it is inferred. A qualifier before it, as in `const int f()`, is the function's attribute. */
  readonly returnType: Expression | undefined;
  /** `this` or `~this` for the other forms. */
  readonly name: Name;
  readonly parameters: readonly Parameter[];
  /** A bare `...` ends the parameters. */
  readonly variadic: boolean;
  readonly contracts: readonly Contract[];
  /** An expression for `=> value;`. */
  readonly body: Body | Expression | undefined;
}

/** `unittest { }`, `invariant { }` or `invariant (arguments);`. */
export interface Check extends DeclarationOf<'Unittest' | 'Invariant'> {
  readonly arguments: readonly Expression[];
  readonly body: Body | undefined;
}

export interface Aggregate extends DeclarationOf<'Aggregate'>, Templated {
  readonly keyword: 'class' | 'interface' | 'struct' | 'union';
  readonly name: Name | undefined;
  readonly bases: readonly Expression[];
  /** Where its `{` is, counted from `start`. */
  readonly headerLength: number;
  /** Undefined for `struct Opaque;`. */
  readonly members: readonly Declaration[] | undefined;
}

/** `extension Name : bases { members }`. */
export interface ClassExtension extends DeclarationOf<'ClassExtension'> {
  /** The word `extension`. */
  readonly keyword: Name;
  readonly name: Name;
  readonly bases: readonly Expression[];
  /** Where its `{` is, counted from `start`. */
  readonly headerLength: number;
  readonly members: readonly Declaration[];
}

export interface EnumMember extends DeclarationOf<'EnumMember'> {
  /** Only in an anonymous enum. */
  readonly type: Expression | undefined;
  readonly name: Name;
  readonly value: Expression | undefined;
}

export interface Enum extends DeclarationOf<'Enum'> {
  readonly name: Name | undefined;
  readonly baseType: Expression | undefined;
  readonly members: readonly EnumMember[];
}

export interface Template extends DeclarationOf<'Template'>, Templated {
  readonly isMixin: boolean;
  readonly name: Name;
  readonly templateParameters: readonly TemplateParameter[];
  readonly members: readonly Declaration[];
}

/** `mixin Template!arguments name;`. */
export interface TemplateMixin extends DeclarationOf<'TemplateMixin'> {
  readonly template: Expression;
  readonly name: Name | undefined;
}

/** A string mixin, `mixin(arguments);`, or `static assert(arguments);`. */
export interface Directive extends DeclarationOf<'MixinDeclaration' | 'StaticAssert'> {
  readonly arguments: readonly Expression[];
}

/** `version = name;` or `debug = name;`. */
export interface VersionSpecification extends DeclarationOf<'VersionSpecification'> {
  readonly keyword: 'version' | 'debug';
  readonly name: Name;
}

/**
 * `attributes { members }`. A label, `attributes:`, has no members, nor has `pragma(msg, x);`.
 * The declarations that it covers already carry its attributes and visibility.
 */
export interface AttributeBlock extends DeclarationOf<'AttributeBlock'> {
  readonly members: readonly Declaration[];
}

/** One arm of a `Conditional`. It opens no scope. Outside bodies it holds only declarations. */
export interface Branch extends NodeOf<'Branch'> {
  readonly keyword: 'version' | 'debug' | 'static if' | 'else';
  /** For `version (name)` and `debug (name)`; it may also be `unittest`, `assert` or a number. */
  readonly name: Name | undefined;
  readonly condition: Expression | undefined;
  /** For `version (name):`, the rest of the enclosing block. */
  readonly members: readonly Statement[];
}

/** A whole chain, flat: the first branch whose condition holds is compiled. Both a declaration and a statement. */
export interface Conditional extends DeclarationOf<'Conditional'> {
  readonly branches: readonly Branch[];
}

/** Both a declaration and a statement. What its members declare lands in the enclosing scope. */
export interface StaticForeach extends DeclarationOf<'StaticForeach'> {
  readonly reverse: boolean;
  readonly variables: readonly Parameter[];
  readonly source: Expression;
  readonly members: readonly Statement[];
}

export interface Module extends NodeOf<'Module'> {
  readonly declaration: ModuleDeclaration | undefined;
  readonly members: readonly Declaration[];
}

export type Declaration =
  | ImportDeclaration
  | VariableDeclaration
  | AliasDeclaration
  | AliasThis
  | AliasAssignment
  | FunctionDeclaration
  | Check
  | Aggregate
  | ClassExtension
  | Enum
  | Template
  | TemplateMixin
  | Directive
  | VersionSpecification
  | AttributeBlock
  | Conditional
  | StaticForeach;

export type DeclarationPart =
  | Module
  | ModuleDeclaration
  | ModuleName
  | Import
  | ImportBinding
  | Annotation
  | Parameter
  | TemplateParameter
  | Variable
  | Alias
  | Contract
  | EnumMember
  | Branch;
