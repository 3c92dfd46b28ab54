import { addTo } from '../../../text/group-by';
import type { Span } from '../../../text/span';
import type { BlitzSymbol, RoutineSymbol, TypeSymbol } from './symbols';

/** Labels share the scopes of other names, under keys that no other name can have. */
export const labelKey = (key: string): string => `#${key}`;

/** A block, a routine or a type. The file's own level has no scope: a `View` answers for it. */
export class Scope {
  /** For a type, its type parameters: its members are found through its hierarchy. */
  names: Map<string, BlitzSymbol[]> | undefined;
  /** The innermost routine and type, counting this scope's own. */
  readonly routine: RoutineSymbol | undefined;
  readonly type: TypeSymbol | undefined;
  /** A function literal captures the locals around it. A named routine or a type does not. */
  readonly hidesOuterLocals: boolean;
  /** Whether it lies in a function, as against a method. A function literal is as what holds it. */
  readonly isStatic: boolean;

  constructor(
    readonly parent: Scope | undefined,
    readonly span: Span,
    /** Undefined for a block. */
    readonly owner?: RoutineSymbol | TypeSymbol,
  ) {
    this.routine = owner?.category === 'routine' ? owner : owner ? undefined : parent?.routine;
    this.type = owner?.category === 'type' ? owner : parent?.type;
    this.hidesOuterLocals = owner !== undefined && owner.key !== '';
    this.isStatic = this.hidesOuterLocals ? owner?.kind === 'function' : (parent?.isStatic ?? false);
  }

  add(symbol: BlitzSymbol): void {
    addTo((this.names ??= new Map()), symbol.key, symbol);
  }
}
