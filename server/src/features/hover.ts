import type { Occurrence } from '../core/occurrences';
import { isMember } from '../core/resolution';
import { symbolKey, type CodeSymbol } from '../core/symbols';
import type { Span } from '../text/span';
import type { Document } from '../workspace/workspace';
import { paragraph, type Block, type RichText } from './rich-text';
import { explainSymbol } from './symbol-card';

export interface Hover {
  readonly span: Span;
  readonly text: RichText;
}

const MOST_SHOWN = 4;

export function hoverAt(document: Document, offset: number): Hover | undefined {
  const occurrence = document.analysis.occurrenceAt(document.path, offset);
  if (!occurrence || occurrence.targets.length === 0) return undefined;
  const targets = occurrence.originals ?? occurrence.targets;
  const cards = targets.slice(0, MOST_SHOWN).map((target) => cardFor(document, occurrence, target));
  const more = targets.length > MOST_SHOWN ? [paragraph(`And ${targets.length - MOST_SHOWN} more.`)] : [];
  const sections = [warningFor(occurrence), ...cards, more, rivalsOf(document, occurrence)];
  const rule: Block = { kind: 'rule' };
  const text = sections.filter((blocks) => blocks.length > 0).flatMap((blocks) => [rule, ...blocks]);
  return { span: occurrence, text: text.slice(1) };
}

function warningFor({ resolution, targets, presumed }: Occurrence): Block[] {
  if (presumed) return [paragraph("Unless the receiver's type has a member of this name:")];
  if (resolution?.outcome === 'ambiguous') {
    return [paragraph({ strong: 'Ambiguous' }, `: these ${targets.length} clash with each other.`)];
  }
  return resolution?.outcome === 'undecided' ? [paragraph('One of these; Graft cannot tell which.')] : [];
}

function cardFor(document: Document, occurrence: Occurrence, symbol: CodeSymbol): Block[] {
  const { signature } = document.analysis.describe(symbol, document.path);
  const key = symbolKey(symbol);
  const chosen = occurrence.resolution?.chosen ?? [];
  // An alias is reached in the same way as the function that it stands for.
  const origin = chosen.find((candidate) => symbol.kind === 'alias' || symbolKey(candidate.symbol) === key)?.origin;
  const type = occurrence.targets.length === 1 ? occurrence.type?.() : undefined;
  return [
    { kind: 'code', language: document.language.id, text: signature },
    ...(type && !signature.includes(type) ? [paragraph('Here: ', { code: type })] : []),
    ...explainSymbol(document, symbol, origin),
  ];
}

/** What the name hides at this call, and what a declared extension clashes with. */
function rivalsOf({ analysis, path }: Document, { resolution, targets: [symbol] }: Occurrence): Block[] {
  const line = (title: string, rivals: readonly CodeSymbol[]): Block[] => {
    const items = rivals.slice(0, MOST_SHOWN).map((rival): Block => {
      const { fullName, signature } = analysis.describe(rival, path);
      return { kind: 'item', parts: [{ code: fullName }, ': ', { code: signature }] };
    });
    return items.length > 0 ? [paragraph(title), ...items] : [];
  };
  if (resolution) {
    // A worse overload of a real member is not hidden in any sense that matters.
    const winsAsMember = resolution.chosen.every(isMember);
    const hidden = resolution.passedOver.filter(({ origin }) => !winsAsMember || origin !== 'member');
    return line(
      'Hides:',
      hidden.map((candidate) => candidate.symbol),
    );
  }
  if (!analysis.isExtension(symbol)) return [];
  const listing = analysis.extensionsIn(symbol.path).find((other) => symbolKey(other.symbol) === symbolKey(symbol));
  return line('Clashes with the real member:', listing?.repeats ?? []);
}
