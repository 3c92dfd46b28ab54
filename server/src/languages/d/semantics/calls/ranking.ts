// Which of two candidates that both fit the compiler prefers.
import type { Precedence } from '../../../../core/resolution';
import { Attribute, type Expression } from '../../syntax/ast';
import { signatureOf } from '../bodies/functions';
import { lvalue, rvalue } from '../model/meaning';
import type { DSymbol } from '../model/symbol';
import type { Truth } from '../model/truth';
import { compareSpecificity } from '../templates/binding';
import { truthOfMatch } from '../types/match';
import { thisQualifiers } from '../types/members';
import { qualifiersConvert } from '../types/relations';
import { matchArguments } from './arguments';
import type { Callable } from './callable';

export function compareCandidates(a: Callable, b: Callable): Precedence {
  if (a.origin !== b.origin) return 'tie';
  // Each import or mixin offers its own best match, and two offers conflict however well they suit.
  if (a.hit.set !== b.hit.set && a.hit.symbol.scope !== b.hit.symbol.scope) {
    return a.symbol.attributes & b.symbol.attributes & Attribute.ForeignLinkage || a.callee === b.callee ? 'unknown' : 'tie';
  }
  const byLevel = a.templateMatch.level - b.templateMatch.level || a.match.level - b.match.level;
  // A level that is not sure is a best case, so it can lose for certain but not win.
  if (byLevel !== 0) return (byLevel > 0 ? a : b).match.sure ? fromSign(byLevel) : 'unknown';
  if (!a.match.sure || !b.match.sure || !a.callee || !b.callee) return 'unknown';

  const [first, second] = [templateOf(a.callee), templateOf(b.callee)];
  if (!first !== !second) return first ? 'worse' : 'better';
  const bySpecificity = first && second ? compareSpecificity(first, second) || comparePatterns(a.callee, b.callee) : 0;
  if (bySpecificity !== 0) return fromSign(bySpecificity);

  const [forward, backward] = [canForward(a.callee, b.callee), canForward(b.callee, a.callee)];
  if (forward === 'unknown' || backward === 'unknown') return 'unknown';
  if (forward !== backward) return forward === 'yes' ? 'better' : 'worse';
  return first ? tieOfTemplates(a.callee, b.callee) : tieOfFunctions(a.callee, b.callee);
}

function fromSign(sign: number): Precedence {
  return sign > 0 ? 'better' : 'worse';
}

function templateOf({ instance, scope, name }: DSymbol): DSymbol | undefined {
  return instance?.template ?? (scope.kind === 'template' && scope.owner?.name === name ? scope.owner : undefined);
}

/** Whether `from` could pass its own parameters to `to`, which makes it at least as specialized. */
function canForward(from: DSymbol, to: DSymbol): Truth {
  const { parameters, variadic } = signatureOf(from);
  const target = signatureOf(to);
  if (variadic !== 'no' && target.variadic === 'no') return 'no';
  if (from.needsThis && to.needsThis && !qualifiersConvert(thisQualifiers(from), thisQualifiers(to))) return 'no';
  const values = parameters.map(({ type, attributes }) => (attributes & (Attribute.Ref | Attribute.Out) ? lvalue(type) : rvalue(type)));
  return truthOfMatch(matchArguments(target, { arguments: values, form: 'call' }).match);
}

/** `T[] items` says more than `T item`. */
function comparePatterns(a: DSymbol, b: DSymbol): number {
  const [first, second] = [a, b].map((callee) => {
    const names = templateOf(callee)?.templateParameters?.map(({ name }) => name.text) ?? [];
    const isBare = (type: Expression | undefined): boolean => type?.kind === 'Identifier' && names.includes(type.text);
    return callee.node.kind === 'Function' ? callee.node.parameters.map(({ type }) => Number(!isBare(type))) : [];
  });
  if (first.length !== second.length) return 0;
  const signs = new Set(first.map((rank, index) => rank - second[index]).filter((sign) => sign !== 0));
  return signs.size === 1 ? [...signs][0] : 0;
}

/** Graft only approximates the ordering of templates, so it calls a tie only between two that are written alike. */
function tieOfTemplates(a: DSymbol, b: DSymbol): Precedence {
  const [first, second] = [a, b].map((callee) => {
    const file = callee.scope.source?.tree.file;
    const parts = callee.node.kind === 'Function' ? [...(templateOf(callee)?.templateParameters ?? []), ...callee.node.parameters] : [];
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
  const mayOverride = a.owner !== undefined && a.owner.kind !== 'extension' && a.owner !== b.owner;
  return mayOverride || a.attributes & b.attributes & Attribute.ForeignLinkage ? 'unknown' : 'tie';
}
