// The diagnostic for a name that certainly means nothing, or more than one thing.
import { ambiguousIdentifier, diagnoseCall, type CallWording } from '../../../../core/call-diagnostics';
import type { Diagnostic, Fix } from '../../../../core/diagnostics';
import type { Candidate, Resolution } from '../../../../core/resolution';
import { receiverType, type Word } from '../model/meaning';
import type { Binding } from '../model/notes';
import { fullNameOf, signatureTextOf } from '../queries/descriptions';
import { meaningText, typeText } from '../types/display';
import { missingNameFixes } from './missing-name-fixes';
import { mayBeImportedInAnotherBuild } from './other-builds';
import { qualifyingEdits } from './qualifying-fixes';

const FAILURES = new Set<Resolution['outcome']>(['ambiguous', 'no-fit']);

export function diagnoseName(word: Word, binding: Binding): Diagnostic | undefined {
  const { problem, targets, container } = binding;
  if (binding.exhausted) return tooDeep(word, binding);
  const call = binding.construction ?? binding.resolution;
  if (!problem && !(call && FAILURES.has(call.outcome))) return undefined;
  // The compiler looks into a template only when it is instantiated, so a valid program may hold one with a wrong name.
  if (binding.scope.dependent && call?.outcome !== 'ambiguous' && problem !== 'ambiguous') return undefined;
  if (problem === 'ambiguous') return ambiguousName(word, binding);
  if (problem === 'no-such-name' && mayBeImportedInAnotherBuild(word.text, binding.scope)) return undefined;
  const wording = wordingOf(word, binding);
  if (problem === 'no-such-name' && container) {
    const message = `${meaningText(container)} has no member named '${word.text}'.`;
    return { code: 'unknown-member', start: word.start, end: word.end, message, fixes: wording.missingNameFixes };
  }
  const chosen = targets.map((symbol): Candidate => ({
    symbol,
    origin: 'member',
    fit: 'yes',
    accessible: false,
    own: false,
  }));
  const resolution = problem ? { outcome: problem, chosen, passedOver: [] } : call;
  return resolution && diagnoseCall(resolution, wording);
}

/** The compiler goes deeper than Graft does, so this is no error. */
function tooDeep({ text, start, end }: Word, { scope }: Binding): Diagnostic | undefined {
  if (scope.module.isLibrary || scope.dependent) return undefined;
  const message = `Instantiating '${text}' goes past Graft's limit on template depth, so what depends on it is not checked.`;
  return { code: 'limit-exceeded', severity: 'information', start, end, message };
}

function wordingOf(word: Word, binding: Binding): CallWording<Candidate> {
  const { scope, receiver } = binding;
  return {
    place: { path: scope.module.path, start: word.start, end: word.end },
    name: binding.qualifier ? `${binding.qualifier}.${word.text}` : word.text,
    receiver: receiver && typeText(receiverType(receiver)),
    fullName: ({ symbol }) => fullNameOf(symbol),
    signature: ({ symbol }) => signatureTextOf(symbol).signature,
    qualify: ({ symbol }) => qualifyingEdits(word, binding, symbol),
    missingNameFixes: () => missingNameFixes(word, binding),
  };
}

function ambiguousName(word: Word, binding: Binding): Diagnostic {
  const related = binding.targets.map((symbol) => ({ symbol, message: fullNameOf(symbol) }));
  const fixes = (): Fix[] =>
    related.flatMap(({ symbol, message }) => {
      const edits = qualifyingEdits(word, binding, symbol);
      return edits ? [{ title: `Use ${message}`, edits }] : [];
    });
  const fullNames = related.map(({ message }) => message);
  return ambiguousIdentifier(word, fullNames, { related, fixes });
}
