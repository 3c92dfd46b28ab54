import type { CodeSymbol } from './symbols';

export type ClashPolicy = 'ambiguous' | 'closest';
export type Fit = 'yes' | 'no' | 'unknown';
export type Precedence = 'better' | 'worse' | 'tie' | 'unknown';

/**
 * - `member`: declared in the receiver's type, or inherited by it.
 * - `extension`: declared as an extension, so Graft's clash rules apply.
 * - `function`: a plain function that the language itself lets one call with a dot.
 */
export type Origin = 'member' | 'extension' | 'function';

export interface Candidate {
  readonly symbol: CodeSymbol;
  readonly origin: Origin;
  /** Whether the receiver and the arguments fit. */
  readonly fit: Fit;
  readonly accessible: boolean;
  /** Declared in the caller's own unit. */
  readonly own: boolean;
  /** The language hides it by name behind another candidate. It takes no part, and hover mentions it. */
  readonly hidden?: boolean;
}

/**
 * - `resolved`: one candidate is left.
 * - `ambiguous`: several certainly tie.
 * - `undecided`: several are left, and what would tell them apart is unknown.
 * - `unknown`: none is left, but one that Graft cannot see may exist.
 */
export type Outcome = 'resolved' | 'ambiguous' | 'undecided' | 'no-fit' | 'inaccessible' | 'no-such-name' | 'unknown';

export interface Resolution<C extends Candidate = Candidate> {
  readonly outcome: Outcome;
  /** The winner or the rivals, the likeliest first. After a failure, the candidates that were turned down. */
  readonly chosen: readonly C[];
  /** Candidates that fit, or may, and lost. */
  readonly passedOver: readonly C[];
}

export interface CallRules<C extends Candidate> {
  readonly clash: ClashPolicy;
  /** False when an unknown type, base or import could supply one more candidate. */
  readonly complete: boolean;
  /** How `a` stands to `b` if both fit. Asked of two members or of two non-members, never of one of each. */
  compare(a: C, b: C): Precedence;
}

const NONE: readonly never[] = [];
const surelyFits = (candidate: Candidate): boolean => candidate.fit === 'yes';
export const isMember = (candidate: Candidate): boolean => candidate.origin === 'member';

/** Decides what `receiver.name(arguments)` means. Every feature, and lowering, uses this one answer. */
export function chooseCandidate<C extends Candidate>(candidates: readonly C[], rules: CallRules<C>): Resolution<C> {
  const only = candidates.length === 1 ? candidates[0] : undefined;
  if (only?.accessible && only.fit !== 'no') return { outcome: 'resolved', chosen: candidates, passedOver: NONE };

  const possible = candidates.filter((candidate) => candidate.accessible && candidate.fit !== 'no');
  const fitting = possible.filter((candidate) => !candidate.hidden);
  if (fitting.length === 0) return failure(candidates, rules.complete);

  const members = unbeaten(fitting.filter(isMember), rules);
  const others = unbeaten(contendersOf(fitting, rules.clash), rules);
  const left = [...members, ...others];
  const chosen = [...left.filter(surelyFits), ...left.filter((candidate) => !surelyFits(candidate))];
  const passedOver = possible.filter((candidate) => !chosen.includes(candidate));
  if (chosen.length === 1) return { outcome: 'resolved', chosen, passedOver };

  const memberClash = members.some(surelyFits) && others.some(surelyFits);
  const mayYieldToMember = rules.clash === 'closest' && members.length > 0;
  const certain = memberClash || hasCertainTie(members, rules) || (!mayYieldToMember && hasCertainTie(others, rules));
  return { outcome: certain ? 'ambiguous' : 'undecided', chosen, passedOver };
}

function failure<C extends Candidate>(candidates: readonly C[], complete: boolean): Resolution<C> {
  const visible = candidates.filter((candidate) => !candidate.hidden);
  const barred = visible.filter((candidate) => !candidate.accessible && candidate.fit !== 'no');
  const misfits = visible.filter((candidate) => candidate.accessible);
  const noFit = barred.length === 0 && misfits.length > 0;
  const chosen = noFit ? misfits : barred.length > 0 ? barred : visible;
  const outcome = noFit ? 'no-fit' : chosen.length > 0 ? 'inaccessible' : 'no-such-name';
  return { outcome: complete ? outcome : 'unknown', chosen, passedOver: NONE };
}

/** The non-members that stay in the race. Under `closest`, a real member wins, and then the unit's own extension. */
function contendersOf<C extends Candidate>(fitting: readonly C[], clash: ClashPolicy): C[] {
  const others = fitting.filter((candidate) => !isMember(candidate));
  if (clash !== 'closest') return others;
  if (fitting.some((candidate) => isMember(candidate) && surelyFits(candidate))) return [];
  const ownFits = others.some((other) => other.origin === 'extension' && other.own && surelyFits(other));
  return ownFits ? others.filter((other) => other.own || other.origin === 'function') : others;
}

function unbeaten<C extends Candidate>(group: readonly C[], rules: CallRules<C>): readonly C[] {
  if (group.length < 2) return group;
  const best = group.filter(
    (candidate) =>
      !group.some((rival) => rival !== candidate && surelyFits(rival) && rules.compare(rival, candidate) === 'better'),
  );
  return best.length > 0 ? best : group;
}

/** Whether two candidates surely fit and tie, with no third that could still beat both. */
function hasCertainTie<C extends Candidate>(group: readonly C[], rules: CallRules<C>): boolean {
  const mayBeat = (a: C, b: C): boolean => a !== b && ['better', 'unknown'].includes(rules.compare(a, b));
  const sure = group.filter(surelyFits);
  return sure.some((a, index) =>
    sure
      .slice(index + 1)
      .some((b) => rules.compare(a, b) === 'tie' && !group.some((third) => mayBeat(third, a) && mayBeat(third, b))),
  );
}
