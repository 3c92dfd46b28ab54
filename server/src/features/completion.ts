import { NEARNESS, type Nearness, type Suggestion } from '../core/completions';
import type { FileEdit } from '../text/edits';
import type { Span } from '../text/span';
import type { Document } from '../workspace/workspace';
import type { RichText } from './rich-text';
import { fuzzyMatcher } from './search/fuzzy';
import { explainSymbol } from './symbol-card';

export interface Completion {
  readonly suggestion: Suggestion;
  readonly sortText: string;
  /** Its parameters and type. */
  readonly shape?: string;
  /** Where it comes from. For an extension this starts with "extension". */
  readonly source?: string;
}

export interface Completions {
  readonly typed: Span;
  readonly items: readonly Completion[];
  /** Some were left out, and typing more will bring them in. */
  readonly incomplete: boolean;
}

export interface CompletionDetails {
  readonly signature?: string;
  readonly documentation: RichText;
  readonly importEdits: readonly FileEdit[];
}

/** No one reads further down a list, and every item costs time to send. */
const MOST_OF_EACH = 1000;
/** Once a name is begun, the next key narrows the list anyway. */
const MOST_WHILE_TYPING = 300;
const MOST_UNIMPORTED = 150;
/** Further down, a name in scope is described only when it is selected. */
const MOST_DESCRIBED = 200;
const LONGEST_SHAPE = 60;

export function completeAt(document: Document, offset: number): Completions | undefined {
  const suggestions = document.analysis.suggestions(document.path, offset);
  if (!suggestions) return undefined;
  const { typed } = suggestions;
  const counts = new Map<Nearness, number>();
  const items: Completion[] = [];
  let incomplete = suggestions.partial ?? false;
  const letters = document.file.slice(typed);
  const most = letters ? MOST_WHILE_TYPING : MOST_OF_EACH;
  for (const suggestion of suggestions.matching(Object.assign(fuzzyMatcher(letters), { letters, most }))) {
    const { nearness, name } = suggestion;
    const count = counts.get(nearness) ?? 0;
    if (count === (nearness === 'unimported' ? MOST_UNIMPORTED : most)) {
      incomplete = true;
      if (nearness === 'unimported') break;
      continue;
    }
    counts.set(nearness, count + 1);
    const described = suggestion.origin !== undefined || items.length < MOST_DESCRIBED;
    // Names that start with an underscore are internal by custom.
    const sortText = `${NEARNESS.indexOf(nearness)}${name.startsWith('_') ? '~' : ''}${name.toLowerCase()}`;
    items.push({ suggestion, sortText, ...(described ? summarise(document, suggestion) : {}) });
  }
  return { typed, items, incomplete };
}

function summarise({ analysis, path }: Document, suggestion: Suggestion): Pick<Completion, 'shape' | 'source'> {
  const { symbol, origin, nearness } = suggestion;
  if (!symbol) return {};
  const { signature, parameters, type, owner, module, dispatchesAtRunTime } = analysis.describe(symbol, path);
  const isDotExtension = origin !== undefined && origin !== 'member';
  const shown = parameters?.slice(isDotExtension && !dispatchesAtRunTime ? 1 : 0);
  const list = shown ? `(${shown.map(({ span }) => signature.slice(span.start, span.end)).join(', ')})` : '';
  const shape = list + (type ? `: ${type}` : '');
  const from = nearness === 'unimported' ? `import ${module}` : module;
  const supplier = dispatchesAtRunTime ? `${owner} · ${from} · dispatched at run time` : from;
  const isExtension = origin ? isDotExtension : analysis.isExtension(symbol);
  return {
    shape: shape.length > LONGEST_SHAPE ? `${shape.slice(0, LONGEST_SHAPE)}…` : shape,
    source: isExtension ? `extension · ${supplier}` : nearness === 'local' ? undefined : memberSource(owner ?? from),
  };
}

/** A type or module that happens to be called Extension… must not read as the mark of an extension. */
function memberSource(name: string): string {
  return /^extension/i.test(name) ? `in ${name}` : name;
}

export function importEditsOf({ path }: Document, { importEdits }: Suggestion): FileEdit[] {
  return (importEdits?.() ?? []).map((edit) => ({ path, ...edit }));
}

export function completionDetails(document: Document, suggestion: Suggestion): CompletionDetails {
  const { symbol, origin } = suggestion;
  return {
    signature: symbol && document.analysis.describe(symbol, document.path).signature,
    documentation: symbol ? explainSymbol(document, symbol, origin) : [],
    importEdits: importEditsOf(document, suggestion),
  };
}
