// What holds at one place in a module. Only the statements around it are evaluated, and those that they refer to.
import { touches, type Span } from '../../../../text/span';
import type { Expression } from '../../syntax/ast';
import { evaluate } from '../expressions/evaluate';
import type { Meaning } from '../model/meaning';
import type { DModule } from '../model/module';
import type { Scope } from '../model/scope';
import { inspected, Inspector } from './inspector';

function point(offset: number): Span {
  return { start: offset, end: offset };
}

/** The innermost scope around an offset. Look names up in it with that offset as their position. */
export function scopeAt(module: DModule, offset: number): Scope {
  let innermost = module.scope;
  const note = (node: Span, scope: Scope): void => {
    if (touches(node, offset)) innermost = scope;
  };
  new Inspector(module, { scope: note }, point(offset)).run();
  return inspected(innermost);
}

/** What an expression of the module's tree means. `scope.notes.bindings` then holds what each name in it means. */
export function meaningOfNode(
  module: DModule,
  wanted: Expression,
): { readonly meaning: Meaning; readonly scope: Scope } {
  let found: Scope | undefined;
  const expression = (node: Expression, scope: Scope): void => {
    if (node === wanted) found = scope;
  };
  new Inspector(module, { expression }, point(wanted.start)).run();
  const scope = found ?? scopeAt(module, wanted.start);
  return { meaning: evaluate(wanted, scope), scope };
}
