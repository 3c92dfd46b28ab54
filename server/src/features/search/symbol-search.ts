import type { Analysis } from '../../core/analysis';
import { isCallable, symbolKey, type CodeSymbol } from '../../core/symbols';
import { encloses, type Span } from '../../text/span';
import type { Steps } from '../../workspace/steps';
import type { Document, Workspace } from '../../workspace/workspace';
import { findName, searchablePaths, type Use } from './name-search';
import { entriesAround } from './outline-walk';

/** A symbol with the analysis that can answer for it. */
export interface Found {
  readonly symbol: CodeSymbol;
  readonly analysis: Analysis;
}

/** The occurrences of a name wherever `symbol` could be meant, whatever they do mean. */
export function findNameInReach(workspace: Workspace, from: Document, symbol: CodeSymbol, name: string): Steps<Use[]> {
  const paths = [...new Set([...searchablePaths(workspace, from), symbol.path])].filter(Boolean);
  const scope = localScopeOf(from.analysis, symbol);
  if (!scope) return findName(workspace, paths, name);

  const isInScope = ({ path }: Document, word: Span): boolean => path === symbol.path && encloses(scope, word);
  const mark = symbol.kind === 'parameter' ? from.language.syntax.namedArgumentMark : undefined;
  if (mark === undefined) return findName(workspace, [symbol.path], name, isInScope);
  const mayNameArgument = ({ file }: Document, { end }: Span): boolean =>
    file.text
      .slice(end, end + 80)
      .trimStart()
      .startsWith(mark);
  return findName(
    workspace,
    paths,
    name,
    (document, word) => isInScope(document, word) || mayNameArgument(document, word),
  );
}

/** The function that holds a local name. */
function localScopeOf(analysis: Analysis, symbol: CodeSymbol): Span | undefined {
  if (!symbol.path || !['local', 'parameter', 'label'].includes(symbol.kind)) return undefined;
  const around = entriesAround(analysis.outline(symbol.path), symbol.nameSpan.start);
  return around.findLast((entry) => isCallable(entry.symbol.kind))?.symbol.span;
}

/** A symbol, its twins, and every method that they override, directly or not, by key. */
export function withAncestors(analysis: Analysis, symbol: CodeSymbol): Map<string, CodeSymbol> {
  const found = new Map([[symbolKey(symbol), symbol]]);
  for (const known of found.values()) {
    for (const next of [...analysis.overridden(known), ...analysis.twins(known)]) found.set(symbolKey(next), next);
  }
  return found;
}

/** For each declaration among some uses, the result of `withAncestors`. */
export function lineagesOf(uses: readonly Use[]): Map<string, CodeSymbol>[] {
  return uses
    .filter(({ occurrence }) => occurrence.role === 'declaration')
    .flatMap(({ document, occurrence }) =>
      occurrence.targets.map((target) => withAncestors(document.analysis, target)),
    );
}
