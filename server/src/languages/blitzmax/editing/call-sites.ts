// Calls, for signature help and parameter hints.
import type { CallSite, Overload } from '../../../core/occurrences';
import { overlaps, type Span } from '../../../text/span';
import type { BoundCall } from '../semantics/binding/bound-code';
import { namedByDot } from '../semantics/dot-calls';
import type { Engine } from '../semantics/engine';
import { lookUp } from '../semantics/lookup';
import { isAccessible } from '../semantics/members';
import type { BlitzSymbol } from '../semantics/symbols';
import { isBlank, skipBackWhile, skipWhile } from '../syntax/characters';

export function callAt(engine: Engine, path: string, offset: number): CallSite | undefined {
  const text = engine.project.file(path)?.tree.text ?? '';
  const calls = engine.bindAt(path, lastCodeBefore(text, offset))?.calls ?? [];
  let innermost: { call: BoundCall; start: number } | undefined;
  for (const call of calls) {
    const list = argumentArea(call, text);
    if (!list || offset < list.start || offset > list.end || isInFunctionLiteral(call, offset)) continue;
    if (!innermost || list.start > innermost.start) innermost = { call, start: list.start };
  }
  return innermost && toCallSite(innermost.call, everyOverload(innermost.call));
}

/** Each call comes with the candidates that were chosen, which is all that a finished call needs. */
export function callsIn(engine: Engine, path: string, span: Span): CallSite[] {
  const calls = engine.bind(path, span)?.calls ?? [];
  return calls.filter(({ node }) => node.kind !== 'Member' && overlaps(node, span)).map((call) => toCallSite(call, []));
}

/** In `Print |`, the statement ends before the cursor. */
function lastCodeBefore(text: string, offset: number): number {
  return skipBackWhile(text, offset, isBlank);
}

/** Where the cursor can be to count as among the arguments. */
function argumentArea({ node }: BoundCall, text: string): Span | undefined {
  if (node.kind === 'Member') return undefined;
  if (node.open !== undefined) return { start: node.open + 1, end: node.close ?? node.end };
  return node.kind === 'Call' ? { start: node.callee.end + 1, end: skipWhile(text, node.end, isBlank) } : undefined;
}

function isInFunctionLiteral({ node }: BoundCall, offset: number): boolean {
  if (node.kind === 'Member') return false;
  return node.arguments.some(({ kind, start, end }) => kind === 'FunctionLiteral' && start < offset && offset < end);
}

/** All that the name could call, since the arguments so far may be the wrong guide. */
function everyOverload({ form, name, receiver, node, place, resolution }: BoundCall): BlitzSymbol[] {
  if (!name) return [];
  const callee = node.kind === 'Call' ? node.callee : undefined;
  if (receiver) {
    const qualifier = callee?.kind === 'Member' ? callee.qualifier : undefined;
    const key = form === 'new' ? 'new' : name.key;
    const { members, extensions } = namedByDot({ receiver, key, qualifier, membersOnly: form === 'new' }, place.view);
    return [...members.map(({ symbol }) => symbol).filter((symbol) => isAccessible(symbol, place)), ...extensions];
  }
  if (form === 'qualified') {
    const unit = resolution?.chosen.at(0)?.symbol.unit;
    return place.view.named(name.key).filter((symbol) => symbol.unit === unit);
  }
  const symbols: BlitzSymbol[] = [];
  lookUp(place, name.key, (level) => {
    symbols.push(...level);
    return false;
  });
  return symbols;
}

function toCallSite({ node, form, resolution }: BoundCall, others: readonly BlitzSymbol[]): CallSite {
  const chosen = resolution?.chosen.map(({ symbol }) => symbol) ?? [];
  const symbols = new Set([...chosen, ...others.filter(({ category }) => category === 'routine')]);
  const overloads = [...symbols].map((symbol): Overload => ({
    symbol,
    receiverIsFirstParameter: form === 'dot' && !symbol.owner,
  }));
  return {
    arguments: node.kind === 'Member' ? [] : node.arguments.map(({ start, end }) => ({ start, end })),
    overloads,
    resolved: resolution?.outcome === 'resolved',
  };
}
