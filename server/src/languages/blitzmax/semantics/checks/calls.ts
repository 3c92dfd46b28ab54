import { diagnoseCall, type CallWording } from '../../../../core/call-diagnostics';
import { listInWords, type Diagnostic, type Fix } from '../../../../core/diagnostics';
import { spellingFixes } from '../../../../core/spelling';
import type * as ast from '../../syntax/ast';
import type { CallCandidate, CallResolution } from '../candidates';
import { signatureText } from '../describe';
import type { DotCall } from '../dot-calls';
import { findExtensions, unimportedExtensions, visibleExtensions } from '../extensions';
import { qualifyMember } from '../full-name-edits';
import { fullName } from '../full-names';
import { importFixes } from '../import-guard';
import type { Place } from '../lookup';
import { allMembers, isAccessible } from '../members';
import { haveSameParameters, isStatic } from '../plain-calls';
import { typeText } from '../types';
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

/** Extensions of unrelated types in one file share a full name, so only a cast of the receiver tells them apart. */
function castingFixes({ receiver }: ast.Member, rivals: readonly CallCandidate[], { file, view }: Place): Fix[] {
  const types = rivals.flatMap(({ takesReceiver, signature }) => {
    const type = takesReceiver ? signature?.parameters[0].type : undefined;
    return type?.kind === 'declared' ? [typeText(type)] : [];
  });
  if (new Set(types).size < rivals.length) return [];
  const names = rivals.map(({ symbol }) => fullName(symbol, view));
  const { path } = file.part;
  return names.flatMap((name, index) => {
    if (names.indexOf(name) === names.lastIndexOf(name)) return [];
    const edits = [
      { path, start: receiver.start, end: receiver.start, newText: `${types[index]}(` },
      { path, start: receiver.end, end: receiver.end, newText: ')' },
    ];
    return [{ title: `Call ${name} of ${types[index]}`, edits }];
  });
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

/** Inside a method, an extension takes the current object only after `Self.`. */
function selfFixes({ name, start }: ast.Identifier | ast.Member, place: Place): Fix[] {
  const type = isStatic(place) ? undefined : place.scope?.type;
  if (!type || start !== name.start || findExtensions(type.self, name.key, place.view).length === 0) return [];
  return [
    { title: `Call Self.${name.text}`, edits: [{ path: place.file.part.path, start, end: start, newText: 'Self.' }] },
  ];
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
