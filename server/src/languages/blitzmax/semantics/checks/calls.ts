import { diagnoseCall, type CallWording } from '../../../../core/call-diagnostics';
import { listInWords, type Diagnostic, type Fix } from '../../../../core/diagnostics';
import { spellingFixes } from '../../../../core/spelling';
import type * as ast from '../../syntax/ast';
import type { CallCandidate, CallResolution } from '../candidates';
import { signatureText } from '../describe';
import type { DotCall } from '../dot-calls';
import { unimportedExtensions, visibleExtensions } from '../extensions';
import { fullName } from '../full-names';
import { importFixes } from '../import-guard';
import type { Place } from '../lookup';
import { allMembers, isAccessible } from '../members';
import { haveSameParameters } from '../plain-calls';
import { typeText } from '../types';
import { missingNameFixes, qualifyingFixes, relatedSymbols } from './names';

function wordingAt(name: ast.Name, { file, view }: Place): Omit<CallWording<CallCandidate>, 'missingNameFixes'> {
  return {
    place: { path: file.part.path, start: name.start, end: name.end },
    name: name.text,
    fullName: ({ symbol }) => fullName(symbol, view),
    signature: ({ symbol }) => signatureText(symbol),
    qualify: () => undefined,
  };
}

function missingMemberFixes(name: ast.Name, { receiver, key }: DotCall, place: Place): Fix[] {
  const { view, file } = place;
  const extensible = receiver.kind !== 'static';
  const unimported = extensible ? unimportedExtensions(receiver, view, (other) => other.toLowerCase() === key) : [];
  const known = [
    ...allMembers(receiver, view).flatMap(({ symbol }) => (isAccessible(symbol, place) ? [symbol] : [])),
    ...(extensible ? visibleExtensions(receiver, view, () => true) : []),
  ];
  const written = { path: file.part.path, start: name.start, end: name.end };
  const spellings = known.filter((symbol) => symbol.key !== key).map((symbol) => symbol.name);
  return [...importFixes(unimported, place, name), ...spellingFixes(written, name.text, spellings)];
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
  const wording = wordingAt(name, place);
  const { path } = wording.place;
  const start = (member?.dot ?? 0) + 1;
  const end = member?.typeArguments.length === 0 ? member.end : name.end;
  return diagnoseCall(resolution, {
    ...wording,
    name: [...(call.qualifier ?? []), name].map(({ text }) => text).join('.'),
    receiver: typeText(call.receiver) || 'A call that returns nothing',
    qualify: (candidate) => member && [{ path, start, end, newText: `(${wording.fullName(candidate)})` }],
    missingNameFixes: () => missingMemberFixes(name, call, place),
  });
}

/** For a call with no receiver: a `Member` is a qualified name here. */
export function diagnoseFunctionCall(
  { name, start }: ast.Identifier | ast.Member,
  resolution: CallResolution,
  place: Place,
): Diagnostic | undefined {
  const { outcome, chosen } = resolution;
  if (outcome !== 'ambiguous' && outcome !== 'undecided') {
    const callable = ({ category }: { category: string }): boolean => category !== 'variable';
    return diagnoseCall(resolution, {
      ...wordingAt(name, place),
      missingNameFixes: () => missingNameFixes(name, place, callable),
    });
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
