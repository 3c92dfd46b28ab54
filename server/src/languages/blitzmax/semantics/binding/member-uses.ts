import type { Resolution } from '../../../../core/resolution';
import type * as ast from '../../syntax/ast';
import { NO_ARGUMENTS, type Arguments } from '../candidates';
import { diagnoseDotCall } from '../checks/calls';
import { inaccessibleName } from '../checks/names';
import { namedByDot, resolveDotCall, type DotCall } from '../dot-calls';
import type { Place } from '../lookup';
import { gapIn, holdersOf, isAccessible, memberType, type Member } from '../members';
import type { BlitzSymbol } from '../symbols';
import { constantOf, UNKNOWN, type Type } from '../types';
import type { Binder, Role } from './binder';
import { bindArguments, recordCall } from './calls';
import { resultOf } from './operators';
import { bindQualifier, bindType } from './type-uses';

function dotCallOf({ name, qualifier }: ast.Member, receiver: Type): DotCall {
  return { receiver, key: name.key, qualifier };
}

function countAccess({ purpose }: Binder, { name }: ast.Member, receiver: Type, found: boolean): void {
  purpose.recordAccess?.(name, found ? 'resolved' : gapIn(receiver)?.missingModule ? 'missing-module' : 'unresolved');
}

function bindWrittenQualifier(binder: Binder, { qualifier }: ast.Member, receiver: Type, symbol: BlitzSymbol): void {
  if (!qualifier?.length) return;
  const { key } = qualifier[qualifier.length - 1];
  const named = symbol.owner && holdersOf(receiver, binder.view).find((holder) => holder.symbol.key === key);
  bindQualifier(binder, qualifier, symbol, named?.symbol);
}

function bindDotCall(
  binder: Binder,
  member: ast.Member,
  call: ast.Call | undefined,
  receiver: Type,
  given: Arguments,
): Type {
  const { name } = member;
  const place = binder.place(name.start);
  const dotCall = dotCallOf(member, receiver);
  const resolution = resolveDotCall(dotCall, given, place);
  const { outcome, chosen } = resolution;
  const first = chosen.at(0)?.symbol;
  countAccess(binder, member, receiver, first !== undefined);
  if (first?.category === 'type') {
    binder.name(name, 'read', [first]);
    return first.self;
  }
  if (binder.record) {
    const form = receiver.kind === 'static' ? 'static' : 'dot';
    if (call || first) recordCall(binder, { node: call ?? member, form, name, receiver, resolution, place });
    const targets = chosen.map(({ symbol }) => symbol);
    binder.name(name, call || first ? 'call' : 'read', targets, undefined, resolution);
    if (first) bindWrittenQualifier(binder, member, receiver, first);
  }
  // Constructors are chained to without being declared, and a field alone on a line is still being typed.
  const unfinished = first?.category === 'variable' && call?.open === undefined && given.values.length === 0;
  if (outcome !== 'resolved' && name.key !== 'new' && !unfinished) {
    binder.report(() => diagnoseDotCall(name, member, dotCall, resolution, place));
  }
  return resultOf(resolution) ?? gapIn(receiver) ?? UNKNOWN;
}

export function bindMemberCall(binder: Binder, member: ast.Member, call: ast.Call, receiver: Type): Type {
  const given = bindArguments(binder, call, member, receiver);
  return member.name.key === '' ? UNKNOWN : bindDotCall(binder, member, call, receiver, given);
}

function asResolution(members: readonly Member[], { view }: Place): Resolution {
  const chosen = members.map(
    ({ symbol }) =>
      ({ symbol, origin: 'member', fit: 'yes', accessible: true, own: symbol.unit === view.unit }) as const,
  );
  return { outcome: chosen.length === 1 ? 'resolved' : 'undecided', chosen, passedOver: [] };
}

const isData = ({ symbol }: Member): boolean => symbol.category !== 'routine';

/** `receiver.name` with no call after it: a field, or a routine as a value. An extension's name is a call even so. */
export function bindMemberValue(binder: Binder, member: ast.Member, receiver: Type, role: Role): Type {
  const { name } = member;
  if (name.key === '') return UNKNOWN;
  if (member.annotation) bindType(binder, member.annotation);
  const place = binder.place(name.start);
  const { members, extensions } = namedByDot(dotCallOf(member, receiver), place.view);
  const data = members.find(isData);
  const accessible = data
    ? isAccessible(data.symbol, place)
    : members.some(({ symbol }) => isAccessible(symbol, place));
  if (members.length === 0 || (extensions.length > 0 && !(data && accessible))) {
    return bindDotCall(binder, member, undefined, receiver, NO_ARGUMENTS);
  }
  const meant = data && members.length > 1 ? [data] : members;
  const type = meant.length === 1 ? memberType(meant[0]) : UNKNOWN;
  countAccess(binder, member, receiver, true);
  if (!accessible) binder.report(() => inaccessibleName(name, meant[0].symbol, place));
  if (binder.record) {
    const targets = meant.map(({ symbol }) => symbol);
    binder.name(name, role, targets, data && type, asResolution(meant, place));
    bindWrittenQualifier(binder, member, receiver, targets[0]);
  }
  return data?.symbol.kind === 'constant' ? constantOf(type) : type;
}
