import type { Name } from '../syntax/ast';
import { choose, tryCallee, type Arguments, type CallCandidate, type CallResolution } from './candidates';
import { findExtensions, repeatsExtension } from './extensions';
import { answersTo, preferExact } from './full-names';
import type { Place } from './lookup';
import {
  findMembers,
  gapIn,
  holdersOf,
  isAccessible,
  membersForOtherTargets,
  memberType,
  type Member,
} from './members';
import { signatureOf } from './symbol-types';
import type { BlitzSymbol, RoutineSymbol } from './symbols';
import type { Type } from './types';
import type { View } from './view';

export interface DotCall {
  readonly receiver: Type;
  readonly key: string;
  /** The names before the last in `.(a.b.name)`. */
  readonly qualifier?: readonly Name[];
  /** As after `Super`, where no extension takes part. */
  readonly membersOnly?: boolean;
}

interface Named {
  readonly members: readonly Member[];
  readonly extensions: readonly RoutineSymbol[];
}

/** A duplicate is reported where it is declared. Its calls go to the unit's own, or to the first. */
function withoutDuplicates(extensions: readonly RoutineSymbol[], view: View): readonly RoutineSymbol[] {
  const reported = (kept: RoutineSymbol, other: RoutineSymbol): boolean =>
    (kept.unit === other.unit || (kept.unit === view.unit && view.program.host.clash !== 'closest')) &&
    repeatsExtension(kept, other);
  const kept: RoutineSymbol[] = [];
  for (const extension of extensions) if (!kept.some((each) => reported(each, extension))) kept.push(extension);
  return kept;
}

/** All that a name after a dot could mean, whatever the arguments are. */
export function namedByDot({ receiver, key, qualifier, membersOnly }: DotCall, view: View): Named {
  const extensions = membersOnly || receiver.kind === 'static' ? [] : findExtensions(receiver, key, view);
  if (!qualifier?.length) {
    let members = findMembers(receiver, key, view);
    if (members.length + extensions.length === 0) members = membersForOtherTargets(receiver, key, view);
    return { members, extensions: extensions.length > 1 ? withoutDuplicates(extensions, view) : extensions };
  }
  const holder = holdersOf(receiver, view).find(({ symbol }) => {
    const outer = qualifier.slice(0, -1);
    return symbol.key === qualifier[outer.length].key && answersTo(symbol, outer);
  });
  const members = holder ? findMembers(holder, key, view) : [];
  const named = extensions.filter((extension) => answersTo(extension, qualifier));
  const symbols = [...members.map(({ symbol }) => symbol), ...named];
  const wanted = preferExact<BlitzSymbol>(symbols, (symbol) => symbol, qualifier, view);
  return {
    members: named.length > 0 ? members.filter(({ symbol }) => wanted.includes(symbol)) : members,
    extensions: withoutDuplicates(
      named.filter((extension) => wanted.includes(extension)),
      view,
    ),
  };
}

/** Decides what `receiver.name(arguments)` means. */
export function resolveDotCall(call: DotCall, given: Arguments, place: Place): CallResolution {
  const { view } = place;
  const { members, extensions } = namedByDot(call, view);
  const candidates: CallCandidate[] = [];
  let level = 0;
  let previous = members.at(0)?.holder;
  for (const member of members) {
    const { symbol, holder } = member;
    if (holder !== previous) level++;
    previous = holder;
    const accessible = isAccessible(symbol, place);
    candidates.push(tryCallee({ symbol, origin: 'member', type: memberType(member), accessible, level }, given, place));
  }
  for (const symbol of extensions) {
    const callee = { symbol, origin: 'extension', type: signatureOf(symbol), accessible: true, level: 0 } as const;
    candidates.push(tryCallee(callee, given, place, call.receiver));
  }
  return choose(candidates, place, knowsEveryCandidate(call, view));
}

function knowsEveryCandidate({ receiver, membersOnly }: DotCall, view: View): boolean {
  return !gapIn(receiver) && (!!membersOnly || receiver.kind === 'static' || view.knowsEveryExtension);
}
