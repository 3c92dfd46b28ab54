import type { BoundCall, BoundCode } from '../semantics/binding/bound-code';
import { findMembers } from '../semantics/members';
import { addTo } from '../../../text/group-by';
import { isBlitzSymbol, type BlitzSymbol } from '../semantics/symbols';
import type { View } from '../semantics/view';
import type { Expression, Node } from '../syntax/ast';
import { walk } from '../syntax/children';
import type { Span } from '../../../text/span';

/** What evaluating an expression may do: nothing that a call could affect, read what one may change, or anything. */
const enum Effect {
  None,
  Reads,
  Writes,
}

/** The C compiler may evaluate a plain call's arguments from right to left. This tells when that could be noticed. */
export class EvaluationOrder {
  private readonly calls = new Map<Node, BoundCall>();
  private readonly symbols = new Map<number, BlitzSymbol>();
  /** Where each name is handed to a `Var` parameter. */
  private readonly lent = new Map<string, number[]>();

  constructor(private readonly code: BoundCode) {
    for (const { start, targets } of code.names) {
      if (targets.length === 1 && isBlitzSymbol(targets[0])) this.symbols.set(start, targets[0]);
    }
    for (const call of code.calls) {
      this.calls.set(call.node, call);
      valuesOf(call).forEach((value, index) => {
        if (value.kind === 'Identifier' && call.signature?.parameters.at(index)?.byReference) {
          addTo(this.lent, value.name.key, value.start);
        }
      });
    }
  }

  matters(receiver: Expression, values: readonly Expression[], view: View): boolean {
    return (
      values.some((value) => this.effectOf(value, view, receiver) !== Effect.None) &&
      this.effectOf(receiver, view, undefined) === Effect.Writes
    );
  }

  /** A local counts as changeable if code within `before` hands it on by reference. */
  private effectOf(expression: Expression, view: View, before: Span | undefined): Effect {
    let effect = Effect.None;
    walk(expression, (node) => {
      if (effect === Effect.Writes || node.kind === 'FunctionLiteral') return false;
      effect = Math.max(effect, this.ownEffect(node, view, before));
      return true;
    });
    return effect;
  }

  private ownEffect(node: Node, view: View, before: Span | undefined): Effect {
    const call = this.calls.get(node);
    if (call) return call.receiver?.kind === 'string' && isRealMember(call) ? Effect.None : Effect.Writes;
    switch (node.kind) {
      case 'Identifier':
      case 'Member': {
        const isLent = this.lent.get(node.name.key)?.some((at) => before && before.start <= at && at < before.end);
        return isLent || isShared(this.symbols.get(node.name.start)) ? Effect.Reads : Effect.None;
      }
      case 'Index':
      case 'Slice':
        if (this.mayBeOverloaded(node.receiver, '[]', view)) return Effect.Writes;
        return this.code.types.get(node.receiver)?.kind === 'string' ? Effect.None : Effect.Reads;
      case 'Binary':
        return this.mayBeOverloaded(node.left, node.operator, view) ? Effect.Writes : Effect.None;
      case 'Unary':
        return this.mayBeOverloaded(node.operand, node.operator, view) ? Effect.Writes : Effect.None;
      default:
        return Effect.None;
    }
  }

  private mayBeOverloaded(operand: Expression, operator: string, view: View): boolean {
    const type = this.code.types.get(operand);
    return type?.kind === 'unknown' || (type?.kind === 'declared' && findMembers(type, operator, view).length > 0);
  }
}

function isRealMember({ resolution }: BoundCall): boolean {
  return resolution?.chosen.every(({ origin }) => origin === 'member') === true;
}

function isShared(symbol: BlitzSymbol | undefined): boolean {
  if (symbol?.category !== 'variable') return false;
  return symbol.node.kind === 'Parameter' ? symbol.node.byReference : ['field', 'variable'].includes(symbol.kind);
}

/** What fills the parameters of a call's signature, in order. */
function valuesOf({ node, resolution }: BoundCall): readonly Expression[] {
  const given = node.kind === 'Member' ? [] : node.arguments;
  const callee = node.kind === 'Call' ? node.callee : node;
  return resolution?.chosen.at(0)?.takesReceiver && callee.kind === 'Member' ? [callee.receiver, ...given] : given;
}
