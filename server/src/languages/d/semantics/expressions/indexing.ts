// `a[...]`: an element, a slice, or an array or map type.
import type { Expression, Index } from '../../syntax/ast';
import { valueOf } from '../calls/calls';
import {
  asValue,
  computed,
  constantOf,
  INVALID,
  lvalue,
  sequenceOf,
  sizeValue,
  UNKNOWN,
  UNKNOWN_VALUE,
  type Meaning,
  type Sequence,
  type Value,
} from '../model/meaning';
import { demand } from '../model/notes';
import type { Scope } from '../model/scope';
import { arrayOf, mapOf, SIZE_T, staticArrayOf, UNKNOWN_TYPE, type Type } from '../model/type';
import { underlying } from '../types/aggregates';
import { convert } from '../types/conversion';
import { truthOfMatch } from '../types/match';
import { aliasThisTarget, specialMember } from '../types/members';
import { evaluate, evaluateValue } from './evaluate';
import { callOperator, throughAliasThis } from './overloaded-operators';

/** One index, or the two ends of a slice. */
type Subscript = readonly Value[];

export function evaluateIndex(operand: Meaning, { indices }: Index, scope: Scope): Meaning {
  const object = valueOf(operand, scope);
  if (object.kind === 'type') return containerType(object, indices, scope);
  if (object.kind !== 'value' && object.kind !== 'sequence') return object === INVALID ? object : UNKNOWN;
  const inner = scope.open('view');
  inner.subject = object;
  const subscripts = indices.map((index) =>
    (index.kind === 'Interval' ? [index.lower, index.upper] : [index]).map((part) =>
      asValue(evaluateValue(part, inner)),
    ),
  );
  return object.kind === 'sequence' ? sequencePart(object, subscripts) : indexValue(object, subscripts, scope);
}

function containerType(element: Type, indices: readonly Expression[], scope: Scope): Meaning {
  if (indices.length === 0) return arrayOf(element);
  const written = evaluate(indices[0], scope);
  const inside = written.kind === 'sequence' && written.items.length === 1 ? written.items[0] : valueOf(written, scope);
  if (inside.kind === 'type') return mapOf(inside, element);
  if (inside.kind !== 'value') return inside === INVALID ? inside : UNKNOWN_TYPE;
  return staticArrayOf(element, typeof inside.constant === 'bigint' ? inside.constant : undefined);
}

function sequencePart(sequence: Sequence, subscripts: readonly Subscript[]): Meaning {
  if (subscripts.length === 0) return sequence;
  const bounds = subscripts[0].map(constantOf).flatMap((bound) => (typeof bound === 'bigint' ? Number(bound) : []));
  if (bounds.length < subscripts[0].length) return UNKNOWN;
  const [first, end] = bounds;
  if (first < 0) return INVALID;
  if (bounds.length === 1) return sequence.items.at(first) ?? INVALID;
  return first <= end && end <= sequence.items.length ? sequenceOf(sequence.items.slice(first, end)) : INVALID;
}

function indexValue(object: Value, subscripts: readonly Subscript[], scope: Scope): Meaning {
  const type = underlying(object.type);
  const isSlice = subscripts.length === 0 || subscripts[0].length === 2;
  if (type.form === 'unknown') return UNKNOWN;
  if (type.form === 'aggregate') return indexObject(object, subscripts, scope);
  if (!('element' in type) || subscripts.length > 1 || (isSlice && type.form === 'map')) return INVALID;
  if (scope.notes?.isTrial) {
    for (const index of subscripts.flat())
      demand(scope, type.form === 'map' ? 'unknown' : truthOfMatch(convert(index, SIZE_T)));
  }
  if (!isSlice) return lvalue(type.element);
  const whole = subscripts.length === 0;
  return {
    kind: 'value',
    type: arrayOf(type.element),
    constant: whole ? object.constant : undefined,
    latitude: object.latitude === 'literal' ? 'literal' : 'computed',
  };
}

function indexObject(object: Value, subscripts: readonly Subscript[], scope: Scope): Meaning {
  const sliced = subscripts.some((subscript) => subscript.length === 2);
  const plain = subscripts.flat();
  let result = sliced ? undefined : callOperator(object, 'opIndex', plain, scope);
  if (subscripts.length === 0 || (sliced && subscripts.length === 1)) {
    // `opIndex` may take what `opSlice!dimension` makes of each interval.
    const slice = specialMember(object, 'opSlice');
    const byDimension =
      slice?.kind === 'overloads' && slice.hits.some(({ symbol }) => symbol.templateParameters?.[0]?.form === 'value');
    result ??= sliced && byDimension ? UNKNOWN_VALUE : callOperator(object, 'opSlice', plain, scope);
  } else if (sliced) return UNKNOWN_VALUE;
  if (result) return result;
  const parts = aliasThisTarget(object)?.target;
  if (parts?.kind === 'sequence') return sequencePart(parts, subscripts);
  return throughAliasThis(object, scope, (target) => indexValue(target, subscripts, scope)) ?? INVALID;
}

export function dollarValue(from: Scope): Meaning {
  let scope: Scope | undefined = from;
  while (scope && !(scope.kind === 'view' && scope.subject)) scope = scope.parent;
  const subject = scope?.subject;
  if (subject?.kind === 'sequence') return sizeValue(subject.items.length);
  if (subject?.kind !== 'value') return UNKNOWN_VALUE;
  if (subject.type.form !== 'aggregate') return subject.type.form === 'unknown' ? UNKNOWN_VALUE : computed(SIZE_T);
  const dollar = specialMember(subject, 'opDollar');
  if (dollar) return asValue(valueOf(dollar, from.open('view', { notes: null })));
  const forward = aliasThisTarget(subject)?.target;
  if (!forward) return INVALID;
  if (forward.kind === 'sequence') return sizeValue(forward.items.length);

  return forward.kind === 'value' && forward.type.form === 'array' ? computed(SIZE_T) : UNKNOWN_VALUE;
}
