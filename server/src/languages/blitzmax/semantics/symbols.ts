import type { CodeSymbol, SymbolKind } from '../../../core/symbols';
import { addTo } from '../../../text/group-by';
import type { Span } from '../../../text/span';
import type { Conditions } from '../project/targets';
import type { Part, Unit } from '../project/unit';
import type * as ast from '../syntax/ast';
import type { FileSymbols } from './file-symbols';
import type { Hierarchy } from './hierarchy';
import type { NamedMembers } from './members';
import { labelKey, Scope } from './scope';
import type { DeclaredType, FunctionType, Type } from './types';

export type BlitzSymbol = RoutineSymbol | TypeSymbol | VariableSymbol | TypeParameterSymbol | LabelSymbol;
export type MemberSymbol = RoutineSymbol | TypeSymbol | VariableSymbol;

/** A value worked out from other declarations. It holds until the next edit outside a body. */
export interface Memo<T> {
  readonly epoch: number;
  readonly value: T;
}

const NONE: readonly never[] = [];

/**
 * A declared name. It reads its spans from its node, and so follows the edits that only move it.
 * Its fields are `declare`d and assigned, because V8 is slow to run a base class's field initializers.
 */
export abstract class DeclaredSymbol<N extends Span & { readonly name: ast.Name }> implements CodeSymbol {
  declare readonly node: N;
  declare readonly kind: SymbolKind;
  /** The name in lower case. */
  declare readonly key: string;
  declare readonly file: FileSymbols;
  declare readonly unit: Unit;
  /** Where it is declared; undefined at the level of the file. */
  declare readonly scope: Scope | undefined;
  /** The type that it is a member of. */
  declare readonly owner: TypeSymbol | undefined;
  declare readonly visibility: ast.Visibility;
  declare readonly conditions: Conditions;

  constructor(node: N, file: FileSymbols, scope: Scope | undefined, kind: SymbolKind, visibility: ast.Visibility) {
    const { name } = node;
    this.node = node;
    this.kind = kind;
    this.key = kind === 'label' ? labelKey(name.key) : name.key;
    this.file = file;
    this.unit = file.part.unit;
    this.scope = scope;
    this.owner = scope?.owner === scope?.type ? scope?.type : undefined;
    this.visibility = visibility;
    this.conditions = file.part.conditionsAt(name.start);
  }

  get name(): string {
    return this.node.name.text;
  }

  get path(): string {
    return this.file.part.path;
  }

  get nameSpan(): Span {
    return this.node.name;
  }

  get span(): Span {
    return this.node;
  }

  get part(): Part {
    return this.file.part;
  }
}

function routineKind({ isOperator, keyword, name }: ast.Routine): SymbolKind {
  if (isOperator) return 'operator';
  return keyword === 'method' && name.key === 'new' ? 'constructor' : keyword;
}

export class RoutineSymbol extends DeclaredSymbol<ast.Routine> {
  readonly category = 'routine';
  signature: Memo<FunctionType> | undefined;
  /** See `writtenReceiverKey`. */
  receiverKey: string | undefined;
  private header: Scope | undefined;

  constructor(node: ast.Routine, file: FileSymbols, scope: Scope | undefined) {
    super(node, file, scope, routineKind(node), node.visibility);
  }

  /** Declared with a receiver, in a place where one is allowed. */
  get isExtension(): boolean {
    const { parameters, trailingExtends, metadata, external, keyword } = this.node;
    if (this.scope || external || keyword !== 'function' || parameters.length === 0) return false;
    return !!parameters[0].extendsKeyword || !!trailingExtends || metadata.some(({ name }) => name.key === 'extension');
  }

  /** The scope of its header, which holds its type parameters. */
  get inside(): Scope {
    return (this.header ??= scopeWithTypeParameters(this, this.node.typeParameters));
  }

  /** New symbols for its parameters, with those of the other headers that `?` branches give its body. */
  get parameters(): VariableSymbol[] {
    const last = this.node.continuedBy ?? this.node;
    const nodes =
      last.alternatives.length > 0 ? [...last.alternatives, last].flatMap((each) => each.parameters) : last.parameters;
    return nodes.map((node) => new VariableSymbol(node, this.file, this.inside));
  }

  get typeParameters(): readonly TypeParameterSymbol[] {
    return this.node.typeParameters.length > 0 ? typeParametersIn(this.inside) : NONE;
  }
}

export class TypeSymbol extends DeclaredSymbol<ast.TypeDeclaration | ast.EnumDeclaration> {
  readonly category = 'type';
  supertypes: Memo<readonly Type[]> | undefined;
  hierarchy: Memo<Hierarchy> | undefined;
  /** Its members by name, with the inherited ones, in the active target. */
  lookups: Memo<Map<string, NamedMembers>> | undefined;
  private header: Scope | undefined;
  private list: readonly MemberSymbol[] | undefined;
  private table: Map<string, MemberSymbol[]> | undefined;
  private own: DeclaredType | undefined;

  constructor(node: ast.TypeDeclaration | ast.EnumDeclaration, file: FileSymbols, scope: Scope | undefined) {
    const kind = node.kind === 'EnumDeclaration' ? 'enum' : node.keyword === 'type' ? 'class' : node.keyword;
    super(node, file, scope, kind, node.visibility);
  }

  /** The scope of its members. */
  get inside(): Scope {
    const { node } = this;
    return (this.header ??= scopeWithTypeParameters(
      this,
      node.kind === 'TypeDeclaration' ? node.typeParameters : NONE,
    ));
  }

  get typeParameters(): readonly TypeParameterSymbol[] {
    return typeParametersIn(this.inside);
  }

  /** The type as its own members see it. */
  get self(): DeclaredType {
    return (this.own ??= {
      kind: 'declared',
      symbol: this,
      arguments: this.typeParameters.map((symbol) => ({ kind: 'parameter', symbol })),
    });
  }

  /** What it declares itself, in order and in every `?` branch. */
  get members(): readonly MemberSymbol[] {
    const { node, file, inside } = this;
    return (this.list ??=
      node.kind === 'EnumDeclaration'
        ? node.members.map((member) => new VariableSymbol(member, file, inside))
        : declare((node.continuedBy ?? node).members, file, inside).filter(isMember));
  }

  membersNamed(key: string): readonly MemberSymbol[] | undefined {
    if (!this.table) {
      this.table = new Map();
      for (const member of this.members) addTo(this.table, member.key, member);
    }
    return this.table.get(key);
  }
}

const STORAGE_KINDS = { local: 'local', global: 'variable', const: 'constant', field: 'field' } as const;

/** An `Identifier` stands for a variable that is declared by its first use, in a file that is not strict. */
type VariableNode = ast.Variable | ast.Parameter | ast.EnumMember | ast.Identifier;

function variableKind(node: VariableNode): SymbolKind {
  if (node.kind === 'Variable') return STORAGE_KINDS[node.storage];
  return node.kind === 'Parameter' ? 'parameter' : node.kind === 'EnumMember' ? 'enum-member' : 'local';
}

export class VariableSymbol extends DeclaredSymbol<VariableNode> {
  readonly category = 'variable';
  /** It lives in one run of a routine, so a nested routine cannot see it. */
  readonly isLocal: boolean = this.kind === 'local' || this.kind === 'parameter';
  type: Memo<Type> | undefined;

  constructor(node: VariableNode, file: FileSymbols, scope: Scope | undefined) {
    super(node, file, scope, variableKind(node), node.kind === 'Variable' ? node.visibility : 'public');
  }
}

export class TypeParameterSymbol extends DeclaredSymbol<ast.TypeParameter> {
  readonly category = 'type-parameter';

  constructor(
    node: ast.TypeParameter,
    file: FileSymbols,
    scope: Scope,
    readonly index: number,
  ) {
    super(node, file, scope, 'type-parameter', 'public');
  }

  get ofRoutine(): boolean {
    return this.owner === undefined;
  }
}

class LabelSymbol extends DeclaredSymbol<ast.Label> {
  readonly category = 'label';

  constructor(node: ast.Label, file: FileSymbols, scope: Scope | undefined) {
    super(node, file, scope, 'label', 'public');
  }
}

/** A module, or a file where its name qualifies another name. */
export class ModuleSymbol implements CodeSymbol {
  readonly kind = 'module';
  readonly nameSpan: Span = { start: 0, end: 0 };
  readonly span: Span = this.nameSpan;

  constructor(
    readonly name: string,
    readonly path: string,
  ) {}
}

export function isBlitzSymbol(symbol: CodeSymbol): symbol is BlitzSymbol {
  return symbol instanceof DeclaredSymbol;
}

export function isExtension(symbol: CodeSymbol): symbol is RoutineSymbol & { readonly isExtension: true } {
  return symbol instanceof RoutineSymbol && symbol.isExtension;
}

export function bySourceOrder(a: BlitzSymbol, b: BlitzSymbol): number {
  if (a.path === b.path) return a.nameSpan.start - b.nameSpan.start || (a.unit.path < b.unit.path ? -1 : 1);
  return a.path < b.path ? -1 : 1;
}

export function isMember(symbol: BlitzSymbol): symbol is MemberSymbol {
  return symbol.category !== 'label' && symbol.category !== 'type-parameter';
}

/** What is declared in a block belongs to the routine or file around it, unless it is a variable. */
export function outlivesBlock({ kind }: ast.Statement): boolean {
  return (
    kind === 'Routine' ||
    kind === 'TypeDeclaration' ||
    kind === 'EnumDeclaration' ||
    kind === 'ExternBlock' ||
    kind === 'Label'
  );
}

/** New symbols for the declarations among some statements, without those in nested blocks. */
export function declare(
  statements: readonly ast.Statement[],
  file: FileSymbols,
  scope: Scope | undefined,
  symbols: BlitzSymbol[] = [],
): BlitzSymbol[] {
  for (const node of statements) {
    if (node.kind === 'Routine') symbols.push(new RoutineSymbol(node, file, scope));
    else if (node.kind === 'Label') symbols.push(new LabelSymbol(node, file, scope));
    else if (node.kind === 'ExternBlock') declare(node.members, file, scope, symbols);
    else if (node.kind === 'TypeDeclaration' || node.kind === 'EnumDeclaration') {
      symbols.push(new TypeSymbol(node, file, scope));
    } else if (node.kind === 'Variables') {
      for (const variable of node.variables) symbols.push(new VariableSymbol(variable, file, scope));
    }
  }
  return symbols;
}

function scopeWithTypeParameters(owner: RoutineSymbol | TypeSymbol, nodes: readonly ast.TypeParameter[]): Scope {
  const scope = new Scope(owner.scope, owner.node, owner);
  nodes.forEach((node, index) => scope.add(new TypeParameterSymbol(node, owner.file, scope, index)));
  return scope;
}

function typeParametersIn({ names }: Scope): readonly TypeParameterSymbol[] {
  return names ? [...names.values()].flat().filter((symbol) => symbol.category === 'type-parameter') : NONE;
}
