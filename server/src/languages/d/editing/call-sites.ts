import type { CallSite, Overload } from '../../../core/occurrences';
import type { Span } from '../../../text/span';
import type { Callable } from '../semantics/calls/callable';
import { evaluateArguments, resolveCall } from '../semantics/calls/calls';
import { constructorsOf } from '../semantics/calls/construction';
import { evaluate, wordOf } from '../semantics/expressions/evaluate';
import { Inspector } from '../semantics/inspection/inspector';
import { meaningOfNode } from '../semantics/inspection/places';
import type { Overloads } from '../semantics/model/meaning';
import type { DModule } from '../semantics/model/module';
import type { Scope } from '../semantics/model/scope';
import type { ArgumentList, Expression, Node } from '../syntax/ast';
import { isSpace } from '../syntax/lexer/characters';
import { impliedOverloads } from './implied-signatures';

interface CallParts {
  readonly node: Expression;
  readonly callee: Expression;
  readonly list: ArgumentList;
}

export function callAt(module: DModule, offset: number): CallSite | undefined {
  const { tree } = module;
  // A list that is not closed ends with its last token, and the cursor may be some spaces further on.
  let anchor = offset;
  while (isSpace(tree.file.text.charCodeAt(anchor - 1))) anchor--;
  const path = tree.pathAt(anchor);
  const innermostBlock = path.findLastIndex(({ kind }) => kind === 'Block');
  const call = path
    .slice(innermostBlock + 1)
    .map(partsOf)
    .findLast((parts) => parts && parts.list.start < offset && (offset < parts.list.end || !parts.list.closed));
  if (!call) return undefined;

  const { scope } = meaningOfNode(module, call.node);
  const site = finishedCall(call, scope);
  const callee = overloadsCalled(call, scope);
  if (!callee) return { ...site, overloads: impliedOverloads(evaluate(call.callee, scope)) };
  const given =
    evaluateArguments(
      call.list.items.filter(({ kind }) => kind !== 'Missing'),
      scope,
    ) ?? [];
  const fitting = [given, []].flatMap((values) => {
    const { outcome, chosen, passedOver } = resolveCall(callee, values, 'begun', scope);
    return outcome === 'no-fit' && values.length > 0 ? [] : [...chosen, ...passedOver];
  });
  const all = [
    ...(site.resolved ? site.overloads : []),
    ...fitting.map((callable) => overloadOf(callable, callee.receiver !== undefined)),
  ];
  return {
    ...site,
    overloads: all.filter(
      ({ symbol }, index) => all.findIndex((other) => other.symbol.nameSpan === symbol.nameSpan) === index,
    ),
  };
}

export function callsIn(module: DModule, span: Span): CallSite[] {
  const sites: CallSite[] = [];
  const expression = (node: Expression, scope: Scope): void => {
    const call = partsOf(node);
    if (call && call.list.items.length > 0) sites.push(finishedCall(call, scope));
  };
  new Inspector(module, { expression }, span).run();
  return sites;
}

function partsOf(node: Node): CallParts | undefined {
  if (node.kind === 'Call') return { node, callee: node.callee, list: node.arguments };
  const isConstruction = node.kind === 'New' && node.arguments && node.type.kind !== 'Aggregate';
  return isConstruction ? { node, callee: node.type, list: node.arguments } : undefined;
}

/** The call as it stands, with what evaluating it chose. */
function finishedCall({ callee, list }: CallParts, scope: Scope): CallSite {
  const word = wordOf(callee);
  const binding = word && scope.notes?.bindings?.get(word);
  const resolution = binding?.construction ?? binding?.resolution;
  return {
    arguments: list.items.map((item) => ({
      start: item.start,
      end: item.end,
      name: item.kind === 'NamedArgument' ? item.name.text : undefined,
    })),
    overloads: resolution?.chosen.map((callable) => overloadOf(callable, binding?.receiver !== undefined)) ?? [],
    resolved: resolution?.outcome === 'resolved',
  };
}

function overloadOf({ symbol, hit }: Callable, hasReceiver: boolean): Overload {
  return { symbol, receiverIsFirstParameter: hasReceiver && hit.origin === 'function' };
}

function overloadsCalled({ callee }: CallParts, scope: Scope): Overloads | undefined {
  const meaning = evaluate(callee, scope);
  const isOwnConstructor = callee.kind === 'Keyword' && meaning.kind === 'value';
  const target = isOwnConstructor ? meaning.type : meaning;
  const called = target.kind === 'type' && target.form === 'aggregate' ? constructorsOf(target) : target;
  return called.kind === 'overloads' ? called : undefined;
}
