import type * as ast from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import type { Scope } from '../model/scope';
import type { Declarer } from '../model/symbol';

/** The conditional code that a declaration stands in, the innermost first. */
export interface Guard {
  readonly node: ast.Conditional | ast.StaticForeach;
  /** Which branch of a `Conditional`. */
  readonly branch: number;
  readonly outer: Guard | undefined;
}

export interface Guarded<T> {
  readonly node: T;
  readonly guard: Guard | undefined;
}

export interface Entry extends Guarded<Declarer> {
  readonly declaration: ast.Declaration | ast.EnumMember | undefined;
}

export interface ImportEntry extends Guarded<ast.Import> {
  readonly declaration: ast.ImportDeclaration;
}

/** What a list of declarations or statements declares, by syntax alone. Every instance of a template shares one. */
export class DeclarationIndex {
  readonly names = new Map<string, Entry[]>();
  /** The names in `extern (C++, name)`. What they hold is also declared around them. */
  readonly namespaces: string[] = [];
  readonly imports: ImportEntry[] = [];
  readonly mixins: Guarded<ast.TemplateMixin | ast.Directive>[] = [];
  /** `alias this`, `static assert`, `version = x` and alias assignments. */
  readonly directives: Guarded<ast.AliasThis | ast.Directive | ast.VersionSpecification | ast.AliasAssignment>[] = [];

  constructor(members: readonly ast.Statement[]) {
    this.addAll(members, undefined);
  }

  private addAll(members: readonly ast.Statement[], guard: Guard | undefined): void {
    for (const member of members) {
      if ('annotations' in member) for (const annotation of member.annotations) this.addNamespace(annotation);
      this.add(member, guard);
    }
  }

  private addNamespace({ keyword, arguments: [first] }: ast.Annotation): void {
    let root: ast.Expression | undefined = keyword === 'extern' ? first : undefined;
    while (root?.kind === 'Member') root = root.object;
    if (root?.kind === 'Identifier') this.namespaces.push(root.text);
  }

  private add(node: ast.Statement, guard: Guard | undefined): void {
    switch (node.kind) {
      case 'VariableDeclaration':
        return node.variables.forEach((variable) => this.name(variable.name, variable, node, guard));
      case 'AliasDeclaration':
        return node.aliases.forEach((alias) => this.name(alias.name, alias, node, guard));
      case 'Function':
      case 'Template':
      case 'ClassExtension':
        return this.name(node.name, node, node, guard);
      case 'Aggregate':
        return node.name ? this.name(node.name, node, node, guard) : this.addAll(node.members ?? [], guard);
      case 'Enum':
        if (node.name) return this.name(node.name, node, node, guard);
        return node.members.forEach((member) => this.name(member.name, member, node, guard));
      case 'ImportDeclaration':
        return this.addImports(node, guard);
      case 'TemplateMixin':
        this.mixins.push({ node, guard });
        return this.name(node.name, node, node, guard);
      case 'MixinDeclaration':
        return void this.mixins.push({ node, guard });
      case 'AliasThis':
      case 'StaticAssert':
      case 'VersionSpecification':
      case 'AliasAssignment':
        return void this.directives.push({ node, guard });
      case 'AttributeBlock':
        return this.addAll(node.members, guard);
      case 'Conditional':
        return node.branches.forEach((branch, index) => {
          const inner = { node, branch: index, outer: guard };
          if (branch.condition)
            for (const name of namesDeclaredBy(branch.condition)) this.name(name, name, node, inner);
          this.addAll(branch.members, inner);
        });
      case 'StaticForeach': {
        const inner = { node, branch: 0, outer: guard };
        for (const variable of node.variables) this.name(variable.name, variable, node, inner);
        return this.addAll(node.members, inner);
      }
      case 'Labeled':
        return node.statement && this.add(node.statement, guard);
      case 'Guarded':
        return node.keyword === 'pragma' && node.body ? this.add(node.body, guard) : undefined;
      default:
    }
  }

  private addImports(declaration: ast.ImportDeclaration, guard: Guard | undefined): void {
    for (const node of declaration.imports) {
      this.imports.push({ node, declaration, guard });
      this.name(node.alias, node, declaration, guard);
      for (const binding of node.bindings) this.name(binding.alias ?? binding.name, binding, declaration, guard);
    }
  }

  private name(
    name: ast.Name | undefined,
    node: Declarer,
    declaration: Entry['declaration'],
    guard: Guard | undefined,
  ): void {
    if (!name?.text) return;
    const entries = this.names.get(name.text);
    if (entries) entries.push({ node, declaration, guard });
    else this.names.set(name.text, [{ node, declaration, guard }]);
  }
}

function namesDeclaredBy(condition: ast.Expression): ast.Name[] {
  const names: ast.Name[] = [];
  walk(condition, (node) => {
    if (node.kind !== 'Is') return node.kind === 'Binary' || node.kind === 'Unary' || node.kind === 'Parenthesized';
    if (node.name) names.push(node.name);
    names.push(...node.parameters.map(({ name }) => name));
    return false;
  });
  return names;
}

const EMPTY = new DeclarationIndex([]);
const shared = new WeakMap<readonly ast.Statement[], DeclarationIndex>();

export function indexOf(scope: Scope): DeclarationIndex {
  return (scope.index ??=
    scope.kind === 'block' && scope.notes ? indexOnce(scope.members) : indexOfMembers(scope.members));
}

function indexOnce(members: readonly ast.Statement[]): DeclarationIndex {
  return members.length === 0 ? EMPTY : new DeclarationIndex(members);
}

export function indexOfMembers(members: readonly ast.Statement[]): DeclarationIndex {
  if (members.length === 0) return EMPTY;
  let index = shared.get(members);
  if (!index) shared.set(members, (index = new DeclarationIndex(members)));
  return index;
}
