// Walks the declarations of a module, or of a span in it, and tells an observer what every name means.
import { overlaps, type Span } from '../../../../text/span';
import type * as ast from '../../syntax/ast';
import { functionScope, openFunctionScope } from '../bodies/functions';
import { branchesOf } from '../bodies/statements';
import { evaluateType } from '../expressions/evaluate';
import { selectedMethods } from '../extensions/offers';
import { Arena } from '../model/arena';
import type { DModule } from '../model/module';
import { Notes } from '../model/notes';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import type { Truth } from '../model/truth';
import { indexOfMembers } from '../names/declaration-index';
import { OUTSIDE } from '../names/found';
import { findInScope, findSelected } from '../names/scope-members';
import { genericInstance } from '../templates/instance';
import { memberScope } from '../types/aggregates';
import { inspectBody, inspectFunction } from './bodies';
import { inspectExpression, inspectValue } from './expressions';
import type { Observer, Standing } from './observer';

interface Job {
  readonly node: ast.Statement;
  readonly scope: Scope;
  readonly standing: Standing;
}

export class Inspector {
  standing: Standing = 'compiled';
  /** Declarations that wait for their turn, the next one last. Those inside a body do not wait. */
  private readonly pending: Job[] = [];

  constructor(
    readonly module: DModule,
    readonly observer: Observer,
    private readonly span?: Span,
  ) {}

  /** Yields after each declaration outside a body. */
  *steps(): Generator<void> {
    const { root } = this.module.tree;
    this.observer.scope?.(root, this.module.scope);
    this.members(root.members, this.module.scope);
    for (let job = this.pending.pop(); job; job = this.pending.pop()) {
      this.standing = job.standing;
      this.declaration(job.node, job.scope);
      yield;
    }
  }

  run(): void {
    for (const steps = this.steps(); !steps.next().done;);
  }

  wants(node: Span): boolean {
    return !this.span || overlaps(this.span, node);
  }

  /** Does some work with a standing that is at most this good. */
  within(standing: Standing, work: () => void): void {
    if (standing !== 'compiled' && this.observer.compiledOnly) return;
    const outer = this.standing;
    if (outer !== 'inactive' && standing !== 'compiled') this.standing = standing;
    work();
    this.standing = outer;
  }

  /** The header of conditional code, and then its inside. */
  conditional(node: ast.Branch | ast.StaticForeach, presence: Truth, inside: () => void, scope: Scope): void {
    if (!this.wants(node)) return;
    const view = inspected(scope);
    if (node.kind === 'StaticForeach') {
      inspectValue(this, node.source, view);
      return this.within('uncertain', () => {
        for (const variable of node.variables) {
          inspectExpression(this, variable.type, view);
          this.declare(scope.symbolFor(variable, node));
        }
        inside();
      });
    }
    this.within('uncertain', () => inspectValue(this, node.condition, view));
    if (presence === 'no' && this.standing !== 'inactive') this.observer.inactive?.(node);
    const isTest = node.keyword === 'version' && node.name?.text === 'unittest' && !this.module.isLibrary;
    this.within(presence === 'no' ? 'inactive' : presence === 'yes' || isTest ? 'compiled' : 'uncertain', inside);
  }

  declare(symbol: DSymbol): void {
    if (symbol.name && this.wants(symbol.nameSpan)) this.observer.declare?.(symbol, this.standing);
  }

  private members(nodes: readonly ast.Statement[], scope: Scope): void {
    if (scope.enclosing('function')) return nodes.forEach((node) => this.wants(node) && this.declaration(node, scope));
    const { standing } = this;
    for (let index = nodes.length - 1; index >= 0; index--) {
      if (this.wants(nodes[index])) this.pending.push({ node: nodes[index], scope, standing });
    }
  }

  declaration(node: ast.Statement, scope: Scope): void {
    if (!('annotations' in node) || (this.observer.compiledOnly && isTemplate(node))) return;
    const view = inspected(scope);
    this.observer.declaration?.(node, scope, this.standing);
    this.annotations(node.annotations, view);
    switch (node.kind) {
      case 'ImportDeclaration':
        return this.imports(node, scope);
      case 'VariableDeclaration':
        if (!node.variables[0]?.templateParameters) inspectExpression(this, node.type, view);
        return node.variables.forEach((variable) => this.variable(variable, node, scope));
      case 'AliasDeclaration':
        return node.aliases.forEach((alias) =>
          inspectExpression(this, alias.target, inspected(this.open(alias, node, scope).scope)),
        );
      case 'Function': {
        const symbol = this.open(node, node, scope);
        const inner = symbol.scope.notes
          ? functionScope(symbol)
          : openFunctionScope(symbol, { notes: new Notes(false), arena: new Arena() });
        return inspectFunction(this, symbol, node, inner);
      }
      case 'Unittest':
      case 'Invariant':
        for (const argument of node.arguments) inspectValue(this, argument, view);
        return node.body && inspectBody(this, node.body, view.open('function'), node);
      case 'Aggregate':
      case 'ClassExtension':
        return this.aggregate(node, scope);
      case 'Enum':
        return this.enumeration(node, scope);
      case 'Template':
        return this.template(node, scope);
      case 'TemplateMixin':
        if (node.name) this.declare(scope.symbolFor(node, node));
        return inspectExpression(this, node.template, view);
      case 'AliasThis':
      case 'AliasAssignment': {
        const targets = findInScope(scope, node.name.text, OUTSIDE).hits.map(({ symbol }) => symbol);
        if (this.wants(node.name)) this.observer.use?.(node.name, { scope, targets }, 'read', this.standing, node);
        return node.kind === 'AliasAssignment' ? inspectExpression(this, node.value, view) : undefined;
      }
      case 'MixinDeclaration':
        return node.arguments.forEach((argument) => inspectValue(this, argument, view));
      case 'StaticAssert':
        // Its message is compiled only when it fails.
        return node.arguments.forEach((argument, index) =>
          this.within(index > 0 ? 'uncertain' : 'compiled', () => inspectValue(this, argument, view)),
        );
      case 'AttributeBlock':
        return this.members(node.members, scope);
      case 'Conditional': {
        const branches = branchesOf(node, scope);
        if (!scope.enclosing('function')) branches.reverse();
        return branches.forEach(([branch, presence]) =>
          this.conditional(branch, presence, () => this.members(branch.members, scope), scope),
        );
      }
      case 'StaticForeach':
        return this.conditional(node, 'unknown', () => this.members(node.members, scope), scope);
      default:
    }
  }

  annotations(annotations: readonly ast.Annotation[], view: Scope): void {
    for (const { keyword, arguments: values } of annotations) {
      // The names in `extern (C++, name)` are not looked up, and the compiler looks at a user attribute only on demand.
      if (keyword !== 'extern')
        this.within('uncertain', () => values.forEach((value) => inspectExpression(this, value, view)));
    }
  }

  /** Declares a symbol. For a template, gives its member in an instance whose arguments could be anything. */
  private open(node: DSymbol['node'], declaration: ast.Declaration, scope: Scope): DSymbol {
    const symbol = scope.symbolFor(node, declaration);
    this.declare(symbol);
    return symbol.templateParameters ? (this.generic(symbol).instance?.symbol ?? symbol) : symbol;
  }

  private generic(template: DSymbol): Scope {
    const { scope } = genericInstance(template, new Arena());
    const view = inspected(scope);
    this.observer.scope?.(template.node, view);
    for (const parameter of template.templateParameters ?? []) {
      const symbol = scope.bound?.get(parameter.name.text);
      if (symbol) this.declare(symbol);
      for (const part of [parameter.type, parameter.specialization, parameter.defaultValue])
        inspectExpression(this, part, view);
    }
    const constraint =
      template.node.kind !== 'Function' && 'constraint' in template.node ? template.node.constraint : undefined;
    this.within('uncertain', () => inspectValue(this, constraint, view));
    return scope;
  }

  private template(node: ast.Template, scope: Scope): void {
    const symbol = scope.symbolFor(node, node);
    this.declare(symbol);
    // Any template may be mixed in, and then sees the names around the mixin. One with an eponymous member hardly is.
    const isEponymous = !node.isMixin && indexOfMembers(node.members).names.has(node.name.text);
    this.within(isEponymous ? 'compiled' : 'uncertain', () => this.members(node.members, this.generic(symbol)));
  }

  private variable(variable: ast.Variable, declaration: ast.VariableDeclaration, scope: Scope): void {
    const view = inspected(this.open(variable, declaration, scope).scope);
    const { initializer } = variable;
    if (variable.templateParameters) inspectExpression(this, declaration.type, view);
    inspectValue(this, variable.bitWidth, view);
    if (initializer && this.wants(initializer))
      inspectValue(this, initializer, view, declaration.type && evaluateType(declaration.type, view));
  }

  aggregate(node: ast.Aggregate | ast.ClassExtension, scope: Scope): void {
    if (!node.name && node.bases.length === 0 && node.kind === 'Aggregate' && node.keyword !== 'class')
      return this.members(node.members ?? [], scope);
    const symbol = this.open(node, node, scope);
    const view = inspected(symbol.scope);
    this.observer.aggregate?.(symbol, this.standing);
    for (const base of node.bases) inspectExpression(this, base, view);
    const inner = memberScope(symbol);
    this.observer.scope?.(node, inner);
    this.members(node.members ?? [], inner);
  }

  private enumeration(node: ast.Enum, scope: Scope): void {
    const inner = node.name ? memberScope(this.open(node, node, scope)) : scope;
    const view = inspected(inner);
    this.observer.scope?.(node, view);
    inspectExpression(this, node.baseType, inspected(scope));
    for (const member of node.members) {
      if (!this.wants(member)) continue;
      this.annotations(member.annotations, view);
      inspectExpression(this, member.type, view);
      this.declare(inner.symbolFor(member, node));
      inspectValue(this, member.value, view);
    }
  }

  private imports(declaration: ast.ImportDeclaration, scope: Scope): void {
    const use = (word: ast.Name | undefined, node: ast.Node, targets: readonly (DSymbol | DModule)[]): void => {
      if (word && this.wants(word)) this.observer.use?.(word, { scope, targets }, 'read', this.standing, node);
    };
    for (const node of declaration.imports) {
      if (!this.wants(node)) continue;
      const module = this.module.findImport(node.module.text);
      if (node.alias) this.declare(scope.symbolFor(node, declaration));
      use(node.module.parts.at(-1), node, module ? [module] : []);
      for (const binding of node.bindings) {
        const symbol = scope.symbolFor(binding, declaration);
        if (binding.alias) this.declare(symbol);
        use(binding.name, binding, [
          ...findSelected(symbol, binding).hits.map((hit) => hit.symbol),
          ...selectedMethods(node, binding, scope),
        ]);
      }
    }
  }
}

/** The scope, seen through one that keeps notes of what is evaluated in it. */
export function inspected(scope: Scope): Scope {
  return scope.notes && !scope.notes.isTrial
    ? scope
    : scope.open('view', { notes: new Notes(false), arena: new Arena() });
}

function isTemplate(node: ast.Declaration): boolean {
  const declared =
    node.kind === 'VariableDeclaration'
      ? node.variables.at(0)
      : node.kind === 'AliasDeclaration'
        ? node.aliases.at(0)
        : node;
  return declared !== undefined && 'templateParameters' in declared && declared.templateParameters !== undefined;
}
