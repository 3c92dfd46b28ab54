import type { FileEdit } from '../text/edits';
import type { FileSpan, Span } from '../text/span';
import { listInWords, type Diagnostic, type Fix, type RelatedSymbol } from './diagnostics';
import type { Candidate, Resolution } from './resolution';

/** What a language adds to a resolution so that its failure can be put into words and fixed. */
export interface CallWording<C extends Candidate> {
  /** The called name in the source. */
  readonly place: FileSpan;
  readonly name: string;
  /** The receiver's type; absent for a plain call. */
  readonly receiver?: string;
  fullName(candidate: C): string;
  signature(candidate: C): string;
  /** The edits that make the call name this candidate, if it can be named. */
  qualify(candidate: C): readonly FileEdit[] | undefined;
  /** Imports and spellings for a name that does not exist. */
  missingNameFixes(): readonly Fix[];
}

const ORIGIN_WORDS = { member: 'real member', extension: 'extension', function: 'function' } as const;

/** The diagnostic for a call that certainly fails, in the same words for every language. */
export function diagnoseCall<C extends Candidate>(
  { outcome, chosen }: Resolution<C>,
  wording: CallWording<C>,
): Diagnostic | undefined {
  const { name, receiver } = wording;
  const { start, end } = wording.place;
  const onReceiver = receiver === undefined ? '' : ` on ${receiver}`;
  const related = (): RelatedSymbol[] =>
    chosen.map((candidate) => ({
      symbol: candidate.symbol,
      message: `${wording.fullName(candidate)}: ${wording.signature(candidate)}`,
    }));

  switch (outcome) {
    case 'ambiguous': {
      const rivals = chosen.map((candidate) => `the ${ORIGIN_WORDS[candidate.origin]} ${wording.fullName(candidate)}`);
      const message = `'${name}' is ambiguous${onReceiver}: it could mean ${listInWords(rivals, 'or')}.`;
      const fixes = (): Fix[] => qualifyingFixes(chosen, wording);
      return { code: 'ambiguous-call', start, end, message, related: related(), fixes };
    }
    case 'no-fit': {
      const offers = chosen.map((candidate) => `\n  ${wording.fullName(candidate)}: ${wording.signature(candidate)}`);
      const message = `No '${name}'${onReceiver} takes these arguments. There is:${offers.join('')}`;
      return { code: 'no-matching-overload', start, end, message, related: related() };
    }
    case 'inaccessible': {
      const names = listInWords([...new Set(chosen.map((candidate) => wording.fullName(candidate)))]);
      const message = `${names} cannot be used here: it is not public.`;
      return { code: 'inaccessible-member', start, end, message, related: related() };
    }
    case 'no-such-name': {
      const fixes = (): readonly Fix[] => wording.missingNameFixes();
      if (receiver === undefined)
        return { code: 'unknown-identifier', start, end, message: `Unknown name '${name}'.`, fixes };
      const message = `${receiver} has no member or visible extension named '${name}'.`;
      return { code: 'unknown-member', start, end, message, fixes };
    }
    default:
      return undefined;
  }
}

/** The diagnostic for a type or variable that comes from two imports. */
export function ambiguousIdentifier(
  { start, end, text }: Span & { readonly text: string },
  fullNames: readonly string[],
  details: Pick<Diagnostic, 'related' | 'fixes'>,
): Diagnostic {
  const message = `'${text}' is ambiguous: it could mean ${listInWords(fullNames, 'or')}.`;
  return { code: 'ambiguous-identifier', start, end, message, ...details };
}

/** One fix for each full name. Overloads of one name count once, and a name that two sure rivals share settles nothing. */
function qualifyingFixes<C extends Candidate>(rivals: readonly C[], wording: CallWording<C>): Fix[] {
  const byName = new Map<string, C[]>();
  for (const rival of rivals) {
    const fullName = wording.fullName(rival);
    byName.set(fullName, [...(byName.get(fullName) ?? []), rival]);
  }
  return [...byName].flatMap(([fullName, overloads]) => {
    const settles = overloads.filter(({ fit }) => fit === 'yes').length < 2;
    const edits = settles ? wording.qualify(overloads[0]) : undefined;
    return edits ? [{ title: `Call ${fullName}`, edits }] : [];
  });
}
