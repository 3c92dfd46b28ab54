import type { Occurrence } from '../../../../core/occurrences';
import type { Body, Branch, Declaration, Expression, Node } from '../../syntax/ast';
import type { Word } from '../model/meaning';
import type { Binding } from '../model/notes';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';

/**
 * - `compiled`: a mistake here is certain to stop the compiler.
 * - `uncertain`: it may never be compiled, or be compiled with other meanings.
 * - `inactive`: it is in a branch that is left out.
 */
export type Standing = 'compiled' | 'uncertain' | 'inactive';

/** Hears of what an inspection passes. */
export interface Observer {
  /** Leaves out templates, and code that may not be compiled. The compiler does not look into those either. */
  readonly compiledOnly?: boolean;
  /** A name that is used. Without a binding, Graft could not even tell where to look for it. */
  use?(word: Word, binding: Binding | undefined, role: Occurrence['role'], standing: Standing, node: Node): void;
  declare?(symbol: DSymbol, standing: Standing): void;
  /** A class, struct, interface or class extension, before its bases. An anonymous one too. */
  aggregate?(symbol: DSymbol, standing: Standing): void;
  declaration?(node: Declaration, scope: Scope, standing: Standing): void;
  /** Every expression but literals, once it has been evaluated: `evaluate(node, scope)` then gives the same meaning at no cost. */
  expression?(node: Expression, scope: Scope, standing: Standing): void;
  /** A scope holds for what stands in the node, unless a later call names a node inside it. */
  scope?(node: Node, scope: Scope): void;
  inactive?(branch: Branch): void;
  /** Called before the inside of a lazily parsed body. False skips it. */
  enterBody?(body: Body, holder: Declaration): boolean;
  leaveBody?(body: Body): void;
}
