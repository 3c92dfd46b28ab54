// From template arguments, given or deduced, to an instance.
import type { TemplateParameter } from '../../syntax/ast';
import { valueOf } from '../calls/calls';
import { evaluate, evaluateType } from '../expressions/evaluate';
import {
  constant,
  constantOf,
  INVALID,
  lvalue,
  rvalue,
  sequenceOf,
  UNKNOWN,
  UNKNOWN_VALUE,
  type Meaning,
} from '../model/meaning';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { isArray, UNKNOWN_TYPE, type Type } from '../model/type';
import { convert } from '../types/conversion';
import { MAY_CONVERT, CONVERTS, EXACT, MAY_MATCH, NO_MATCH, provided, weaker, type Match } from '../types/match';
import { convertConstant } from '../types/numbers';
import { Deduction } from './deduction';
import { argumentsOnly, constraintHolds, instanceOf, type Instance } from './instance';

export interface Bound {
  readonly instance: Instance;
  /** How well the template arguments suit the parameters, constraint included. */
  readonly match: Match;
}

/** One attempt to give a template its arguments. */
export class TemplateBinding {
  readonly deduction: Deduction;
  private readonly parameters: readonly TemplateParameter[];
  private match = EXACT;
  /** The types that specializations have to be checked against, by parameter. */
  private readonly specialized: (Type | undefined)[] = [];

  constructor(private readonly template: DSymbol) {
    this.parameters = template.templateParameters ?? [];
    this.deduction = new Deduction(this.parameters, template.scope);
  }

  /** Takes the arguments after `!`. False when they certainly do not suit. */
  takeExplicit(given: readonly Meaning[]): boolean {
    const { parameters, deduction } = this;
    // An unknown argument may be a sequence of any length.
    const uncounted = given.includes(UNKNOWN);
    for (const [index, parameter] of parameters.entries()) {
      if (index >= given.length) {
        deduction.approximate ||= uncounted;
        return true;
      }
      if (parameter.form === 'sequence') {
        deduction.give(index, sequenceOf(given.slice(index)));
        this.match = weaker(this.match, CONVERTS);
        return true;
      }
      if (!this.take(index, parameter, given[index])) return false;
    }
    if (given.length > parameters.length && uncounted) this.match = provided(this.match, 'unknown');
    return given.length <= parameters.length || uncounted;
  }

  private take(index: number, { form, specialization }: TemplateParameter, given: Meaning): boolean {
    const { deduction } = this;
    if (!specialization && form !== 'value') this.match = weaker(this.match, CONVERTS);
    if (given === UNKNOWN) {
      if (form !== 'alias') this.match = provided(this.match, 'unknown');
      deduction.give(index, form === 'alias' ? given : form === 'value' ? UNKNOWN_VALUE : UNKNOWN_TYPE);
      return !specialization || deduction.leaveUnknown(specialization);
    }
    if (form === 'value') {
      const value = valueOf(given, this.quietScope());
      deduction.give(index, value.kind === 'value' ? value : UNKNOWN_VALUE);
      return given.kind === 'value' || (given.kind === 'overloads' && value !== INVALID);
    }
    if (form !== 'alias' && given.kind !== 'type') return false;
    if (!specialization || given.kind !== 'type') {
      deduction.give(index, given);
      return !specialization || deduction.leaveUnknown(specialization);
    }
    // In `T : T[]`, the pattern decides what T is.
    this.specialized[index] = given;
    if (!deduction.unify(specialization, given)) return false;
    if (!deduction.values[index]) deduction.give(index, given);
    return true;
  }

  /**
   * Fills in defaults and checks the arguments. With `lenient`, a parameter that nothing gave is unknown.
   * Undefined when the template certainly does not apply.
   */
  finish(lenient = false): Bound | 'unknown' | undefined {
    const { parameters, deduction, template } = this;
    const values: Meaning[] = [];
    for (const [index, { specialization, form }] of parameters.entries()) {
      const deduced = deduction.values[index];
      // The compiler grades a parameter that takes any type below a specialized one, and below a plain function.
      if (deduced && !specialization && form === 'type') this.match = weaker(this.match, CONVERTS);
      if (!specialization || form !== 'type' || this.specialized[index] || deduced?.kind !== 'type') continue;
      this.specialized[index] = deduced;
      deduction.give(index, deduced);
      if (!deduction.unify(specialization, deduced)) return undefined;
    }
    for (const [index, parameter] of parameters.entries()) {
      let value = deduction.values[index] ?? this.defaultOf(parameter, values, lenient);
      if (value && parameter.form === 'value') value = this.checkValue(parameter, value, values);
      if (!value || value === INVALID) return deduction.approximate ? 'unknown' : undefined;
      values.push(value);
    }
    const instance = instanceOf(template, values);
    if (!instance) return 'unknown';
    for (const [index, parameter] of parameters.entries()) this.checkSpecialization(parameter, index, instance);
    const insisting = lenient || !values.some((value) => value.kind === 'type' && value.dependent);
    const match = this.match === NO_MATCH ? NO_MATCH : provided(this.match, constraintHolds(instance, insisting));
    if (match !== NO_MATCH) return { instance, match };
    return deduction.approximate ? 'unknown' : undefined;
  }

  private defaultOf(
    { form, defaultValue }: TemplateParameter,
    earlier: readonly Meaning[],
    lenient: boolean,
  ): Meaning | undefined {
    if (defaultValue) return evaluate(defaultValue, this.scopeWith(earlier));
    if (form === 'sequence') return lenient ? UNKNOWN : sequenceOf([]);
    if (!lenient && form !== 'this') return undefined;
    return form === 'value' ? UNKNOWN_VALUE : form === 'alias' ? UNKNOWN : UNKNOWN_TYPE;
  }

  private checkValue(
    { type: written }: TemplateParameter,
    given: Meaning,
    earlier: readonly Meaning[],
  ): Meaning | undefined {
    const scope = written?.kind === 'BasicType' ? this.quietScope() : this.scopeWith(earlier);
    const value = valueOf(given, scope);
    const type = written ? evaluateType(written, scope) : UNKNOWN_TYPE;
    if (value.kind !== 'value') return value === INVALID ? undefined : rvalue(type);
    const converts = convert(value, type);
    // What is computed at compile time becomes a literal, which converts element by element.
    const mayBeLiteral =
      value.constant === undefined && ((isArray(value.type) && isArray(type)) || value.type.variants === type.variants);
    const match = converts === NO_MATCH && mayBeLiteral ? MAY_CONVERT : converts;
    if (match === NO_MATCH) return undefined;
    this.match = weaker(this.match, match);
    return constant(type, convertConstant(value.constant, type));
  }

  private checkSpecialization({ specialization, form }: TemplateParameter, index: number, instance: Instance): void {
    if (!specialization) return;
    const wanted = evaluate(specialization, argumentsOnly(instance));
    const given = this.specialized[index];
    let match = MAY_MATCH;
    if (given && wanted.kind === 'type') match = convert(lvalue(given), wanted);
    else if (form === 'value') {
      const [a, b] = [constantOf(wanted), constantOf(instance.arguments[index])];
      if (a !== undefined && b !== undefined) match = a === b ? EXACT : NO_MATCH;
    }
    this.match = weaker(this.match, match);
  }

  /** A scope in which the parameters so far have their arguments. */
  private scopeWith(earlier: readonly Meaning[]): Scope {
    const partial = instanceOf(this.template, earlier);
    return partial ? argumentsOnly(partial) : this.quietScope();
  }

  private quietScope(): Scope {
    const { scope } = this.template;
    return scope.notes ? scope.open('view', { notes: null }) : scope;
  }
}

const SPECIFICITY = { sequence: 0, alias: 1, type: 2, this: 2, value: 2 } as const;
const SPECIALIZED = 3;

/** Stands in for the compiler's partial ordering of template parameter lists: positive when `a` is more specialized. */
export function compareSpecificity(a: DSymbol, b: DSymbol): number {
  const ranks = ({ templateParameters = [] }: DSymbol): number[] =>
    templateParameters.map(({ form, specialization }) => (specialization ? SPECIALIZED : SPECIFICITY[form]));
  const [first, second] = [ranks(a), ranks(b)];
  const signs = new Set(first.slice(0, second.length).map((rank, index) => Math.sign(rank - second[index])));
  signs.delete(0);
  if (signs.size === 0)
    return Number(second.at(-1) === SPECIFICITY.sequence) - Number(first.at(-1) === SPECIFICITY.sequence);
  return signs.size === 1 ? [...signs][0] : 0;
}
