import type { CodeSymbol, SymbolKind } from '../../../../core/symbols';
import type { Span } from '../../../../text/span';
import { Attribute } from '../../syntax/ast';
import type * as ast from '../../syntax/ast';
import type { Instance } from '../templates/instance';
import { nextId } from './arena';
import type { Meaning } from './meaning';
import type { Scope } from './scope';
import type { Truth } from './truth';
import type { Signature, Type } from './type';

/** A node that declares a name. A bare `Name` is declared by `is` or by an `out` contract. */
export type Declarer =
  | ast.Variable
  | ast.Alias
  | ast.FunctionDeclaration
  | ast.FunctionLiteral
  | ast.Aggregate
  | ast.ClassExtension
  | ast.Enum
  | ast.EnumMember
  | ast.Template
  | ast.TemplateMixin
  | ast.Parameter
  | ast.TemplateParameter
  | ast.Import
  | ast.ImportBinding
  | ast.Labeled
  | ast.Name;

export type FunctionNode = ast.FunctionDeclaration | ast.FunctionLiteral;

function nameNodeOf(node: Declarer): ast.Name | undefined {
  if (node.kind === 'Name') return node;
  if (node.kind === 'Import') return node.alias;
  if (node.kind === 'ImportBinding') return node.alias ?? node.name;
  return node.kind === 'FunctionLiteral' ? undefined : node.name;
}

const OPERATOR_NAME = /^op(Unary|Binary|Assign|OpAssign|Index|Slice|Dollar|Call|Cast|Cmp|Equals|Apply|Dispatch)/;

/** A declaration as seen in one scope: each instance of a template has symbols of its own, over the same nodes. */
export class DSymbol implements CodeSymbol {
  readonly id = nextId();
  readonly name: string;

  // Each of these is computed when it is first asked for.
  meaning: Meaning | undefined;
  /** Computes the meaning, for a symbol whose node does not say it, such as a loop variable. */
  infer: (() => Meaning) | undefined;
  /** The members of a type, or the parameters of a function. */
  inner: Scope | undefined;
  signature: Signature | undefined;
  /** What a function returns, or what an enum is based on. */
  result: Type | undefined;
  /** Whether an inferred result is surely no lvalue, so that `auto ref` returns it by value. */
  returnsTemporary = false;
  bases: readonly Type[] | undefined;
  compiles: Truth | undefined;
  /** For a lambda with untyped parameters: the first parameter types that it was called with. */
  calledWith: readonly Type[] | undefined;

  constructor(
    readonly node: Declarer,
    /** The declaration around the node, which holds its attributes. */
    readonly declaration: ast.Declaration | ast.EnumMember | undefined,
    readonly scope: Scope,
    /** Set when it is the one member of an instance of a function, type, alias or variable template. */
    readonly instance?: Instance,
    /** For a lambda with untyped parameters, once it is given types. */
    readonly parameterTypes?: readonly Type[],
  ) {
    this.name = nameNodeOf(node)?.text ?? '';
  }

  get path(): string {
    return this.scope.source?.path ?? '';
  }

  get nameSpan(): Span {
    return nameNodeOf(this.node) ?? { start: this.node.start, end: this.node.start };
  }

  get span(): Span {
    const { declaration, node } = this;
    return declaration && (node.kind === 'Variable' || node.kind === 'Alias') ? declaration : node;
  }

  get attributes(): number {
    return 'attributes' in this.node ? this.node.attributes : (this.declaration?.attributes ?? 0);
  }

  get visibility(): ast.Visibility {
    return this.declaration?.visibility ?? (this.declaration?.kind === 'ImportDeclaration' ? 'private' : 'public');
  }

  /** Undefined unless it is a template that has yet to be instantiated. */
  get templateParameters(): readonly ast.TemplateParameter[] | undefined {
    return !this.instance && 'templateParameters' in this.node ? this.node.templateParameters : undefined;
  }

  get isGenericLambda(): boolean {
    const { node } = this;
    return node.kind === 'FunctionLiteral' && !this.parameterTypes && node.parameters.some(({ type }) => !type);
  }

  /** The type or class extension that it is a member of. */
  get owner(): DSymbol | undefined {
    const home = this.scope.home;
    return home.kind === 'aggregate' || home.kind === 'extension' || home.kind === 'enum' ? home.owner : undefined;
  }

  /** Whether it belongs to each object of its type. */
  get needsThis(): boolean {
    const shared = Attribute.Static | Attribute.Enum | Attribute.Gshared;
    const { kind } = this.node;
    const mask = kind === 'Function' ? Attribute.Static : shared;
    return (kind === 'Variable' || kind === 'Function') && !(this.attributes & mask) && this.owner !== undefined;
  }

  get kind(): SymbolKind {
    const { node } = this;
    switch (node.kind) {
      case 'Variable':
        if (this.attributes & Attribute.Enum) return 'constant';
        return this.owner ? 'field' : this.scope.home.kind === 'module' ? 'variable' : 'local';
      case 'Function':
        if (node.form !== 'function') return 'constructor';
        return !this.owner ? 'function' : OPERATOR_NAME.test(this.name) ? 'operator' : 'method';
      case 'FunctionLiteral':
        return 'function';
      case 'Aggregate':
        return node.keyword === 'union' ? 'struct' : node.keyword;
      case 'ClassExtension':
        return 'extension';
      case 'Enum':
        return 'enum';
      case 'EnumMember':
        return 'enum-member';
      case 'Template':
      case 'TemplateMixin':
        return 'template';
      case 'Parameter':
        return this.scope.kind === 'function' ? 'parameter' : 'local';
      case 'TemplateParameter':
        return 'type-parameter';
      case 'Import':
        return 'module';
      case 'Labeled':
        return 'label';
      default:
        return 'alias';
    }
  }
}

/** A property that the compiler supplies, such as `length`. */
export class BuiltInSymbol implements CodeSymbol {
  readonly kind = 'field';
  readonly path = '';
  readonly nameSpan: Span = { start: 0, end: 0 };
  readonly span = this.nameSpan;

  constructor(
    readonly name: string,
    readonly owner: Type,
    readonly meaning: Meaning,
  ) {}
}
