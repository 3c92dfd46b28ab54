import type { Diagnostic } from '../../../../core/diagnostics';
import { hierarchyOf, rankOfAncestor, supertypesOf } from '../hierarchy';
import type { TypeSymbol } from '../symbols';
import { duplicateOf } from './duplicates';

function inheritanceCycle(symbol: TypeSymbol): Diagnostic {
  const { start, end } = symbol.nameSpan;
  const base = supertypesOf(symbol)
    .flatMap((type) => (type.kind === 'declared' ? [type.symbol] : []))
    .find((other) => other !== symbol && rankOfAncestor(other, symbol) >= 0);
  const message = `${symbol.name} inherits from itself${base ? `, through ${base.name}` : ''}.`;
  const related = base && [{ symbol: base, message: `${base.name} inherits from ${symbol.name}.` }];
  return { code: 'cyclic-inheritance', start, end, message, related };
}

export function* checkTypeDeclaration(symbol: TypeSymbol): Iterable<Diagnostic> {
  if (hierarchyOf(symbol).cyclic) yield inheritanceCycle(symbol);
  for (const member of symbol.members) {
    const namesakes = symbol.membersNamed(member.key) ?? [];
    const problem = namesakes.length > 1 && duplicateOf(member, namesakes.slice(0, namesakes.indexOf(member)));
    if (problem) yield problem;
  }
}
