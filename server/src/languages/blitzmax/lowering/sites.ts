// Finds the places in a file that lowering may have to rewrite, from the resolution that the editor shows.
import type { Diagnostic } from '../../../core/diagnostics';
import type { Resolution } from '../../../core/resolution';
import type { CodeSymbol } from '../../../core/symbols';
import type { BoundCall, BoundCode } from '../semantics/binding/bound-code';
import { fullName } from '../semantics/full-names';
import type { Place } from '../semantics/lookup';
import { findMembers, gapIn, holdersOf } from '../semantics/members';
import { isBlitzSymbol, isExtension, RoutineSymbol } from '../semantics/symbols';
import { typeText, UNKNOWN, type Type } from '../semantics/types';
import type { View } from '../semantics/view';
import type { Call, Identifier, Member, Name, Node } from '../syntax/ast';
import { nodesAt } from '../syntax/navigation';
import { EvaluationOrder } from './evaluation-order';
import type { Mentions } from './mentions';
import type { Reading } from './readings';
import { rivalryOf, type Rivalry } from './rivals';

/** A name that stands for an extension, in one reading. */
export interface ExtensionUse extends Rivalry {
  readonly extension: RoutineSymbol;
  readonly view: View;
  /** The receiver must be evaluated before the arguments, and a plain call would not see to that. */
  readonly needsOrder: boolean;
}

/** One name in the source, with what it means in each reading. */
export interface Site {
  /** `dot`: `value.Name`. `qualified`: `file.Name` or `scope.module.Name`. `plain`: `Name`. */
  readonly form: 'dot' | 'qualified' | 'plain';
  readonly callee: Member | Identifier;
  readonly call: Call | undefined;
  readonly uses: ExtensionUse[];
  /** Set if some reading takes it for a real member or a plain function. */
  meansOther: boolean;
  /** The extensions among which the compiler is left to choose, for a name with no receiver. */
  readonly undecided: RoutineSymbol[];
  /** For `value.(Type.Name)`, the cast that keeps a derived type's members from taking the call. */
  cast: string | undefined;
}

export function cannotLower({ start, end }: Pick<Name, 'start' | 'end'>, message: string): Diagnostic {
  return { code: 'cannot-lower', start, end, message };
}

/** A name as one reading resolves it. */
interface Found {
  readonly form: Site['form'];
  readonly callee: Member | Identifier;
  readonly call: Call | undefined;
  readonly outcome: Resolution['outcome'];
  readonly symbols: readonly CodeSymbol[];
  readonly place: Place;
}

export class Sites {
  /** By the offset of the name. */
  readonly byOffset = new Map<number, Site>();
  readonly blockers: Diagnostic[] = [];

  constructor(private readonly keys: Mentions['keys']) {}

  add({ code, otherTarget }: Reading): void {
    let order: EvaluationOrder | undefined;
    const orderOf = (): EvaluationOrder => (order ??= new EvaluationOrder(code));
    for (const found of this.namesIn(code)) {
      if (otherTarget && !otherTarget.admits(code.file.part.conditionsAt(found.callee.name.start))) continue;
      const problem = found.form === 'dot' ? whyUnsettled(found, code) : undefined;
      if (problem === undefined) this.record(found, code, orderOf);
      else if (!otherTarget || found.outcome === 'ambiguous')
        this.blockers.push(cannotLower(found.callee.name, problem));
    }
  }

  private *namesIn(code: BoundCode): Iterable<Found> {
    const matters = (node: Node): node is Member | Identifier =>
      (node.kind === 'Member' && node.qualifier !== undefined) ||
      ((node.kind === 'Member' || node.kind === 'Identifier') && this.keys.has(node.name.key));
    const called = new Set<Node>();
    for (const { node, form, resolution, place } of code.calls) {
      const callee = node.kind === 'Call' ? node.callee : node;
      if (!resolution || !matters(callee)) continue;
      called.add(callee);
      const symbols = resolution.chosen.map(({ symbol }) => symbol);
      const call = node.kind === 'Call' ? node : undefined;
      yield { form: formOf(form), callee, call, outcome: resolution.outcome, symbols, place };
    }
    const values = [...code.types.keys()].filter(matters).filter((node) => !called.has(node));
    const occurrences = new Map(values.length > 0 ? code.names.map((name) => [name.start, name]) : []);
    for (const callee of values) {
      const { targets: symbols = [], resolution } = occurrences.get(callee.name.start) ?? {};
      const form = callee.kind === 'Identifier' ? 'plain' : resolution ? 'dot' : 'qualified';
      const outcome = resolution?.outcome ?? (symbols.length === 1 ? 'resolved' : 'undecided');
      const isPlainData = outcome === 'resolved' && !isExtension(symbols[0]) && !isQualified(callee);
      if (!isPlainData)
        yield { form, callee, call: undefined, outcome, symbols, place: code.placeAt(callee.name.start) };
    }
  }

  private record(found: Found, code: BoundCode, orderOf: () => EvaluationOrder): void {
    const { form, callee, call, outcome, symbols, place } = found;
    let site = this.byOffset.get(callee.name.start);
    if (!site) {
      site = { form, callee, call, uses: [], meansOther: false, undecided: [], cast: undefined };
      this.byOffset.set(callee.name.start, site);
    }
    const [extension] = symbols;
    if (outcome !== 'resolved' || !isExtension(extension)) {
      site.meansOther ||= outcome === 'resolved';
      if (outcome === 'ambiguous' || outcome === 'undecided') site.undecided.push(...symbols.filter(isExtension));
      if (callee.kind === 'Member' && form === 'dot')
        site.cast ??= castFor(callee, receiverType(callee, code), place.view);
      return;
    }
    const receiver = form === 'dot' && callee.kind === 'Member' ? callee.receiver : undefined;
    const given = call?.arguments ?? [];
    const values = [...(receiver ? [receiver] : []), ...given].map((value) =>
      value.kind === 'Missing' ? undefined : (code.types.get(value) ?? UNKNOWN),
    );
    const needsOrder = !!receiver && given.length > 0 && orderOf().matters(receiver, given, place.view);
    site.uses.push({
      extension,
      view: place.view,
      needsOrder,
      ...rivalryOf(extension, values, place, this.keys.get(extension.key) ?? 1),
    });
  }
}

function formOf(form: BoundCall['form']): Site['form'] {
  return form === 'plain' || form === 'qualified' ? form : 'dot';
}

export function isQualified(callee: Member | Identifier): callee is Member {
  return callee.kind === 'Member' && callee.qualifier !== undefined;
}

function receiverType({ receiver }: Member, code: BoundCode): Type {
  return code.types.get(receiver) ?? UNKNOWN;
}

/** Why it is not certain whether a name after a dot is an extension's, or which one's. */
function whyUnsettled({ callee, call, outcome, symbols, place }: Found, code: BoundCode): string | undefined {
  if (callee.kind !== 'Member') return undefined;
  const { name } = callee;
  const receiver = receiverType(callee, code);
  const isUnknown =
    receiver.kind === 'unknown' || (symbols.length === 0 && receiver.kind !== 'static' && gapIn(receiver));
  const visible = isUnknown && place.view.named(name.key).find(isExtension);
  if (visible) {
    if (!call && isAssigned(callee, code)) return undefined;
    const what = receiver.kind === 'unknown' ? "The receiver's type" : `A base of ${typeText(receiver)}`;
    return `${what} is not known, so '${name.text}' may or may not be the extension ${fullName(visible, place.view)}. Declare the type, import its module, or cast the receiver.`;
  }
  if (symbols.length === 0 && callee.qualifier) return 'This name leads to no member or extension of the receiver.';
  if (outcome === 'resolved' || !symbols.some(isExtension)) return undefined;
  const names = [...new Set(symbols.filter(isBlitzSymbol).map((symbol) => fullName(symbol, place.view)))].join(', ');
  if (outcome === 'ambiguous') return `'${name.text}' is ambiguous, in some build at least. Name one of: ${names}.`;
  if (outcome === 'undecided') return `The arguments' types are not known well enough to choose among: ${names}.`;
  return `No '${name.text}' takes these arguments. There is: ${names}.`;
}

function isAssigned(member: Member, { file }: BoundCode): boolean {
  return nodesAt(file.part.file.tree, member.name.start).some(
    (node) => node.kind === 'Assignment' && node.target.end === member.end,
  );
}

function castFor({ qualifier, name }: Member, receiver: Type, view: View): string | undefined {
  const named = qualifier?.at(-1);
  if (!named || receiver.kind !== 'declared') return undefined;
  const holder = holdersOf(receiver, view).find(({ symbol }) => symbol.key === named.key);
  if (!holder || holder.symbol === receiver.symbol) return undefined;
  const [inherited, all] = [holder, receiver].map((type) => findMembers(type, name.key, view));
  const overridesOnly = all.every(
    ({ symbol }) => symbol.kind === 'method' || inherited.some((member) => member.symbol === symbol),
  );
  return overridesOnly && all.length === inherited.length ? undefined : typeText(holder);
}
