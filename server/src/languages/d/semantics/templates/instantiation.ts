// `name!(arguments)` where no call has a say in the choice.
import type { Expression } from '../../syntax/ast';
import { specializeLambda } from '../bodies/functions';
import { evaluate } from '../expressions/evaluate';
import { isVague, flatten, INVALID, UNKNOWN, type Hit, type Meaning, type Overloads } from '../model/meaning';
import { doubt, noteBinding } from '../model/notes';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { indexOfMembers } from '../names/declaration-index';
import { meaningOf } from '../names/symbol-meaning';
import { throughReceiver } from '../types/members';
import { compareSpecificity, TemplateBinding, type Bound } from './binding';
import { meaningOfInstance, type Instance } from './instance';
import { withoutInstance } from './library-templates';

export function evaluateTemplateArguments(nodes: readonly Expression[], scope: Scope): readonly Meaning[] {
  return flatten(nodes.map((node) => evaluate(node, scope))).map((meaning) => {
    if (meaning.kind !== 'overloads' || !meaning.receiver) return meaning;
    // A member is passed as a symbol; `value.function` is passed as the value that it computes.
    const { hits, open, templateArguments } = meaning;
    return hits.some(({ origin }) => origin === 'function')
      ? UNKNOWN
      : { kind: 'overloads', hits, open, templateArguments };
  });
}

/** The symbol that a hit is known by where it is written. */
export function writtenSymbol({ symbol, via }: Hit): DSymbol {
  return via && via.name !== symbol.name ? via : symbol;
}

/** Whether calling it may choose or complete its arguments. */
function awaitsCall({ node, name }: DSymbol): boolean {
  if (node.kind !== 'Template') return node.kind === 'Function';
  const members = indexOfMembers(node.members).names.get(name);
  return members?.every((member) => member.node.kind === 'Function') ?? false;
}

function declaresTypeOrFunction({ node, name }: DSymbol): boolean {
  const members = node.kind === 'Template' ? indexOfMembers(node.members).names.get(name) : [{ node }];
  return members?.some((member) => member.node.kind === 'Aggregate' || member.node.kind === 'Function') ?? false;
}

/** Applies template arguments at once, or keeps them for the call that is to come. */
export function applyTemplateArguments(templates: Overloads, given: readonly Meaning[], scope: Scope): Meaning {
  if (given.includes(INVALID)) return INVALID;
  if (templates.templateArguments) return UNKNOWN;
  const [{ symbol: first }] = templates.hits;
  if (first.isGenericLambda && !templates.receiver) return instantiateLambda(first, given);
  const deferred = templates.hits.some(({ symbol, origin }) => origin === 'function' || awaitsCall(symbol));
  return deferred ? { ...templates, templateArguments: given } : instantiate(templates, given, scope);
}

/** A lambda is a template over its untyped parameters. */
function instantiateLambda(lambda: DSymbol, given: readonly Meaning[]): Meaning {
  const { node } = lambda;
  const types = given.filter((argument) => argument.kind === 'type');
  if (node.kind !== 'FunctionLiteral' || node.parameters.some(({ type }) => type) || types.length < given.length)
    return UNKNOWN;
  const specialized = specializeLambda(lambda, types);
  return specialized ? meaningOf(specialized) : UNKNOWN;
}

export function instantiate(templates: Overloads, given: readonly Meaning[], scope: Scope): Meaning {
  const known = withoutInstance(templates.hits[0].symbol, given, scope);
  if (known) return known;
  // What a template computes from unknown arguments is hardly ever known, and finding that out takes time.
  if (given.some(isVague) && !templates.hits.some(({ symbol }) => declaresTypeOrFunction(symbol))) return UNKNOWN;
  const instance = selectInstance(templates, given, scope);
  if (typeof instance === 'string') return instance === 'none' ? INVALID : UNKNOWN;

  const meaning = throughReceiver(meaningOfInstance(instance), templates.receiver);
  const binding = instance.exhausted && templates.word ? scope.notes?.bindings?.get(templates.word) : undefined;
  if (binding) noteBinding(templates.word, { ...binding, exhausted: true });
  return meaning.kind === 'overloads' ? { ...meaning, word: undefined } : meaning;
}

/** The instance of whichever template suits the arguments best. */
export function selectInstance(
  templates: Overloads,
  given: readonly Meaning[],
  scope: Scope,
): Instance | 'none' | 'unknown' {
  const fitting: (Bound & { hit: Hit })[] = [];
  let open = templates.open;
  for (const hit of templates.hits) {
    if (!hit.symbol.templateParameters) {
      open ||= hit.symbol.node.kind !== 'Function';
      continue;
    }
    const binding = new TemplateBinding(hit.symbol);
    const bound = binding.takeExplicit(given) ? binding.finish() : undefined;
    if (bound === 'unknown') return bound;
    if (bound) fitting.push({ ...bound, hit });
  }
  const isSure = ({ match, hit }: (typeof fitting)[number]): boolean => match.sure && hit.sure;
  const beats = (a: Bound, b: Bound): boolean =>
    (a.match.level - b.match.level || compareSpecificity(a.instance.template, b.instance.template)) > 0;
  const best = fitting.filter((one) => !fitting.some((rival) => isSure(rival) && beats(rival, one)));
  if (best.length !== 1) return best.length === 0 && !open ? 'none' : 'unknown';
  if (!isSure(best[0])) doubt(scope);
  const binding = templates.word && scope.notes?.bindings?.get(templates.word);
  if (binding) noteBinding(templates.word, { ...binding, targets: [writtenSymbol(best[0].hit)] });
  return best[0].instance;
}
