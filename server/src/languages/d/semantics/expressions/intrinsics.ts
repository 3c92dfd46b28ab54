// `typeof`, `typeid`, `mixin` and the other keywords that take arguments.
import { Attribute, type Intrinsic } from '../../syntax/ast';
import { parseExpressionText } from '../../syntax/parser';
import { resultOf, typeOfFunction } from '../bodies/functions';
import { valueOf } from '../calls/calls';
import {
  INVALID,
  receiverType,
  rvalue,
  sequenceOf,
  stringValue,
  truthOf,
  UNKNOWN,
  UNKNOWN_VALUE,
  type Meaning,
  type Overloads,
} from '../model/meaning';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { keywordOf, NORETURN, UNKNOWN_TYPE, VOID } from '../model/type';
import { mixinText } from '../names/mixins';
import { instantiate } from '../templates/instantiation';
import { runtimeType } from '../types/aggregates';
import { evaluate, evaluateValue } from './evaluate';

export function evaluateIntrinsic(node: Intrinsic, scope: Scope): Meaning {
  const first = node.arguments.at(0);
  if (!first) return UNKNOWN;
  switch (node.keyword) {
    case 'typeof':
      return first.kind === 'Keyword' && first.text === 'return'
        ? returnType(scope)
        : typeOf(evaluate(first, scope), scope);
    case 'typeid':
      return typeInfo(evaluateValue(first, scope), scope);
    case 'assert': {
      const [condition] = node.arguments.map((argument) => evaluateValue(argument, scope));
      const isLiteral = first.kind === 'Literal' || first.kind === 'Keyword';
      return rvalue(isLiteral && truthOf(condition) === 'no' ? NORETURN : VOID);
    }
    case 'mixin':
      return mixedExpression(node, scope);
    case 'import':
      return stringValue(undefined);
    case '__rvalue':
      return evaluateValue(first, scope);
    default:
      return UNKNOWN_TYPE;
  }
}

function returnType(scope: Scope): Meaning {
  const owner = scope.enclosing('function')?.owner;
  return owner ? resultOf(owner) : UNKNOWN_TYPE;
}

function typeOf(meaning: Meaning, scope: Scope): Meaning {
  switch (meaning.kind) {
    case 'value':
      return meaning.type;
    case 'overloads':
      return typeOfOverloads(meaning, scope);
    case 'sequence':
      return sequenceOf(meaning.items.map((item) => typeOf(item, scope)));
    case 'type':
      // What Graft takes for an unknown type may be a value.
      return meaning.form === 'unknown' ? UNKNOWN_TYPE : INVALID;
    case 'namespace':
    case 'package':
      return VOID;
    default:
      return meaning;
  }
}

/** `typeof` calls a property and a dot call, and gives any other function's own type. */
function typeOfOverloads(overloads: Overloads, scope: Scope): Meaning {
  const { hits, templateArguments } = overloads;
  const isDotCall = hits.some(({ origin }) => origin === 'function');
  if (isDotCall || hits.some(({ symbol }) => symbol.attributes & Attribute.Property)) {
    const value = valueOf(overloads, isDotCall ? scope : scope.open('view', { notes: null }));
    return value === INVALID && !isDotCall ? UNKNOWN_TYPE : typeOf(value, scope);
  }
  const first = firstFunction(overloads, scope);
  if (first === 'template') return templateArguments || !overloads.receiver ? VOID : UNKNOWN_TYPE;
  return first ? typeOfFunction(first, 'function') : UNKNOWN_TYPE;
}

/** The function that a name stands for when it is not called: the first that is declared. */
export function firstFunction(overloads: Overloads, scope: Scope): DSymbol | 'template' | undefined {
  const { templateArguments } = overloads;
  const quiet = scope.open('view', { notes: null });
  const meaning = templateArguments
    ? instantiate({ ...overloads, templateArguments: undefined }, templateArguments, quiet)
    : overloads;
  if (meaning.kind !== 'overloads' || meaning.templateArguments) return undefined;
  if (meaning.hits.every(({ symbol }) => symbol.templateParameters || symbol.isGenericLambda)) return 'template';
  const [{ symbol, sure }] = meaning.hits;
  return sure && symbol.node.kind === 'Function' && !symbol.templateParameters ? symbol : undefined;
}

const TYPE_INFO_CLASSES: Readonly<Record<string, string | undefined>> = {
  class: 'TypeInfo_Class',
  struct: 'TypeInfo_Struct',
  union: 'TypeInfo_Struct',
  enum: 'TypeInfo_Enum',
  array: 'TypeInfo_Array',
  'static-array': 'TypeInfo_StaticArray',
  map: 'TypeInfo_AssociativeArray',
  pointer: 'TypeInfo_Pointer',
  basic: 'TypeInfo',
};

/** Each kind of type has a subclass of TypeInfo of its own. In a template, what they share is all that is known. */
function typeInfo(subject: Meaning, scope: Scope): Meaning {
  const type = subject.kind === 'value' || subject.kind === 'type' ? receiverType(subject) : UNKNOWN_TYPE;
  const isPlain = type.qualifiers === 0 || (subject.kind === 'value' && keywordOf(type) === 'class');
  const isOpen = type.form === 'unknown' && scope.dependent && !scope.notes?.isTrial;
  const name = isOpen ? 'TypeInfo' : isPlain ? TYPE_INFO_CLASSES[keywordOf(type) ?? type.form] : undefined;
  return name ? rvalue(runtimeType(name, scope)) : UNKNOWN_VALUE;
}

function mixedExpression(node: Intrinsic, scope: Scope): Meaning {
  const text = mixinText(node.arguments, scope);
  const expression = text === undefined ? undefined : parseExpressionText(text);
  if (!expression) return UNKNOWN;
  const notes = scope.notes?.isTrial ? scope.notes : null;
  const meaning = evaluate(expression, scope.open('view', { notes, origin: { source: undefined, site: node } }));
  return meaning.kind === 'overloads' ? { ...meaning, word: undefined } : meaning;
}
