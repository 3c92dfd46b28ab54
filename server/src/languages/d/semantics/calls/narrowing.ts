import { signatureOf } from '../bodies/functions';
import type { Hit } from '../model/meaning';
import { aliasThisOf, ancestryOf } from '../types/aggregates';
import type { Argument } from './callable';

const MANY_OVERLOADS = 32;

/**
 * Of very many overloads, leaves out the plain functions whose first parameter is a class or struct that the first
 * argument cannot be. If none is left it keeps them all, for the error to name.
 */
export function narrowed(hits: readonly Hit[], firstArgumentFor: (hit: Hit) => Argument | undefined): readonly Hit[] {
  const first = hits.length > MANY_OVERLOADS ? firstArgumentFor(hits[0]) : undefined;
  if (first?.type.form !== 'aggregate' || first.label !== undefined) return hits;
  const { ancestors, complete } = ancestryOf(first.type.symbol);
  const family = [first.type.symbol, ...ancestors];
  const aliasThis = aliasThisOf(first.type.symbol);
  if (!complete || !aliasThis.sure || aliasThis.name) return hits;

  const left = hits.filter((hit) => {
    const { symbol } = hit;
    if (symbol.node.kind !== 'Function' || symbol.templateParameters || firstArgumentFor(hit) !== first) return true;
    const { parameters, variadic } = signatureOf(symbol);
    const wanted = parameters.at(0)?.type;
    // An interface converts to Object without deriving from it.
    return (
      variadic !== 'no' ||
      wanted?.form !== 'aggregate' ||
      family.includes(wanted.symbol) ||
      wanted.symbol.name === 'Object'
    );
  });
  return left.length > 0 ? left : hits;
}
