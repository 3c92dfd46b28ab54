import { isCallable, symbolKey, type CodeSymbol } from '../core/symbols';
import { groupBy } from '../text/group-by';
import { baseName } from '../text/paths';
import type { Span } from '../text/span';
import type { Steps } from '../workspace/steps';
import type { Document, Workspace } from '../workspace/workspace';
import { targetsAt } from './definition';
import { referencesAt } from './references';
import { canHaveSubtypes, Catalog } from './search/catalog';
import { entriesAround } from './search/outline-walk';
import type { Found } from './search/symbol-search';

/** The function at the other end of some calls, and where the caller makes them. */
export interface CallEdge extends Found {
  readonly calls: readonly Span[];
}

function foundAt(document: Document, offset: number, accept: (symbol: CodeSymbol) => boolean): Found[] {
  const symbols = targetsAt(document, offset).filter((symbol) => symbol.path && accept(symbol));
  return symbols.map((symbol) => ({ symbol, analysis: document.analysis }));
}

export const typesAt = (document: Document, offset: number): Found[] => foundAt(document, offset, canHaveSubtypes);

export const callablesAt = (document: Document, offset: number): Found[] =>
  foundAt(document, offset, ({ kind }) => isCallable(kind));

export function supertypesAt(document: Document, offset: number): Found[] {
  const { analysis } = document;
  const bases = typesAt(document, offset).flatMap(({ symbol }) => analysis.supertypes(symbol));
  return bases.filter(({ path }) => path).map((symbol) => ({ symbol, analysis }));
}

export function* subtypesAt(workspace: Workspace, document: Document, offset: number): Steps<Found[]> {
  const catalog = yield* Catalog.of(workspace);
  return typesAt(document, offset).flatMap(({ symbol }) => catalog.directSubtypesOf.get(symbol));
}

export function* incomingCalls(workspace: Workspace, document: Document, offset: number): Steps<CallEdge[]> {
  const uses = yield* referencesAt(workspace, document, offset);
  const calls = uses.filter(({ occurrence }) => occurrence.role === 'call');
  return merge(
    calls.map(({ document: caller, occurrence }) => ({
      symbol: callerAt(caller, occurrence.start),
      analysis: caller.analysis,
      calls: [occurrence],
    })),
  );
}

export function outgoingCalls(document: Document, offset: number): CallEdge[] {
  const { analysis, path } = document;
  const caller = callablesAt(document, offset)[0]?.symbol ?? callerAt(document, offset);
  const calls = [...analysis.occurrences(path, caller.span)].filter(
    ({ role, start }) => role === 'call' && (caller.kind !== 'module' || callerAt(document, start).kind === 'module'),
  );
  const callees = (targets: readonly CodeSymbol[]): CodeSymbol[] => targets.filter((target) => target.path);
  return merge(calls.flatMap((call) => callees(call.targets).map((symbol) => ({ symbol, analysis, calls: [call] }))));
}

/** The innermost declaration around a call, or the file for a call at its top level. */
function callerAt({ analysis, path, file }: Document, offset: number): CodeSymbol {
  const around = entriesAround(analysis.outline(path), offset).map(({ symbol }) => symbol);
  const span = { start: 0, end: file.text.length };
  const wholeFile: CodeSymbol = { name: baseName(path), kind: 'module', path, nameSpan: { start: 0, end: 0 }, span };
  return around.find(({ kind }) => isCallable(kind)) ?? around[0] ?? wholeFile;
}

function merge(edges: readonly CallEdge[]): CallEdge[] {
  const groups = [...groupBy(edges, ({ symbol }) => symbolKey(symbol)).values()];
  return groups.map((group) => ({ ...group[0], calls: group.flatMap(({ calls }) => calls) }));
}
