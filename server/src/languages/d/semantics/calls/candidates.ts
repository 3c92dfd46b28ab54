// Turns each declaration that a called name leads to into candidates, and says how well they suit the call.
import type { FunctionDeclaration } from '../../syntax/ast';
import { callResult, signatureOf, specializeLambda } from '../bodies/functions';
import { INVALID, rvalue, UNKNOWN, UNKNOWN_VALUE, type Hit, type Meaning } from '../model/meaning';
import { Notes } from '../model/notes';
import type { DSymbol } from '../model/symbol';
import { both } from '../model/truth';
import { guardTruth } from '../names/conditions';
import { indexOfMembers } from '../names/declaration-index';
import { OUTSIDE } from '../names/found';
import { meaningOf } from '../names/symbol-meaning';
import { TemplateBinding } from '../templates/binding';
import { meaningOfInstance } from '../templates/instance';
import { EXACT, MAY_MATCH, NO_MATCH, provided, truthOfMatch, weaker, type Match } from '../types/match';
import { throughReceiver } from '../types/members';
import { matchArguments, matchSelf } from './arguments';
import type { Attempt, Callable } from './callable';
import { callValue } from './calls';
import { deduceFromCall } from './function-deduction';

/** Templates and aliases may lead to each other without end. */
const MAX_INDIRECTIONS = 8;

/** Where a candidate comes from, and how well the templates on the way to it suited. */
interface Route {
  readonly hit: Hit;
  readonly templateMatch: Match;
  readonly steps: number;
}

export function candidatesOf(hit: Hit, attempt: Attempt): Callable[] {
  return expand(hit.symbol, attempt, { hit, templateMatch: hit.sure ? EXACT : MAY_MATCH, steps: 0 });
}

function candidate(
  symbol: DSymbol,
  { hit, templateMatch }: Route,
  match: Match,
  details?: Partial<Callable>,
): Callable {
  return {
    symbol,
    hit,
    origin: hit.origin ?? 'function',
    fit: both(truthOfMatch(match), truthOfMatch(templateMatch)),
    accessible: true,
    own: hit.own ?? false,
    match,
    templateMatch,
    callee: details?.callee,
    parameterTypes: details?.parameterTypes ?? [],
    result: details?.result ?? unknownResult,
  };
}

const unknownResult = (): Meaning => UNKNOWN_VALUE;

function through(route: Route, match: Match): Route {
  return { hit: route.hit, templateMatch: weaker(route.templateMatch, match), steps: route.steps + 1 };
}

function expand(symbol: DSymbol, attempt: Attempt, route: Route): Callable[] {
  const { node } = symbol;
  if (route.steps > MAX_INDIRECTIONS) return [candidate(symbol, route, MAY_MATCH)];
  if (symbol.templateParameters) {
    return node.kind === 'Function' ? deduced(symbol, node, attempt, route) : instantiated(symbol, attempt, route);
  }
  if (node.kind !== 'Function' && node.kind !== 'FunctionLiteral')
    return ofMeaning(symbol, meaningOf(symbol), attempt, route);
  if (attempt.templateArguments) return [candidate(symbol, route, symbol.isGenericLambda ? MAY_MATCH : NO_MATCH)];
  const callee = symbol.isGenericLambda
    ? specializeLambda(
        symbol,
        attempt.arguments.map(({ type }) => type),
      )
    : symbol;
  return [
    callee
      ? ofFunction(symbol, callee, attempt, route)
      : candidate(symbol, route, attempt.form === 'begun' ? MAY_MATCH : NO_MATCH),
  ];
}

function ofFunction(symbol: DSymbol, callee: DSymbol, attempt: Attempt, route: Route): Callable {
  const { match, parameterTypes, inout } = matchArguments(signatureOf(callee), attempt);
  const whole = match === NO_MATCH ? match : weaker(match, matchSelf(callee, attempt.self));
  return candidate(symbol, route, whole, {
    callee,
    parameterTypes,
    result: () => callResult(callee, attempt.self, inout),
  });
}

/** A function template, or a plain function that is the eponymous member of `template`. */
function deduced(template: DSymbol, node: FunctionDeclaration, attempt: Attempt, route: Route): Callable[] {
  const binding = new TemplateBinding(template);
  const { deduction } = binding;
  const suits = binding.takeExplicit(attempt.templateArguments ?? []) && deduceFromCall(deduction, node, attempt);
  const bound = suits ? binding.finish(attempt.form === 'begun') : undefined;
  if (!bound || bound === 'unknown') return [candidate(template, route, bound ? MAY_MATCH : NO_MATCH)];

  const { instance } = bound;
  let { match } = bound;
  let callee = instance.symbol;
  if (!callee) {
    const entry = indexOfMembers(instance.scope.members)
      .names.get(template.name)
      ?.find((member) => member.node === node);
    match = provided(match, guardTruth(entry?.guard, instance.scope, OUTSIDE));
    callee = instance.scope.symbolFor(node, node);
  }
  const result = ofFunction(
    instance.symbol ? template : callee,
    callee,
    withRestByType(node, attempt),
    through(route, match),
  );
  return [
    result.fit === 'no' && deduction.approximate && match !== NO_MATCH ? candidate(template, route, MAY_MATCH) : result,
  ];
}

/** A template's `T[] rest...` takes numbers by their types: not even a literal is narrowed. */
function withRestByType({ parameters }: FunctionDeclaration, attempt: Attempt): Attempt {
  if (!parameters.at(-1)?.variadic) return attempt;
  const given = attempt.arguments.map((argument, index) =>
    index >= parameters.length - 1 && typeof argument.constant === 'bigint' ? rvalue(argument.type) : argument,
  );
  return { ...attempt, arguments: given };
}

function instantiated(template: DSymbol, attempt: Attempt, route: Route): Callable[] {
  const { node, name, templateParameters = [] } = template;
  const given = attempt.templateArguments ?? [];
  if (node.kind === 'Template' && given.length < templateParameters.length) {
    const members = indexOfMembers(node.members).names.get(name) ?? [];
    const plain = members.flatMap((member) =>
      member.node.kind === 'Function' && !member.node.templateParameters ? member.node : [],
    );
    if (plain.length > 0 && plain.length === members.length)
      return plain.flatMap((member) => deduced(template, member, attempt, route));
  }
  const binding = new TemplateBinding(template);
  const awaitsArguments = attempt.form === 'begun' && !attempt.templateArguments;
  const bound = binding.takeExplicit(given) ? binding.finish(awaitsArguments) : undefined;
  if (!bound || bound === 'unknown') return [candidate(template, route, bound ? MAY_MATCH : NO_MATCH)];
  const rest = { ...attempt, templateArguments: undefined };
  return ofMeaning(
    template,
    meaningOfInstance(bound.instance),
    rest,
    through(route, awaitsArguments ? EXACT : bound.match),
  );
}

function ofMeaning(symbol: DSymbol, meaning: Meaning, attempt: Attempt, route: Route): Callable[] {
  if (meaning.kind === 'overloads') {
    if (meaning.templateArguments && attempt.templateArguments) return [candidate(symbol, route, MAY_MATCH)];
    const inner = { ...attempt, templateArguments: meaning.templateArguments ?? attempt.templateArguments };
    const candidates = meaning.hits.flatMap((hit) =>
      expand(hit.symbol, inner, through(route, hit.sure ? EXACT : MAY_MATCH)),
    );
    return meaning.open && candidates.every(({ fit }) => fit === 'no')
      ? [candidate(symbol, route, MAY_MATCH)]
      : candidates;
  }
  if (meaning === INVALID || (attempt.templateArguments && meaning !== UNKNOWN))
    return [candidate(symbol, route, NO_MATCH)];
  const target = throughReceiver(meaning, attempt.self);
  if (attempt.form === 'bare' && attempt.arguments.length === 0)
    return [candidate(symbol, route, EXACT, { result: () => target })];
  if (attempt.form === 'begun') return [candidate(symbol, route, MAY_MATCH)];

  // A type or a variable: try the call, and see how it goes.
  const notes = new Notes(true);
  const result = callValue(target, attempt.arguments, attempt.scope.open('view', { notes }));
  return [
    candidate(symbol, route, result === INVALID ? NO_MATCH : provided(EXACT, notes.verdict), { result: () => result }),
  ];
}
