import type { Origin } from '../core/resolution';
import { isCallable, type CodeSymbol, type SymbolDescription, type SymbolKind } from '../core/symbols';
import type { Document } from '../workspace/workspace';
import { fromDocumentation, paragraph, type Block, type Inline } from './rich-text';

const LOCAL_KINDS: readonly SymbolKind[] = ['local', 'parameter', 'label', 'type-parameter'];

/** What a symbol is, where it comes from, and its docs: all that follows the signature in a hover. */
export function explainSymbol({ analysis, language, path }: Document, symbol: CodeSymbol, origin?: Origin): Block[] {
  const description = analysis.describe(symbol, path);
  const isExtension = origin ? origin !== 'member' : analysis.isExtension(symbol);
  const blocks = [paragraph(...identify(symbol, description, isExtension, origin))];
  if (description.dispatchesAtRunTime) {
    blocks.push(paragraph('It dispatches at run time, to the override for the nearest class of the object.'));
  }
  // An override with no docs of its own is explained by what it overrides.
  const documented = [symbol, ...analysis.overridden(symbol)].map((source) => analysis.documentation(source));
  return [...blocks, ...fromDocumentation(documented.find((docs) => docs.length > 0) ?? [], language.id)];
}

function identify(
  { kind, name }: CodeSymbol,
  { fullName, owner, receiver, module }: SymbolDescription,
  isExtension: boolean,
  origin: Origin | undefined,
): Inline[] {
  const part = (words: string, code: string | undefined): Inline[] => (code ? [words, { code }] : []);
  const where = fullName === name || kind === 'module' ? part(' in ', module) : part(' · ', fullName);
  if (isExtension && kind !== 'extension') {
    return [{ strong: 'Extension method' }, ...part(' of ', receiver), ...part(', supplied by ', owner), ...where];
  }
  if (origin === 'member' || (owner && (isCallable(kind) || ['field', 'variable', 'constant'].includes(kind)))) {
    return [{ strong: 'Real member' }, ...part(' of ', owner), ...where];
  }
  const title = kind === 'extension' ? 'Class extension' : kind[0].toUpperCase() + kind.slice(1).replace('-', ' ');
  return [{ strong: title }, ...(LOCAL_KINDS.includes(kind) || kind === 'module' ? [] : where)];
}
