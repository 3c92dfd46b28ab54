// Finds template arguments by laying a type over a written pattern. It only proposes them: the caller then evaluates the
// pattern with these arguments, and the ordinary conversion rules say whether it fits.
import {
  Attribute,
  type Expression,
  type Index,
  type Parameter,
  type TemplateInstance,
  type TemplateParameter,
} from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import { evaluate, QUALIFIER_BITS } from '../expressions/evaluate';
import { constant, flatten, rvalue, UNKNOWN, type Meaning } from '../model/meaning';
import type { Scope } from '../model/scope';
import {
  calledType,
  isArray,
  isBasic,
  NULL_TYPE,
  READ_ONLY,
  SIZE_T,
  UNKNOWN_TYPE,
  withQualifiers,
  type Type,
} from '../model/type';
import { overloadsOf } from '../names/symbol-meaning';
import { ancestryOf, underlying } from '../types/aggregates';
import { commonType } from '../types/conversion';
import { aliasThisTarget, MAX_ALIAS_THIS_STEPS } from '../types/members';

/** `given` arguments never change; a `firm` one comes from inside a type, and a `loose` one from a whole argument. */
type Hold = 'given' | 'firm' | 'loose';

const namesInPattern = new WeakMap<Expression, readonly string[]>();

function namesIn(pattern: Expression): readonly string[] {
  let names = namesInPattern.get(pattern);
  if (names) return names;
  const found: string[] = [];
  walk(pattern, (node) => void (node.kind === 'Identifier' && found.push(node.text)));
  namesInPattern.set(pattern, (names = found));
  return names;
}

export class Deduction {
  readonly values: (Meaning | undefined)[];
  /** Set when the compiler's deduction may differ from this one, so that a misfit proves nothing. */
  approximate = false;
  private readonly holds: (Hold | undefined)[] = [];

  constructor(
    readonly parameters: readonly Pick<TemplateParameter, 'name' | 'form' | 'defaultValue'>[],
    /** Where the patterns' other names are looked up. */
    readonly scope: Scope,
  ) {
    this.values = parameters.map(() => undefined);
  }

  indexOf(pattern: Expression | undefined): number {
    return pattern?.kind === 'Identifier' ? this.parameters.findIndex(({ name }) => name.text === pattern.text) : -1;
  }

  give(index: number, value: Meaning): void {
    this.values[index] = value;
    this.holds[index] = 'given';
  }

  /** The parameters that a pattern names and that no explicit argument has fixed. */
  private openIn(pattern: Expression): number[] {
    if (pattern.kind === 'BasicType') return [];
    const names = pattern.kind === 'Identifier' ? [pattern.text] : namesIn(pattern);
    const open: number[] = [];
    this.parameters.forEach(
      ({ name }, index) => this.holds[index] !== 'given' && names.includes(name.text) && open.push(index),
    );
    return open;
  }

  /** Gives up on what a pattern would have told. */
  leaveUnknown(pattern: Expression): true {
    for (const index of this.openIn(pattern))
      this.values[index] ??= this.parameters[index].form === 'type' ? UNKNOWN_TYPE : UNKNOWN;
    return true;
  }

  /** False when the type certainly does not have the pattern's shape. `written` are the qualifiers around the pattern. */
  unify(pattern: Expression, actual: Type, written = 0, hold: Hold = 'firm'): boolean {
    if (pattern.kind === 'Identifier') {
      const index = this.indexOf(pattern);
      const consumed = written & READ_ONLY ? written | READ_ONLY : written;
      if (index >= 0) this.propose(index, withQualifiers(actual, actual.qualifiers & ~consumed), hold);
      return true;
    }
    if (pattern.kind === 'QualifiedType')
      return this.unify(pattern.type, actual, written | QUALIFIER_BITS[pattern.qualifier], hold);
    const open = this.openIn(pattern);
    if (open.length === 0) return true;
    let type = actual;
    for (let step = 0; step < MAX_ALIAS_THIS_STEPS; step++) {
      if (type.form === 'unknown') return this.leaveUnknown(pattern);
      if (this.unifyShape(pattern, underlying(type), written)) return true;
      const forward = aliasThisTarget(type)?.target;
      if (!forward || forward.kind === 'sequence') break;
      type = forward.kind === 'value' ? forward.type : UNKNOWN_TYPE;
    }
    // `null` tells nothing, and other arguments may.
    return isBasic(actual, NULL_TYPE) ? this.guess(pattern) : open.every((index) => this.values[index]);
  }

  private unifyShape(pattern: Expression, type: Type, written: number): boolean {
    switch (pattern.kind) {
      case 'Parenthesized':
        return this.unify(pattern.inner, type, written);
      case 'PointerType':
        return type.form === 'pointer' && this.unify(pattern.target, type.element, written);
      case 'Index':
        return this.unifyIndex(pattern, type, written);
      case 'TemplateInstance':
        return this.unifyInstance(pattern, type);
      case 'FunctionType': {
        const called = calledType(type);
        if (!called) return false;
        const actuals = called.signature.parameters.map((parameter) => parameter.type);
        return this.unify(pattern.returnType, called.result) && this.unifyParameters(pattern.parameters, actuals);
      }
      case 'Intrinsic':
        return pattern.keyword !== '__vector';
      default:
        return true;
    }
  }

  private unifyIndex({ object, indices }: Index, type: Type, written: number): boolean {
    if (this.parameters[this.indexOf(object)]?.form === 'sequence') return true;
    if (indices.length === 0) return isArray(type) && this.unify(object, type.element, written);
    const [inside] = indices;
    const index = this.indexOf(inside);
    const form = index >= 0 ? this.parameters[index].form : undefined;
    if (type.form === 'map')
      return form !== 'value' && this.unify(object, type.element, written) && this.unify(inside, type.key);
    if (type.form !== 'static-array' || form === 'type') return false;
    if (index >= 0) this.propose(index, constant(SIZE_T, type.length), 'firm');
    return this.unify(object, type.element, written);
  }

  private unifyParameters(patterns: readonly Parameter[], actuals: readonly Type[]): boolean {
    const written = patterns.flatMap(({ type }) => type ?? []);
    return written.length === patterns.length ? this.unifyList(written, actuals) : (this.approximate = true);
  }

  private unifyInstance(pattern: TemplateInstance, type: Type): boolean {
    const index = this.indexOf(pattern.template);
    const named = index < 0 ? evaluate(pattern.template, this.scope.open('view', { notes: null })) : undefined;
    const own = named?.kind === 'type' && named.form === 'aggregate' ? named.symbol.instance?.template : undefined;
    const templates = named?.kind === 'overloads' ? named.hits.map(({ symbol }) => symbol) : own && [own];
    if (named && !templates) return this.leaveUnknown(pattern);
    // What an alias template makes of its arguments cannot be run backwards.
    const isAlias = templates?.some(({ node }) => node.kind === 'Alias') ?? false;
    if (type.form !== 'aggregate') return isAlias && this.guess(pattern);

    const { ancestors, complete } = ancestryOf(type.symbol);
    for (const symbol of [type.symbol, ...ancestors]) {
      const instance =
        symbol.instance ?? (symbol.scope.owner?.name === symbol.name ? symbol.scope.instance : undefined);
      if (
        !instance ||
        (templates &&
          !templates.some(({ name, path }) => name === instance.template.name && path === instance.template.path))
      )
        continue;
      if (index >= 0) this.propose(index, overloadsOf(instance.template), 'firm');
      return this.unifyList(pattern.arguments, flatten(instance.arguments));
    }
    return (isAlias || !complete) && this.guess(pattern);
  }

  private guess(pattern: Expression): true {
    if (this.openIn(pattern).some((index) => !this.values[index])) this.approximate = true;
    return true;
  }

  private unifyList(patterns: readonly Expression[], actuals: readonly Meaning[]): boolean {
    return patterns.every((pattern, position) => {
      const index = this.indexOf(pattern);
      if (this.parameters[index]?.form === 'sequence') {
        const rest = actuals.slice(position);
        this.propose(index, rest.includes(UNKNOWN) ? UNKNOWN : { kind: 'sequence', items: rest }, 'firm');
        return true;
      }
      const actual = actuals.at(position);
      if (actual?.kind === 'type') return this.unify(pattern, actual);
      if (actual && index >= 0) this.propose(index, actual, 'firm');
      return (actual !== undefined || actuals.includes(UNKNOWN)) && this.leaveUnknown(pattern);
    });
  }

  private propose(index: number, value: Meaning, hold: Hold): void {
    const known = this.values[index];
    const knownHold = this.holds[index];
    if (knownHold === 'given' || known === value) return;
    if (known?.kind === 'type' && value.kind === 'type' && known.form !== 'unknown') {
      const { variants, qualifiers } = known;
      // The compiler reconciles rival proposals by more rules than these.
      this.approximate ||= variants === value.variants || known.form !== 'basic' || value.form !== 'basic';
      if (knownHold === 'firm' && hold === 'firm' && variants === value.variants) {
        this.values[index] = withQualifiers(known, (qualifiers & Attribute.Shared) | Attribute.Const);
      }
      if (knownHold === 'firm') return;
      if (hold === 'loose') return void (this.values[index] = commonType(rvalue(known), rvalue(value)) ?? known);
    } else if (known && known.kind !== 'type') return;
    this.values[index] = value;
    this.holds[index] = hold;
  }
}
