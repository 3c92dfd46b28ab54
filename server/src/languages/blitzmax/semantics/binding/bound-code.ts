import type { Occurrence } from '../../../../core/occurrences';
import { touches } from '../../../../text/span';
import type * as ast from '../../syntax/ast';
import type { Arguments, CallResolution } from '../candidates';
import type { FileSymbols } from '../file-symbols';
import type { Place } from '../lookup';
import type { Scope } from '../scope';
import { UNKNOWN, type FunctionType, type Type } from '../types';

/**
 * - `dot`: `value.Name()` and `value.(full.Name)()`. The only form in which an extension takes a receiver.
 * - `static`: `TType.Name()` and `Super.Name()`.
 * - `plain`: `Name()` and `.Name()`.
 * - `qualified`: `scope.module.Name()`, or `file.Name()` for an extension.
 * - `new`: `New TType()`, and `New()` inside a constructor.
 * - `pointer`: any other value that is called, as in `handlers[0]()`.
 */
export type CallForm = 'dot' | 'static' | 'plain' | 'qualified' | 'new' | 'pointer';

export interface BoundCall {
  /** A `Member` where a name that an extension has is written with no call after it, as in `Print value.Name`. */
  readonly node: ast.Call | ast.New | ast.Member;
  readonly form: CallForm;
  /** Undefined for a `pointer`. */
  readonly name: ast.Name | undefined;
  /** The type before the dot. */
  readonly receiver: Type | undefined;
  /** Undefined for a `pointer`. */
  readonly resolution: CallResolution | undefined;
  /** Of what is called, where that is certain. */
  readonly signature: FunctionType | undefined;
  readonly place: Place;
}

/** What a stretch of a file means, in all of its `?` branches. It holds until the next edit. */
export class BoundCode {
  /** In source order. */
  readonly names: Occurrence[] = [];
  /** The inner ones first. Casts are not among them. */
  readonly calls: BoundCall[] = [];
  /** The name that a call calls has no entry; the call has. */
  readonly types = new Map<ast.Expression, Type>();
  /** The outer ones first. */
  readonly scopes: Scope[] = [];

  constructor(readonly file: FileSymbols) {}

  placeAt(offset: number): Place {
    const { file } = this;
    const scope = this.scopes.findLast(({ span }) => touches(span, offset));
    return { file, scope, view: file.viewUnder(file.part.conditionsAt(offset)), offset };
  }
}

/** Bound expressions as the arguments of a call, for trying how else it could resolve. */
export function argumentsOf(code: BoundCode, expressions: readonly ast.Expression[]): Arguments {
  const values = expressions.map((value) =>
    value.kind === 'Missing' ? undefined : (code.types.get(value) ?? UNKNOWN),
  );
  return { values, typeArguments: [], uncertain: false };
}
