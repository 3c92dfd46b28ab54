import { functionScope } from '../bodies/functions';
import { evaluateType, evaluateValue } from '../expressions/evaluate';
import { newer, type Arena } from '../model/arena';
import { computed, isVague, INVALID, truthOf, UNKNOWN, UNKNOWN_VALUE, type Meaning } from '../model/meaning';
import type { Scope } from '../model/scope';
import { DSymbol } from '../model/symbol';
import type { Truth } from '../model/truth';
import { opaqueType, type Type } from '../model/type';
import { guardTruth } from '../names/conditions';
import { indexOf } from '../names/declaration-index';
import { OUTSIDE } from '../names/found';
import { findInScope } from '../names/scope-members';
import { meaningOf, meaningOfFound } from '../names/symbol-meaning';
import { loopingTemplate } from './library-templates';

/** A template with one argument for each parameter. Nothing in it is evaluated until it is asked for. */
export interface Instance {
  readonly template: DSymbol;
  readonly arguments: readonly Meaning[];
  /** Holds the arguments, and the members of a `template` block. */
  readonly scope: Scope;
  /** The function, type, alias or variable of any other template. */
  symbol: DSymbol | undefined;
  holds: Truth | undefined;
  meaning: Meaning | undefined;
  /** Whether its meaning is unknown because working it out went past a limit. */
  exhausted: boolean;
}

/** What identifies a list of template arguments. */
export class ArgumentKey {
  text = '';
  dependent = false;

  constructor(public arena: Arena) {}

  add(meaning: Meaning): void {
    switch (meaning.kind) {
      case 'type':
        this.dependent ||= meaning.dependent;
        return this.part(meaning.id, meaning.arena);
      case 'value':
        if (meaning.constant === undefined && meaning.symbol) return this.addSymbol(meaning.symbol);
        this.dependent ||= meaning.constant === undefined;
        return this.part(
          `${meaning.type.id}=${String(meaning.constant).length}:${meaning.constant}`,
          meaning.type.arena,
        );
      case 'overloads':
        for (const { symbol } of meaning.hits) this.addSymbol(symbol);
        return this.addAll(meaning.templateArguments ?? []);
      case 'sequence':
        return this.addAll(meaning.items);
      case 'package':
        return this.part(meaning.name, meaning.module?.arena ?? this.arena);
      case 'namespace':
        return this.addScope(meaning.scope);
      default:
        this.dependent = true;
        this.text += '?,';
    }
  }

  addAll(meanings: readonly Meaning[]): void {
    this.text += '(';
    for (const meaning of meanings) this.add(meaning);
    this.text += ')';
  }

  addSymbol({ id, scope }: DSymbol): void {
    this.part(id, scope.arena);
  }

  private addScope({ owner, instance, arena }: Scope): void {
    const symbol = instance?.template ?? owner;
    this.part(symbol?.id ?? '?', arena);
    this.addAll(instance?.arguments ?? []);
  }

  private part(text: number | string, arena: Arena): void {
    this.text += `${text},`;
    this.arena = newer(this.arena, arena);
  }
}

/** Undefined when the work allowed is used up. */
export function instanceOf(template: DSymbol, values: readonly Meaning[]): Instance | undefined {
  const key = new ArgumentKey(template.scope.arena);
  key.addSymbol(template);
  key.addAll(values);
  const instances = (key.arena.instances ??= new Map<string, Instance>());
  let instance = instances.get(key.text);
  if (!instance && template.scope.program.budget.spendInstance()) {
    instances.set(key.text, (instance = createInstance(template, values, key.arena, key.dependent)));
  }
  return instance;
}

/** The template as it is written, with arguments that could be anything. */
export function genericInstance(template: DSymbol, arena: Arena): Instance {
  const values = (template.templateParameters ?? []).map(({ form, name, specialization }): Meaning => {
    if (form === 'value') return UNKNOWN_VALUE;
    const base = specialization && ((): Type => evaluateType(specialization, instance.scope));
    return form === 'type' || form === 'this' ? opaqueType(name.text, arena, base) : UNKNOWN;
  });
  const instance: Instance = createInstance(template, values, arena, true);
  for (const parameter of template.templateParameters ?? []) {
    const { form, type } = parameter;
    if (form === 'value' && type) instance.scope.bind(parameter, () => computed(evaluateType(type, instance.scope)));
  }
  return instance;
}

function createInstance(template: DSymbol, values: readonly Meaning[], arena: Arena, dependent: boolean): Instance {
  const { node } = template;
  const members = node.kind === 'Template' ? node.members : undefined;
  const scope = template.scope.open('template', { members, owner: template, arena, dependent, notes: null });
  const instance: Instance = {
    template,
    arguments: values,
    scope,
    symbol: undefined,
    holds: undefined,
    meaning: undefined,
    exhausted: false,
  };
  scope.instance = instance;
  template.templateParameters?.forEach((parameter, index) => {
    if (index < values.length) scope.bind(parameter, values[index]);
  });
  if (node.kind === 'Template') return instance;
  instance.symbol = new DSymbol(node, template.declaration, scope, instance);
  // Inside a templated type, its bare name means the instance.
  if (node.kind === 'Aggregate') (scope.bound ??= new Map()).set(template.name, instance.symbol);
  return instance;
}

/**
 * Whether the template's constraint holds for the instance. With unknown arguments it seldom has an answer and takes
 * long to say so, so it is then evaluated only on `insisting`.
 */
export function constraintHolds(instance: Instance, insisting: boolean): Truth {
  const { template, symbol } = instance;
  const constraint = 'constraint' in template.node ? template.node.constraint : undefined;
  if (constraint && instance.scope.dependent && !insisting) return 'unknown';
  if (instance.holds || !constraint) return instance.holds ?? 'yes';
  instance.holds = 'unknown';

  const scope = symbol?.node.kind === 'Function' ? functionScope(symbol) : argumentsOnly(instance);
  return (instance.holds = truthOf(evaluateValue(constraint, scope)));
}

/** A scope with an instance's arguments and none of its members. */
export function argumentsOnly({ template, scope }: Instance): Scope {
  if (scope.members.length === 0) return scope;
  const view = template.scope.open('view', { arena: scope.arena, dependent: scope.dependent, notes: null });
  view.bound = scope.bound;
  return view;
}

/** What `name!(arguments)` stands for: the eponymous member where there is one. */
export function meaningOfInstance(instance: Instance): Meaning {
  const { budget } = instance.scope.program;
  if (instance.exhausted) budget.overruns++;
  if (instance.meaning) return instance.meaning;
  const { overruns } = budget;
  instance.meaning = UNKNOWN;
  const meaning = loopingTemplate(instance) ?? declaredMeaning(instance);
  instance.exhausted =
    budget.overruns > overruns && (isVague(meaning) || (meaning.kind === 'value' && meaning.constant === undefined));
  return (instance.meaning = meaning);
}

function declaredMeaning(instance: Instance): Meaning {
  const { symbol, scope, template } = instance;
  if (symbol) return meaningOf(symbol);
  for (const { node, guard } of scope.dependent ? [] : indexOf(scope).directives) {
    if (node.kind !== 'StaticAssert' || guardTruth(guard, scope, OUTSIDE) !== 'yes') continue;
    if (node.arguments.length > 0 && truthOf(evaluateValue(node.arguments[0], scope)) === 'no') return INVALID;
  }
  const found = findInScope(scope, template.name, OUTSIDE);
  if (found.hits.length === 0) return found.open ? UNKNOWN : { kind: 'namespace', scope, instance };
  const usable = found.hits.some(
    ({ sure, symbol: { node } }) => sure || node.kind === 'Function' || node.kind === 'Aggregate',
  );
  return usable ? meaningOfFound(found) : UNKNOWN;
}
