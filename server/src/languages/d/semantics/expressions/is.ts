// `is(...)`, in all its forms.
import type { Is } from '../../syntax/ast';
import { tryEvaluating } from '../bodies/trials';
import {
  asType,
  type Sequence,
  booleanValue,
  lvalue,
  sequenceOf,
  UNKNOWN,
  type Meaning,
  type Value,
} from '../model/meaning';
import type { Scope } from '../model/scope';
import { every, both, truth, type Truth } from '../model/truth';
import {
  withQualifiers,
  calledType,
  functionType,
  isReference,
  keywordOf,
  UNKNOWN_TYPE,
  type Type,
} from '../model/type';
import { Deduction } from '../templates/deduction';
import { basesOf, enumBase } from '../types/aggregates';
import { convert } from '../types/conversion';
import { truthOfMatch } from '../types/match';
import { sameType } from '../types/relations';
import { QUALIFIER_BITS } from './evaluate';

/** Whether a test holds, and what the name after the type then stands for. */
type Answer = readonly [Truth, Meaning?];

export function evaluateIs(node: Is, scope: Scope): Value {
  const { name, parameters, specialization, keyword } = node;
  const { meaning, compiles } = tryEvaluating(node.type, scope);
  if (compiles === 'no') return booleanValue('no');
  const subject = meaning.kind === 'sequence' && meaning.items.length === 1 ? meaning.items[0] : meaning;

  const declares = name || parameters.length > 0 ? scope.open('view') : undefined;
  let answer: Answer;
  if (meaning.kind === 'sequence' && specialization && node.relation === '==' && !declares) {
    answer = [sameSequence(meaning, tryEvaluating(specialization, scope).meaning)];
  } else if (subject.kind !== 'type') answer = [isOtherThanType(subject, node)];
  else if (subject.form === 'unknown') answer = ['unknown'];
  else if (specialization) answer = matchPattern(subject, node, declares ?? scope);
  else answer = keyword ? matchKeyword(subject, keyword) : ['yes', subject];

  const holds = both(answer[0], compiles);
  if (!declares || holds === 'no') return booleanValue(holds);
  if (name && !declares.bound?.has(name.text)) declares.bind(name, answer[1] ?? UNKNOWN);
  for (const parameter of parameters) if (!declares.bound?.has(parameter.name.text)) declares.bind(parameter, UNKNOWN);
  return { ...booleanValue(holds), declares };
}

function sameSequence({ items }: Sequence, other: Meaning): Truth {
  if (other.kind !== 'sequence')
    return other.kind === 'type' && items.length === 1 && items[0].kind === 'type'
      ? sameType(items[0], other)
      : 'unknown';
  return both(
    truth(items.length === other.items.length),
    every(items, (item, index) => sameType(asType(item), asType(other.items.at(index) ?? UNKNOWN))),
  );
}

function isOtherThanType(subject: Meaning, { keyword, specialization }: Is): Truth {
  if (subject.kind === 'package' && (keyword === 'module' || keyword === 'package')) return 'unknown';
  if (subject.kind === 'overloads' && keyword === 'function')
    return subject.hits.some(({ symbol }) => symbol.node.kind === 'Function') ? 'unknown' : 'no';
  if (subject.kind === 'sequence')
    return specialization || keyword ? 'unknown' : truth(subject.items.every(({ kind }) => kind === 'type'));
  return subject.kind === 'unknown' ? 'unknown' : 'no';
}

function matchKeyword(type: Type, keyword: string): Answer {
  const called = calledType(type);
  switch (keyword) {
    case 'enum':
      return type.form === 'enum' ? ['yes', enumBase(type.symbol)] : ['no'];
    case 'function':
    case '__parameters': {
      if (type.form !== 'function') return ['no'];
      const { parameters, variadic } = type.signature;
      return ['yes', variadic === 'unknown' ? UNKNOWN : sequenceOf(parameters.map((parameter) => parameter.type))];
    }
    case 'delegate':
      return type.form === 'delegate'
        ? ['yes', functionType('function', type.signature, type.result, type.attributes)]
        : ['no'];
    case 'return':
      return [truth(called !== undefined), called?.result];
    case 'super':
      return type.form === 'aggregate' && isReference(type) ? ['yes', sequenceOf(basesOf(type.symbol))] : ['no'];
    case 'const':
    case 'immutable':
    case 'shared':
    case 'inout':
      // The qualifiers of a method's or a delegate's context are not part of its type here.
      return [type.form === 'function' ? 'unknown' : truth((type.qualifiers & QUALIFIER_BITS[keyword]) !== 0), type];
    default:
      return [truth(keywordOf(type) === keyword), type];
  }
}

function matchPattern(type: Type, { name, parameters, specialization, relation }: Is, scope: Scope): Answer {
  if (!specialization) return ['unknown'];
  const declared = name ? [{ name, form: 'type', defaultValue: undefined } as const, ...parameters] : parameters;
  const deduction = new Deduction(declared, scope);
  if (!deduction.unify(specialization, type)) return ['no'];
  let complete = true;
  for (const [index, parameter] of parameters.entries()) {
    const value =
      deduction.values[index + (name ? 1 : 0)] ?? (parameter.form === 'sequence' ? sequenceOf([]) : undefined);
    complete &&= value !== undefined;
    scope.bind(parameter, value ?? UNKNOWN_TYPE);
  }
  if (!complete) return [deduction.approximate ? 'unknown' : 'no'];
  if (name && deduction.values[0]) scope.bind(name, deduction.values[0]);

  const { meaning: wanted, compiles } = tryEvaluating(specialization, scope);
  if (compiles === 'no') return ['no'];
  if (wanted.kind !== 'type') return ['unknown'];
  // A pattern that takes a type apart disregards its outermost qualifiers.
  const takesApart =
    parameters.length > 0 && specialization.kind !== 'QualifiedType' && specialization.kind !== 'Identifier';
  const holds =
    relation === '=='
      ? sameType(takesApart ? withQualifiers(type, wanted.qualifiers) : type, wanted)
      : truthOfMatch(convert(lvalue(type), wanted));
  const isPlain = parameters.every((parameter) => !parameter.specialization);
  return [(holds === 'no' && deduction.approximate) || (holds === 'yes' && !isPlain) ? 'unknown' : holds, wanted];
}
