// What the compiler and the linker have to say about a rename.
import { isStandardModule } from '../project/modules';
import { rankOfAncestor } from './hierarchy';
import type { BlitzSymbol } from './symbols';

/** Methods that the compiler or the runtime calls by name. */
const PROTOCOL_METHODS = new Set(['new', 'delete', 'objectenumerator', 'hasnext', 'nextobject']);

export function whyNameIsFixed(symbol: BlitzSymbol): string | undefined {
  const { node, name } = symbol;
  if (symbol.category === 'routine') {
    if (symbol.node.isOperator) return 'An operator has no name to change.';
    if (symbol.owner && PROTOCOL_METHODS.has(symbol.key)) return `The compiler calls '${name}' by its name.`;
    if (symbol.node.modifiers.includes('export'))
      return `'${name}' is exported, and other programs find it by its name.`;
  }
  if (!('external' in node) || !node.external || symbol.category === 'type' || symbol.kind === 'constant')
    return undefined;
  const ending = symbol.part.file.source.slice({
    start: node.kind === 'Routine' ? node.parameterList.end : node.start,
    end: node.end,
  });
  const hasLinkName = !symbol.owner && /=\s*"[^"]*"[^)]*$/.test(ending);
  return hasLinkName ? undefined : `'${name}' is declared in an Extern block, and the linker finds it by its name.`;
}

export function whyNameIsTaken(
  symbol: BlitzSymbol,
  name: string,
  namesakes: readonly BlitzSymbol[],
): string | undefined {
  const key = name.toLowerCase();
  const { owner } = symbol;
  if (!owner) {
    const isGlobal = !symbol.scope && symbol.kind !== 'local' && symbol.kind !== 'label';
    return isGlobal && isStandardModule(`${key}.`)
      ? `'${name}' is the first part of the SDK's module names.`
      : undefined;
  }
  if (key === 'delete') return `Inside a type, '${name}' is the destructor.`;
  const rival = namesakes.find(
    (other) =>
      other.owner &&
      other.category !== symbol.category &&
      (rankOfAncestor(owner, other.owner) >= 0 || rankOfAncestor(other.owner, owner) >= 0),
  );
  return rival && `${owner.name}.${name} would clash with the ${rival.kind} ${rival.owner?.name}.${rival.name}.`;
}
