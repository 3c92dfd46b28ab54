import { chooseCandidate, type Candidate, type Fit, type Precedence, type Resolution } from '../../../core/resolution';
import { breaksConstraints } from './constraints';
import { conversionCost, COSTS, type Cost } from './conversions';
import { receiverFit } from './extensions';
import { isSubtype } from './hierarchy';
import { inferTypeArguments } from './inference';
import type { Place } from './lookup';
import type { BlitzSymbol } from './symbols';
import { sameType, substituteSignature, type FunctionType, type ParameterShape, type Type } from './types';

/** The types of a call's values. An omitted value is undefined. */
export interface Arguments {
  readonly values: readonly (Type | undefined)[];
  /** What is written between `<` and `>`. */
  readonly typeArguments: readonly Type[];
  /** Values may be missing or belong to other `?` branches, so their number and order say nothing. */
  readonly uncertain: boolean;
}

export const NO_ARGUMENTS: Arguments = { values: [], typeArguments: [], uncertain: false };

export interface CallCandidate extends Candidate {
  readonly symbol: BlitzSymbol;
  /** With type arguments put in. Undefined for a variable whose type is not a function's. */
  readonly signature: FunctionType | undefined;
  /** The receiver of a dot call fills the first parameter. */
  readonly takesReceiver: boolean;
  readonly cost: Cost;
  /** Settles an equal match in favour of the lower: the inner scope, the derived type, the unit's own function. */
  readonly level: number;
}

export type CallResolution = Resolution<CallCandidate>;

/** Something that a call could mean, before its fit is known. */
export interface Callee {
  readonly symbol: BlitzSymbol;
  readonly origin: Candidate['origin'];
  readonly type: Type;
  readonly accessible: boolean;
  readonly level: number;
}

function costOfValues(parameters: readonly ParameterShape[], { values, uncertain }: Arguments, handles: boolean): Cost {
  if (uncertain) return undefined;
  if (values.length > parameters.length) return COSTS.impossible;
  let total = 0;
  let known = true;
  for (let index = 0; index < parameters.length; index++) {
    const value = index < values.length ? values[index] : undefined;
    const { type, optional } = parameters[index];
    const cost = value ? conversionCost(value, type, handles) : optional ? COSTS.exact : COSTS.impossible;
    if (cost === undefined) known = false;
    else total += cost;
  }
  return known || total === COSTS.impossible ? total : undefined;
}

/** Tries the arguments on a callee. `receiver` is given when it fills the first parameter. */
export function tryCallee(callee: Callee, given: Arguments, { view }: Place, receiver?: Type): CallCandidate {
  const { symbol, origin, type, accessible, level } = callee;
  let signature = type.kind === 'function' ? type : undefined;
  let cost: Cost = type.kind === 'unknown' || type.kind === 'parameter' ? undefined : COSTS.impossible;
  if (signature) {
    let isRuledOut = false;
    if (symbol.category === 'routine' && symbol.node.typeParameters.length > 0) {
      const values = receiver ? [receiver, ...given.values] : given.values;
      const pairs = signature.parameters.map((parameter, index) => [parameter.type, values.at(index)] as const);
      const substitution = inferTypeArguments(symbol.typeParameters, given.typeArguments, pairs);
      signature = substituteSignature(signature, substitution);
      isRuledOut = breaksConstraints(symbol, substitution);
    }
    const { parameters } = signature;
    cost = costOfValues(receiver ? parameters.slice(1) : parameters, given, view.unit.mode !== 'superstrict');
    const receiverFits = receiver ? receiverFit(receiver, parameters[0]) : 'yes';
    if (isRuledOut || receiverFits === 'no') cost = COSTS.impossible;
    else if (receiverFits === 'unknown' && cost !== COSTS.impossible) cost = undefined;
  }
  const fit: Fit = cost === undefined ? 'unknown' : cost === COSTS.impossible ? 'no' : 'yes';
  const own = symbol.unit === view.unit;
  return { symbol, origin, fit, accessible, own, signature, takesReceiver: !!receiver, cost, level };
}

const lower = (a: number, b: number): Precedence => (a < b ? 'better' : a > b ? 'worse' : 'tie');

const isGeneric = ({ symbol }: CallCandidate): boolean =>
  symbol.category === 'routine' && symbol.node.typeParameters.length > 0;

function compareReceivers(a: Type, b: Type): Precedence {
  if (sameType(a, b)) return 'tie';
  const below = isSubtype(a, b);
  const above = isSubtype(b, a);
  if (below === 'yes' || above === 'yes') return below === 'yes' ? 'better' : 'worse';
  return below === 'no' && above === 'no' ? 'tie' : 'unknown';
}

function compare(a: CallCandidate, b: CallCandidate): Precedence {
  if (!a.signature || !b.signature) return 'unknown';
  const ours = a.signature.parameters;
  const theirs = b.signature.parameters;
  const skipped = a.takesReceiver ? 1 : 0;
  const byReceiver = a.takesReceiver ? compareReceivers(ours[0].type, theirs[0].type) : 'tie';
  if (byReceiver !== 'tie') return byReceiver;
  if (a.cost === undefined || b.cost === undefined) {
    const differs = ours.some(
      ({ type }, at) => at >= skipped && at < theirs.length && !sameType(type, theirs[at].type),
    );
    if (differs) return 'unknown';
  } else if (a.cost !== b.cost) return lower(a.cost, b.cost);
  if (isGeneric(a) !== isGeneric(b)) return isGeneric(a) ? 'worse' : 'better';
  return a.level === b.level ? lower(ours.length, theirs.length) : lower(a.level, b.level);
}

const isLossy = ({ fit, cost }: CallCandidate): boolean => fit === 'yes' && cost !== undefined && cost >= COSTS.lossy;

/** As for the compiler, a lossy conversion counts only when nothing fits without one. */
export function choose(candidates: readonly CallCandidate[], { view }: Place, complete: boolean): CallResolution {
  const rules = { clash: view.program.host.clash, complete, compare };
  if (candidates.length < 2 || !candidates.some(isLossy)) return chooseCandidate(candidates, rules);
  const lossless = candidates.filter((each) => each.accessible && each.fit !== 'no' && !isLossy(each));
  if (lossless.length === 0) return chooseCandidate(candidates, rules);
  const fit: Fit = lossless.some((each) => each.fit === 'yes') ? 'no' : 'unknown';
  return chooseCandidate(
    candidates.map((each) => (isLossy(each) ? { ...each, fit } : each)),
    rules,
  );
}
