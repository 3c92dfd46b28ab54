import type { Nearness, Suggestion } from '../../../../core/completions';
import type { DSymbol } from '../../semantics/model/symbol';
import { indexOf } from '../../semantics/names/declaration-index';
import { visibleNames } from '../../semantics/names/enumeration';
import { lookUp } from '../../semantics/names/lookup';
import { type Request, suggest, wantedNames } from './request';
import { unimportedNames } from './unimported';
import { KEYWORD_LIST, type WordList } from './words';

export function* inScope(request: Request, keywords: WordList): Generator<Suggestion> {
  const { scope, offset } = request;
  const visible = new Set<string>();
  for (const name of wantedNames(visibleNames(scope, offset), request)) {
    const symbol = lookUp(name, scope, offset).hits.at(0)?.symbol;
    if (!symbol) continue;
    visible.add(name);
    yield suggest(name, symbol, nearnessOf(symbol));
  }
  const packages = indexOf(scope.module.scope).imports.map(({ node }) => node.module.parts[0].text);
  for (const name of wantedNames(packages, request))
    if (!visible.has(name)) yield { name, kind: 'module', nearness: 'keyword' };
  yield* words(keywords, request);
  if (keywords === KEYWORD_LIST && scope.home.kind === 'module' && !visible.has('extension'))
    yield* words(['extension'], request);
  yield* unimportedNames(request, new Set([...visible, ...keywords]));
}

export function words(list: WordList, { wanted }: Request): Suggestion[] {
  return list.filter(wanted).map((name) => ({ name, kind: 'keyword', nearness: 'keyword' }));
}

function nearnessOf({ scope, owner }: DSymbol): Nearness {
  return owner ? 'member' : scope.kind === 'module' || scope.kind === 'mixin' ? 'visible' : 'local';
}
