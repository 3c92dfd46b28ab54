import type { Resolution } from '../../../../core/resolution';
import type { CodeSymbol } from '../../../../core/symbols';
import type { Node } from '../../syntax/ast';
import type { Callable } from '../calls/callable';
import type { Meaning, Value, Word } from './meaning';
import type { Scope } from './scope';
import type { DSymbol } from './symbol';
import type { Truth } from './truth';
import type { Type } from './type';

/** What one name in the source turned out to mean. */
export interface Binding {
  readonly scope: Scope;
  targets: readonly CodeSymbol[];
  /** What stands before the dot, when that is a value or a type. */
  readonly receiver?: Value | Type;
  /** Set once the name is called, with or without parentheses. */
  resolution?: Resolution<Callable>;
  /** The choice among the constructors, when it names a type that is being constructed. */
  readonly construction?: Resolution<Callable>;
  /** A certain mistake in the name itself. */
  readonly problem?: 'no-such-name' | 'inaccessible' | 'ambiguous';
  /** Set for a template whose instance Graft gave up on. */
  readonly exhausted?: boolean;
  /** The name of the module or template that was searched, for a qualified name. */
  readonly container?: Meaning;
  /** The receiver's type is unknown, and a member of it would take the call from the targets. */
  readonly presumed?: boolean;
  /** The `a.b` of `object.(a.b.name)`. */
  readonly qualifier?: string;
}

/** Where a lambda with untyped parameters gets their types from. */
export type LambdaContext =
  { readonly expected: Type } | { readonly callable: Callable; readonly arguments: readonly Value[] };

/** What evaluation finds in one piece of code: either code that is being inspected, or a trial such as `is(...)`. */
export class Notes {
  /** Whether what was evaluated compiles. Only a trial asks. */
  verdict: Truth = 'yes';
  // A trial keeps none of these.
  readonly meanings: Map<Node, Meaning> | undefined;
  readonly bindings: Map<Word, Binding> | undefined;
  lambdas: Map<DSymbol, LambdaContext> | undefined;

  constructor(readonly isTrial: boolean) {
    if (isTrial) return;
    this.meanings = new Map();
    this.bindings = new Map();
  }
}

/** Records that the code being evaluated may not compile, for a reason that Graft cannot check. */
export function doubt({ notes }: Scope): void {
  if (notes?.verdict === 'yes') notes.verdict = 'unknown';
}

/** Records whether the code being evaluated compiles. */
export function demand(scope: Scope, holds: Truth): void {
  if (holds === 'unknown') doubt(scope);
  else if (holds === 'no' && scope.notes) scope.notes.verdict = 'no';
}

export function noteBinding(word: Word | undefined, binding: Binding): void {
  if (word) binding.scope.notes?.bindings?.set(word, binding);
}

export function noteLambda(lambda: DSymbol, context: LambdaContext): void {
  const { notes } = lambda.scope;
  if (!notes || notes.isTrial) return;
  notes.lambdas ??= new Map();
  if (!notes.lambdas.has(lambda)) notes.lambdas.set(lambda, context);
}
