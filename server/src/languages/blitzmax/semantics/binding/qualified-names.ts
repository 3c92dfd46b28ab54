import type * as ast from '../../syntax/ast';
import { unknownInModule } from '../checks/names';
import { lookUpQualified } from '../full-names';
import { lookUp, type Place } from '../lookup';
import { resolveAmong } from '../plain-calls';
import { instanceOf, isTypeName, lookUpType } from '../symbol-types';
import type { BlitzSymbol } from '../symbols';
import { BUILT_IN_TYPES, MISSING, UNKNOWN } from '../types';
import type { Binder, Role } from './binder';
import { bindArguments, bindCast, bindConstruction, finishFunctionCall } from './calls';
import type { ChainStart, Link } from './expressions';
import { bindValueSymbols, lookUpValue, valuesAmong } from './name-uses';
import { bindQualifier } from './type-uses';

/** No module's name or file's path has more parts. */
const LONGEST_QUALIFIER = 12;

/** The first name of a chain, if it could be the start of a module's or a file's name. */
function leadingName(binder: Binder, head: ast.Expression): ast.Name | undefined {
  if (head.kind === 'Identifier') {
    const { name } = head;
    const place = binder.place(head.start);
    const symbols = head.global ? lookUpValue(head, place) : lookUp(place, name.key);
    const isValue = symbols.length > 0 ? symbols[0].category !== 'routine' : BUILT_IN_TYPES.has(name.key);
    return isValue ? undefined : name;
  }
  if (head.kind !== 'New' || head.open !== undefined || head.type.kind !== 'NamedType') return undefined;
  const { name, qualifier } = head.type;
  return qualifier.length === 0 && lookUpType(binder.place(head.start), name.key).length === 0 ? name : undefined;
}

/** Binds the start of a chain such as `brl.map.CreateMap()`. Undefined when it is an ordinary chain of members. */
export function bindQualifiedName(
  binder: Binder,
  head: ast.Expression,
  links: readonly Link[],
  role: Role,
): ChainStart | undefined {
  const first = leadingName(binder, head);
  if (!first) return undefined;
  const place = binder.place(head.start);
  const qualifier = [first];
  let strayName: ChainStart | undefined;
  let reportStrayName: (() => void) | undefined;
  for (const [index, link] of links.slice(0, LONGEST_QUALIFIER).entries()) {
    if (link.kind !== 'Member' || link.qualifier) break;
    const symbols = lookUpQualified(place.view, qualifier, link.name.key);
    if (symbols.length > 0) {
      bindQualifier(binder, qualifier, symbols[0]);
      const next = links.at(index + 1);
      const call = next?.kind === 'Call' ? next : undefined;
      const type = bindNamed(binder, head, link, call, symbols, next ? 'read' : role, place);
      return { type, used: index + (call ? 2 : 1) };
    }
    const module = qualifier.map(({ key }) => key).join('.');
    if (qualifier.length > 1 && place.file.program.project.modules.find(module)) {
      strayName = { type: place.view.knowsEveryName ? UNKNOWN : MISSING, used: index + 1 };
      reportStrayName = (): void => binder.report(() => unknownInModule(link.name, module, place));
    }
    qualifier.push(link.name);
  }
  if (place.view.knowsEveryName) reportStrayName?.();
  return strayName;
}

function bindNamed(
  binder: Binder,
  head: ast.Expression,
  member: ast.Member,
  call: ast.Call | undefined,
  symbols: readonly BlitzSymbol[],
  role: Role,
  place: Place,
): ChainStart['type'] {
  const types = symbols.filter(isTypeName);
  if (head.kind === 'New' && types.length > 0) {
    const type = instanceOf(types[0], [], place);
    binder.name(member.name, 'read', types);
    if (call) bindConstruction(binder, call, member.name, type);
    return type;
  }
  if (!call) return bindValueSymbols(binder, member, valuesAmong(symbols, place), role, place);
  const given = bindArguments(binder, call, member);
  if (types.length > 0) return bindCast(binder, member, types, given, place);
  return finishFunctionCall(binder, call, member, resolveAmong(symbols, given, place), place);
}
