// Which of two candidates that both fit the compiler prefers.
import type { Precedence } from '../../../../core/resolution';
import { groupBy } from '../../../../text/group-by';
import { Attribute } from '../../syntax/ast';
import { signatureOf } from '../bodies/functions';
import { constant, lvalue, rvalue } from '../model/meaning';
import type { DSymbol } from '../model/symbol';
import { calledType, type ParameterType } from '../model/type';
import { compareSpecificity } from '../templates/binding';
import { NO_MATCH, type Match } from '../types/match';
import { thisQualifiers } from '../types/members';
import { convertConstant } from '../types/numbers';
import { qualifiersConvert } from '../types/relations';
import { matchArguments } from './arguments';
import type { Callable } from './callable';

export function compareCandidates(a: Callable, b: Callable): Precedence {
  if (a.origin !== b.origin) return 'tie';
  // Each import or mixin offers its own best match, and two offers conflict however well they suit.
  if (a.hit.set !== b.hit.set && a.hit.symbol.scope !== b.hit.symbol.scope) {
    return a.symbol.attributes & b.symbol.attributes & Attribute.ForeignLinkage || a.callee === b.callee
      ? 'unknown'
      : 'tie';
  }
  if (dependsOnOrder(a, b) || dependsOnOrder(b, a)) return 'unknown';
  const byLevel = a.templateMatch.level - b.templateMatch.level || a.match.level - b.match.level;
  // A level that is not sure is a best case, so it can lose for certain but not win.
  if (byLevel !== 0) return (byLevel > 0 ? a : b).match.sure ? fromSign(byLevel) : 'unknown';
  if (!a.match.sure || !b.match.sure || !a.callee || !b.callee) return 'unknown';

  const [first, second] = [templateOf(a.callee), templateOf(b.callee)];
  const lone = !first !== !second ? (first ?? second) : undefined;
  if (lone && !isFullySpecialized(lone)) return first ? 'worse' : 'better';
  const bySpecificity = first && second ? compareSpecificity(first, second) : 0;
  if (bySpecificity !== 0) return fromSign(bySpecificity);
  if (first && second && needsDefaults(a) !== needsDefaults(b)) return needsDefaults(a) ? 'worse' : 'better';

  const [forward, backward] = [forwarding(a.callee, b.callee), forwarding(b.callee, a.callee)];
  if (!forward.sure || !backward.sure) return 'unknown';
  if (forward.level !== backward.level) return fromSign(forward.level - backward.level);
  if (lone) return 'tie';
  return first ? tieOfTemplates(a.callee, b.callee) : tieOfFunctions(a.callee, b.callee);
}

/** The compiler tries a scope's plain functions before its templates. Across aliases, the one it meets last may win. */
function dependsOnOrder(template: Callable, plain: Callable): boolean {
  const isMixed = template.templateMatch.level < plain.templateMatch.level && !plain.symbol.templateParameters;
  return isMixed && template.symbol.scope !== plain.symbol.scope && template.match.level > plain.match.level;
}

/** Such a template competes with plain functions on equal terms. */
function isFullySpecialized({ templateParameters = [] }: DSymbol): boolean {
  return (
    templateParameters.length > 0 &&
    templateParameters.every(({ form, specialization }) => form === 'type' && specialization)
  );
}

/** Whether it takes any types, with no specialization and no constraint. */
function isUnrestricted(template: DSymbol | undefined): boolean {
  const { node } = template ?? {};
  if (node?.kind !== 'Function' || node.constraint || node.templateParameters?.length !== 1) return false;
  return node.templateParameters.every(({ form, specialization }) => form === 'type' && !specialization);
}

/** Between two templates, the compiler tries the call again without their default arguments. */
function needsDefaults({ callee, parameterTypes }: Callable): boolean {
  return (
    callee !== undefined &&
    signatureOf(callee)
      .parameters.slice(parameterTypes.length)
      .some(({ optional }) => optional)
  );
}

/** An import whose best matches tie offers none, so another import's one best match wins. */
export function withoutTiedImports(candidates: readonly Callable[], rivals: readonly Callable[]): readonly Callable[] {
  const offers = [...groupBy(rivals, ({ hit }) => hit.set).values()].filter((offer) => offer.length === 1);
  const isPlain = rivals.every(({ origin, fit }) => origin === 'function' && fit === 'yes');
  return isPlain && offers.length === 1 ? candidates.filter(({ hit }) => hit.set === offers[0][0].hit.set) : candidates;
}

function fromSign(sign: number): Precedence {
  return sign > 0 ? 'better' : 'worse';
}

function templateOf({ instance, scope, name }: DSymbol): DSymbol | undefined {
  return instance?.template ?? (scope.kind === 'template' && scope.owner?.name === name ? scope.owner : undefined);
}

/** How well `from` could pass its own parameters to `to`, which makes it at least as specialized. */
function forwarding(from: DSymbol, to: DSymbol): Match {
  const { parameters, variadic } = signatureOf(from);
  const target = signatureOf(to);
  if (variadic !== 'no' && target.variadic === 'no') return NO_MATCH;
  if (from.needsThis && to.needsThis && !qualifiersConvert(thisQualifiers(from), thisQualifiers(to))) return NO_MATCH;
  const restStart = target.variadic === 'typed' ? target.parameters.length - 1 : Infinity;
  const values = parameters.map(({ type, attributes }, index) => {
    if (attributes & (Attribute.Ref | Attribute.Out)) return lvalue(type);
    // For the elements of a variadic array the compiler tries the value zero, which fits every integer type.
    return index >= restStart ? constant(type, convertConstant(0n, type)) : rvalue(type);
  });
  return matchArguments(target, { arguments: values, form: 'call' }).match;
}

/** Graft only approximates the ordering of templates, so it calls a tie only between two that are alike. */
function tieOfTemplates(a: DSymbol, b: DSymbol): Precedence {
  if (isUnrestricted(templateOf(a)) && isUnrestricted(templateOf(b))) return 'tie';
  const [first, second] = [a, b].map((callee) => {
    const file = callee.scope.source?.tree.file;
    const parts =
      callee.node.kind === 'Function'
        ? [...(templateOf(callee)?.templateParameters ?? []), ...callee.node.parameters]
        : [];
    return file && `${callee.attributes} ${parts.map((part) => file.slice(part)).join()}`;
  });
  return a.instance && b.instance && first && first === second && a.scope.parent === b.scope.parent ? 'tie' : 'unknown';
}

/** A definition stands for its prototype. Functions that repeat each other are reported where they are declared. */
function tieOfFunctions(a: DSymbol, b: DSymbol): Precedence {
  const [first, second] = [a, b].map(({ node }) => node.kind === 'Function' && node.body !== undefined);
  const [one, other] = [signatureOf(a).parameters, signatureOf(b).parameters];
  const repeats = one.length === other.length && one.every(({ type }, index) => type === other[index].type);
  if (repeats && a.scope.home === b.scope.home) return first === second ? 'unknown' : first ? 'better' : 'worse';
  // Graft does not keep all that tells two function types apart, and `shared` has rules of its own.
  const isSubtle = ({ type }: ParameterType): boolean =>
    calledType(type) !== undefined || (type.qualifiers & Attribute.Shared) !== 0;
  if (one.some(isSubtle) || other.some(isSubtle)) return 'unknown';
  const mayOverride = a.owner !== undefined && a.owner.kind !== 'extension' && a.owner !== b.owner;
  return mayOverride || a.attributes & b.attributes & Attribute.ForeignLinkage ? 'unknown' : 'tie';
}
