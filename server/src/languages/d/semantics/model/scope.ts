import type { Node, Statement } from '../../syntax/ast';
import type { DeclarationIndex } from '../names/declaration-index';
import type { Instance } from '../templates/instance';
import type { Arena } from './arena';
import type { Meaning } from './meaning';
import type { DModule } from './module';
import type { Notes } from './notes';
import type { Program } from './program';
import { DSymbol, type Declarer } from './symbol';

/**
 * - `template`: an instance, with its arguments and members.
 * - `mixin`: what a template mixin or a string mixin adds to its parent.
 * - `function`: parameters.
 * - `block`: statements, whose names are visible only after their declaration.
 * - `view`: declares nothing of its own but what is bound in it.
 */
export type ScopeKind =
  'module' | 'aggregate' | 'extension' | 'enum' | 'template' | 'mixin' | 'function' | 'block' | 'with' | 'view';

export interface ScopeOptions {
  readonly members?: readonly Statement[];
  readonly owner?: DSymbol;
  readonly arena?: Arena;
  /** `null` drops the parent's. */
  readonly notes?: Notes | null;
  readonly dependent?: boolean;
  /** For a mixin: the module that holds its text, if any does, and its place in the parent's text. */
  readonly origin?: { readonly source: DModule | undefined; readonly site: Node };
}

const NO_MEMBERS: readonly Statement[] = [];

/** A place where names are declared. Nothing in it is computed until a name is looked up. */
export class Scope {
  readonly members: readonly Statement[];
  /** The type, class extension, function or template whose inside it is. */
  readonly owner: DSymbol | undefined;
  readonly arena: Arena;
  /** Where evaluation records what it finds, when someone wants to know. */
  readonly notes: Notes | undefined;
  /** Inside a template whose arguments are not all known. */
  readonly dependent: boolean;
  /** The module that holds its text. It differs from `module` in a mixin, and generated text has none. */
  readonly source: DModule | undefined;
  readonly site: Node | undefined;

  /** Names that no member declares: parameters, template arguments and loop variables. */
  bound: Map<string, DSymbol> | undefined;
  instance: Instance | undefined;
  /** The object of a `with`, or the thing that `$` measures in a `view`. */
  subject: Meaning | undefined;

  index: DeclarationIndex | undefined;
  symbols: Map<Node, DSymbol> | undefined;
  /** The scopes that statements and mixins open. `null` marks a mixin that is being expanded or cannot be. */
  children: Map<Node, Scope | null> | undefined;
  /** The value of each `static if` condition. */
  conditions: Map<Node, Meaning> | undefined;

  constructor(
    readonly kind: ScopeKind,
    /** The module whose rights and imports apply. */
    readonly module: DModule,
    readonly parent: Scope | undefined,
    options: ScopeOptions,
  ) {
    this.members = options.members ?? NO_MEMBERS;
    this.owner = options.owner;
    this.arena = options.arena ?? parent?.arena ?? module.arena;
    this.notes = options.notes === null ? undefined : (options.notes ?? parent?.notes);
    this.dependent = (options.dependent ?? false) || (parent?.dependent ?? false);
    this.source = options.origin ? options.origin.source : parent ? parent.source : module;
    this.site = options.origin?.site;
  }

  get program(): Program {
    return this.module.program;
  }

  /** The nearest scope that is more than a wrapper: where a member of a template or a mixin really lives. */
  get home(): Scope {
    const wraps = this.kind === 'template' || this.kind === 'mixin' || this.kind === 'view';
    return wraps && this.parent ? this.parent.home : this;
  }

  open(kind: ScopeKind, options: ScopeOptions = {}): Scope {
    return new Scope(kind, this.module, this, options);
  }

  /** The scope that a node opens, made once. */
  childFor(node: Node, create: () => Scope): Scope {
    let child = this.children?.get(node);
    if (!child) (this.children ??= new Map()).set(node, (child = create()));
    return child;
  }

  /** The symbol that a node declares here, made once. */
  symbolFor(node: Declarer, declaration?: DSymbol['declaration']): DSymbol {
    let symbol = this.symbols?.get(node);
    if (!symbol) (this.symbols ??= new Map()).set(node, (symbol = new DSymbol(node, declaration, this)));
    return symbol;
  }

  bind(node: Declarer, meaning: Meaning | (() => Meaning)): DSymbol {
    const symbol = new DSymbol(node, undefined, this);
    if (typeof meaning === 'function') symbol.infer = meaning;
    else symbol.meaning = meaning;
    (this.bound ??= new Map()).set(symbol.name, symbol);
    return symbol;
  }

  /** This scope or the nearest around it that has one of the kinds. */
  enclosing(kind: ScopeKind, otherKind?: ScopeKind): Scope | undefined {
    return this.kind === kind || this.kind === otherKind ? this : this.parent?.enclosing(kind, otherKind);
  }
}
