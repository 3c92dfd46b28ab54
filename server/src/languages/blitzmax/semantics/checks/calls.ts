import { diagnoseCall, type CallWording } from '../../../../core/call-diagnostics';
import { listInWords, type Diagnostic, type Fix } from '../../../../core/diagnostics';
import type * as ast from '../../syntax/ast';
import type { CallCandidate, CallResolution } from '../candidates';
import { signatureText } from '../describe';
import type { DotCall } from '../dot-calls';
import { qualifyMember } from '../full-name-edits';
import { fullName } from '../full-names';
import type { Place } from '../lookup';
import { haveSameParameters } from '../plain-calls';
import { typeText } from '../types';
import { castingFixes, missingMemberFixes, selfFixes } from './call-fixes';
import { missingNameFixes, qualifyingFixes, relatedSymbols } from './names';
import { invalidReceiver } from './receivers';

function wordingAt(name: ast.Name, { file, view }: Place): Omit<CallWording<CallCandidate>, 'missingNameFixes'> {
  return {
    place: { path: file.part.path, start: name.start, end: name.end },
    name: name.text,
    fullName: ({ symbol }) => fullName(symbol, view),
    signature: ({ symbol }) => signatureText(symbol),
    qualify: () => undefined,
  };
}

/** A misplaced receiver is reported where it is declared, and is the cause of every failed call. */
function isMisdeclared({ key }: DotCall, { view }: Place): boolean {
  return view.named(key).some((symbol) => symbol.category === 'routine' && !!invalidReceiver(symbol));
}

export function diagnoseDotCall(
  name: ast.Name,
  member: ast.Member | undefined,
  call: DotCall,
  resolution: CallResolution,
  place: Place,
): Diagnostic | undefined {
  const { outcome, chosen } = resolution;
  // Between real members the compiler has the last word.
  if (outcome === 'ambiguous' && chosen.every(({ origin }) => origin === 'member')) return undefined;
  if (outcome === 'no-such-name' && isMisdeclared(call, place)) return undefined;
  const problem = diagnoseCall(resolution, {
    ...wordingAt(name, place),
    name: [...(call.qualifier ?? []), name].map(({ text }) => text).join('.'),
    receiver: typeText(call.receiver) || 'A call that returns nothing',
    qualify: ({ symbol }) => member && qualifyMember(member, symbol, place),
    missingNameFixes: () => missingMemberFixes(name, call, place),
  });
  return outcome === 'ambiguous' && member ? withFixes(problem, () => castingFixes(member, chosen, place)) : problem;
}

function withFixes(problem: Diagnostic | undefined, more: () => readonly Fix[]): Diagnostic | undefined {
  return problem && { ...problem, fixes: () => [...(problem.fixes?.() ?? []), ...more()] };
}

/** For a call with no receiver: a `Member` is a qualified name here. */
export function diagnoseFunctionCall(
  callee: ast.Identifier | ast.Member,
  resolution: CallResolution,
  place: Place,
): Diagnostic | undefined {
  const { name, start } = callee;
  const { outcome, chosen } = resolution;
  if (outcome !== 'ambiguous' && outcome !== 'undecided') {
    const callable = ({ category }: { category: string }): boolean => category !== 'variable';
    const problem = diagnoseCall(resolution, {
      ...wordingAt(name, place),
      missingNameFixes: () => missingNameFixes(name, place, callable),
    });
    return withFixes(problem, () => selfFixes(callee, place));
  }
  const [first] = chosen;
  if (!chosen.every((each) => !each.symbol.scope && each.level === first.level && haveSameParameters(first, each))) {
    return undefined;
  }
  const symbols = chosen.map(({ symbol }) => symbol);
  const names = listInWords(
    symbols.map((symbol) => fullName(symbol, place.view)),
    'or',
  );
  return {
    code: 'ambiguous-function',
    start: name.start,
    end: name.end,
    message: `'${name.text}' could mean ${names}. The compiler picks one of them without saying which.`,
    related: relatedSymbols(symbols, place),
    fixes: () => qualifyingFixes({ start, end: name.end }, symbols, place, 'Call'),
  };
}
