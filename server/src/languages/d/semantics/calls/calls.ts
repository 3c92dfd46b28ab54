// Calls, with and without parentheses.
import { chooseCandidate, type Resolution } from '../../../../core/resolution';
import { Attribute, type Expression } from '../../syntax/ast';
import { bodyCompiles } from '../bodies/trials';
import { evaluateValue } from '../expressions/evaluate';
import {
  computed,
  INVALID,
  lvalue,
  UNKNOWN,
  UNKNOWN_VALUE,
  type Hit,
  type Meaning,
  type Overloads,
  type Value,
  type Word,
} from '../model/meaning';
import { demand, doubt, noteLambda } from '../model/notes';
import type { Scope } from '../model/scope';
import { calledType, UNKNOWN_TYPE, VOID } from '../model/type';
import { agreed, expectType } from '../names/symbol-meaning';
import { writtenSymbol } from '../templates/instantiation';
import { underlying } from '../types/aggregates';
import { truthOfMatch } from '../types/match';
import { aliasThisTarget, specialMember } from '../types/members';
import { replaceInout } from '../types/relations';
import { matchArguments } from './arguments';
import type { Argument, Attempt, Callable } from './callable';
import { candidatesOf } from './candidates';
import { construct } from './construction';
import { narrowed } from './narrowing';
import { compareCandidates, withoutTiedImports } from './ranking';

/** With more rivals than this, working out whether they all return one type is not worth the time. */
const MOST_COMPARED_RESULTS = 4;

/** Stands for an argument that may be a sequence of any length. */
const UNCOUNTED: Argument = { kind: 'value', type: UNKNOWN_TYPE };

/** Undefined when an argument fails a trial. */
export function evaluateArguments(nodes: readonly Expression[], scope: Scope): Argument[] | undefined {
  const values: Argument[] = [];
  for (const node of nodes) {
    const meaning = evaluateValue(node.kind === 'NamedArgument' ? node.value : node, scope);
    for (const item of meaning.kind === 'sequence' ? meaning.items : [meaning]) {
      const value = valueOf(item, scope);
      if (value === INVALID && scope.notes?.isTrial) return undefined;
      if (value.kind !== 'value') values.push(UNCOUNTED);
      else values.push(node.kind === 'NamedArgument' ? { ...value, label: node.name.text } : value);
    }
  }
  return values;
}

/** Decides what a name with these arguments calls. Every feature uses this one answer. */
export function resolveCall(
  callee: Overloads,
  given: readonly Argument[],
  form: Attempt['form'],
  scope: Scope,
): Resolution<Callable> {
  const { hits, receiver, templateArguments } = callee;
  const direct: Attempt = { arguments: given, self: receiver, templateArguments, form, scope };
  const withReceiver =
    receiver?.kind === 'value'
      ? { arguments: [receiver, ...given], self: undefined, templateArguments, form, scope }
      : direct;
  const attemptFor = (hit: Hit): Attempt => (hit.origin === 'function' ? withReceiver : direct);
  const likely = narrowed(hits, (hit) => attemptFor(hit).arguments.at(0));
  const candidates = likely.flatMap((hit) => candidatesOf(hit, attemptFor(hit)));
  const complete = !callee.open && !given.includes(UNCOUNTED) && !templateArguments?.includes(UNKNOWN);
  const rules = { clash: scope.program.host.clash, complete, compare: compareCandidates };
  const resolution = chooseCandidate(candidates, rules);
  if (resolution.outcome !== 'ambiguous') return resolution;
  return chooseCandidate(withoutTiedImports(candidates, resolution.chosen), rules);
}

export function callOverloads(
  callee: Overloads,
  given: readonly Argument[],
  form: Attempt['form'],
  scope: Scope,
): Meaning {
  return resultOfCall(callee, resolveCall(callee, given, form, scope), given, scope);
}

/** Records the choice at the called name, and gives what the call yields. */
export function resultOfCall(
  callee: Overloads,
  resolution: Resolution<Callable>,
  given: readonly Argument[],
  scope: Scope,
): Meaning {
  const { outcome, chosen } = resolution;
  noteResolution(callee.word, resolution, scope);
  if (chosen.length > 0) noteLambdas(callee, chosen[0], given, scope);
  if (outcome === 'unknown') return UNKNOWN_VALUE;
  if (outcome === 'undecided') {
    if (!chosen.some(({ fit }) => fit === 'yes')) doubt(scope);
    const result =
      chosen.length > MOST_COMPARED_RESULTS ? UNKNOWN : chosen.map((rival) => rival.result()).reduce(agreed);
    return result.kind === 'value' && !callee.mayBeMember ? result : UNKNOWN_VALUE;
  }
  if (outcome !== 'resolved') return INVALID;

  const [winner] = chosen;
  if (scope.notes?.isTrial) {
    demand(scope, winner.fit);
    if (winner.callee && winner.callee.attributes & Attribute.Disable) return INVALID;
    if (winner.callee && winner.fit === 'yes') demand(scope, bodyCompiles(winner.callee));
  }
  // A member that Graft cannot see would take the call from a free function.
  return callee.mayBeMember ? UNKNOWN_VALUE : winner.result();
}

export function noteResolution(word: Word | undefined, resolution: Resolution<Callable>, scope: Scope): void {
  const binding = word && scope.notes?.bindings?.get(word);
  if (!binding) return;
  const targets = resolution.chosen.map(({ symbol, hit }) => {
    const written = writtenSymbol(hit);
    return symbol.name === written.name && symbol.path === written.path ? symbol : written;
  });
  binding.targets = targets.length > 1 ? [...new Set(targets)] : targets;
  binding.resolution = resolution;
}

function noteLambdas(callee: Overloads, callable: Callable, given: readonly Argument[], scope: Scope): void {
  if (!scope.notes?.bindings) return;
  const all =
    callable.hit.origin === 'function' && callee.receiver?.kind === 'value' ? [callee.receiver, ...given] : given;
  callable.parameterTypes.forEach((type, index) => index < all.length && expectType(all[index], type));
  for (const argument of callee.templateArguments ?? []) {
    const lambda = argument.kind === 'overloads' ? argument.hits[0]?.symbol : undefined;
    if (lambda?.isGenericLambda) noteLambda(lambda, { callable, arguments: all });
  }
}

/** What an expression gives where a value is needed: a function that is only named is called. */
export function valueOf(meaning: Meaning, scope: Scope): Meaning {
  if (meaning.kind !== 'overloads') return meaning;
  const [{ symbol, origin }] = meaning.hits;
  if (symbol.isGenericLambda && origin !== 'function') return { kind: 'value', type: VOID, symbol };
  return callOverloads(meaning, [], 'bare', scope);
}

/** `callee(arguments)`. */
export function call(callee: Meaning, given: readonly Argument[], scope: Scope, word?: Word): Meaning {
  if (callee.kind === 'type') return construct(callee, given, scope, word);
  if (callee.kind !== 'overloads') return callValue(callee, given, scope);
  const resolution = resolveCall(callee, given, 'call', scope);
  const isProperty = callee.hits.some(({ symbol }) => symbol.attributes & Attribute.Property);
  if (resolution.outcome !== 'no-fit' || !isProperty) return resultOfCall(callee, resolution, given, scope);
  // A property may return something that can be called.
  const getter = resolveCall(callee, [], 'bare', scope);
  const got = getter.outcome === 'resolved' ? getter.chosen[0].result() : INVALID;
  const result = got.kind === 'value' ? callValue(got, given, scope) : INVALID;
  noteResolution(callee.word, result === INVALID ? resolution : getter, scope);
  doubt(scope);
  return result;
}

/** Calls a type, a delegate, a function pointer or an object with `opCall`. */
export function callValue(callee: Meaning, given: readonly Argument[], scope: Scope): Meaning {
  if (callee.kind === 'type') return construct(callee, given, scope);
  if (callee.kind === 'sequence' && callee.items.length === 1) return call(callee.items[0], given, scope);
  if (callee.kind !== 'value') return callee === INVALID || callee.kind === 'package' ? INVALID : UNKNOWN_VALUE;
  const type = underlying(callee.type);
  const called = calledType(type);
  if (!called)
    return type.form === 'unknown' || callee.symbol?.isGenericLambda ? UNKNOWN_VALUE : callObject(callee, given, scope);

  const { match, parameterTypes, inout } = matchArguments(called.signature, { arguments: given, form: 'call' });
  parameterTypes.forEach((expected, index) => index < given.length && expectType(given[index], expected));
  demand(scope, given.includes(UNCOUNTED) ? 'unknown' : truthOfMatch(match));
  const result = replaceInout(called.result, inout ?? 0);
  return called.attributes & Attribute.Ref ? lvalue(result) : computed(result);
}

function callObject(object: Value, given: readonly Argument[], scope: Scope): Meaning {
  const operator = specialMember(object, 'opCall', 'all');
  if (operator) return operator.kind === 'overloads' ? callOverloads(operator, given, 'call', scope) : UNKNOWN_VALUE;
  return aliasThisTarget(object) ? UNKNOWN_VALUE : INVALID;
}
