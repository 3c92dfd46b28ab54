// The expressions that start a chain.
import type * as ast from '../../syntax/ast';
import { Attribute } from '../../syntax/ast';
import { integerValue, literalTypeName, stringValue as textOf } from '../../syntax/literals';
import { functionScope, signatureFrom, TYPE_ATTRIBUTES } from '../bodies/functions';
import { tryBody } from '../bodies/trials';
import { evaluateArguments } from '../calls/calls';
import { runConstructor } from '../calls/construction';
import { selfKeyword } from '../extensions/lookup';
import {
  asType,
  asValue,
  booleanValue,
  computed,
  constant,
  INVALID,
  lvalue,
  receiverType,
  rvalue,
  sequenceOf,
  stringValue,
  truthOf,
  UNKNOWN,
  UNKNOWN_VALUE,
} from '../model/meaning';
import type { Meaning, Value } from '../model/meaning';
import { doubt } from '../model/notes';
import type { Scope } from '../model/scope';
import {
  arrayOf,
  basicType,
  functionType,
  INT,
  isReference,
  mapOf,
  NULL_TYPE,
  pointerTo,
  qualified,
  UNKNOWN_TYPE,
  VOID,
  withQualifiers,
  type Type,
} from '../model/type';
import { selfIn } from '../names/lookup';
import { meaningOf } from '../names/symbol-meaning';
import { basesOf } from '../types/aggregates';
import { commonType, convert } from '../types/conversion';
import { convertConstant, isModelled } from '../types/numbers';
import { evaluateAssignment } from './assignment';
import { evaluate, evaluateType, evaluateValue, QUALIFIER_BITS, wordOf } from './evaluate';
import { dollarValue } from './indexing';
import { evaluateIntrinsic } from './intrinsics';
import { evaluateIs } from './is';
import { evaluateName } from './names';
import { evaluateTraits } from './traits';
import { evaluateUnary } from './unary';

export function evaluatePrimary(node: ast.Expression, scope: Scope): Meaning {
  switch (node.kind) {
    case 'Identifier':
      return evaluateName(node, scope);
    case 'ModuleScoped':
      return evaluateName(node.name, scope, scope.module.scope);
    case 'Literal':
      return literalValue(node);
    case 'Keyword':
      return keywordValue(node.text, scope);
    case 'BasicType':
      return isModelled(node.text) ? basicType(node.text) : UNKNOWN_TYPE;
    case 'Parenthesized':
      return evaluate(node.inner, scope);
    case 'QualifiedType':
      return mapTypes(evaluate(node.type, scope), (type) => qualified(type, QUALIFIER_BITS[node.qualifier]));
    case 'PointerType': {
      const target = evaluate(node.target, scope);
      return target === INVALID ? target : pointerTo(asType(target));
    }
    case 'FunctionType': {
      const form = node.keyword === 'delegate' ? 'delegate' : 'function';
      const type = functionType(
        form,
        signatureFrom(node, scope),
        evaluateType(node.returnType, scope),
        node.attributes & TYPE_ATTRIBUTES,
      );
      return node.keyword === 'function' ? pointerTo(type) : type;
    }
    case 'FunctionLiteral': {
      const lambda = scope.symbolFor(node);
      if (scope.notes?.isTrial && !lambda.isGenericLambda) tryBody(lambda, functionScope(lambda));
      return scope.notes?.verdict === 'no' && scope.notes.isTrial ? INVALID : meaningOf(lambda);
    }
    case 'ArrayLiteral':
      return arrayValue(node, scope);
    case 'Unary':
      return evaluateUnary(node, scope);
    case 'Assignment':
      return evaluateAssignment(node, scope);
    case 'Ternary':
      return ternaryValue(node, scope);
    case 'Cast':
      return castValue(node, scope);
    case 'New':
      return newValue(node, scope);
    case 'Is':
      return evaluateIs(node, scope);
    case 'Traits':
      return evaluateTraits(node, scope);
    case 'Intrinsic':
      return evaluateIntrinsic(node, scope);
    default:
      return UNKNOWN;
  }
}

function mapTypes(meaning: Meaning, change: (type: Type) => Type): Meaning {
  if (meaning.kind === 'sequence') return sequenceOf(meaning.items.map((item) => mapTypes(item, change)));
  return meaning.kind === 'type' ? change(meaning) : meaning === UNKNOWN ? meaning : INVALID;
}

function literalValue(node: ast.Literal): Value {
  const name = literalTypeName(node);
  if (node.literal !== 'string')
    return isModelled(name) ? constant(basicType(name), integerValue(node)) : UNKNOWN_VALUE;
  if (node.text.startsWith('x')) return UNKNOWN_VALUE;
  if (!/[cwd]$/.test(node.text)) return stringValue(textOf(node));
  // A suffix commits the literal to one width of character.
  const character = qualified(basicType(name.replace('string', 'char')), Attribute.Immutable);
  return { ...computed(arrayOf(character)), constant: textOf(node) };
}

function keywordValue(keyword: string, scope: Scope): Meaning {
  switch (keyword) {
    case 'true':
    case 'false':
      return booleanValue(keyword === 'true' ? 'yes' : 'no');
    case 'null':
      return rvalue(NULL_TYPE);
    case 'this':
    case 'super':
      return selfValue(keyword, scope);
    case '$':
      return dollarValue(scope);
    case '__LINE__':
    case '__VERSION__':
      return computed(INT);
    default:
      return keyword.startsWith('__') ? stringValue(undefined) : UNKNOWN;
  }
}

function selfValue(keyword: string, scope: Scope): Meaning {
  const home = scope.enclosing('aggregate', 'extension');
  if (home?.kind === 'extension') return selfKeyword(home, keyword, scope);
  if (!home?.owner) return UNKNOWN_VALUE;
  const type = receiverType(selfIn(home, scope));
  if (keyword === 'this') return lvalue(type);
  return { ...lvalue(qualified(basesOf(home.owner).at(0) ?? UNKNOWN_TYPE, type.qualifiers)), superOf: home.owner };
}

/** The type that all the values convert to. */
function joinedType(values: readonly Value[]): Type {
  let joined = values[0];
  for (const value of values) {
    if (value.symbol?.isGenericLambda) return UNKNOWN_TYPE;
    if (value.type !== joined.type) joined = rvalue(commonType(joined, value) ?? UNKNOWN_TYPE);
  }
  return joined.type;
}

function arrayValue({ elements: nodes }: ast.ArrayLiteral, scope: Scope): Meaning {
  const pairs = nodes.filter((node) => node.kind === 'KeyValue');
  if (pairs.length > 0) {
    const [keys, values] = [pairs.map(({ key }) => key), pairs.map(({ value }) => value)].map((parts) =>
      joinedType(parts.map((part) => asValue(evaluateValue(part, scope)))),
    );
    return { kind: 'value', type: mapOf(keys, values), latitude: 'literal' };
  }
  const elements = evaluateArguments(nodes, scope);
  if (!elements) return INVALID;
  const type = arrayOf(elements.length > 0 ? joinedType(elements) : VOID);
  const isCounted = elements.every((element) => element.type.form !== 'unknown');
  return { kind: 'value', type, elements: isCounted ? elements : undefined, latitude: 'computed' };
}

function ternaryValue(first: ast.Ternary, scope: Scope): Meaning {
  const arms: Value[] = [];
  let chosen: Value | 'unknown' | undefined;
  let node: ast.Expression = first;
  for (; node.kind === 'Ternary'; node = node.whenFalse) {
    const holds = truthOf(evaluateValue(node.condition, scope));
    const arm = asValue(evaluateValue(node.whenTrue, scope));
    arms.push(arm);
    if (holds !== 'no') chosen ??= holds === 'yes' ? arm : holds;
  }
  arms.push(asValue(evaluateValue(node, scope)));
  chosen ??= arms[arms.length - 1];
  const type = joinedType(arms);
  // Each arm converts on its own, so two literals together still go where one would.
  const latitude = arms.some((arm) => arm.latitude === 'literal') ? 'literal' : 'computed';
  const isLvalue = arms.every((arm) => arm.lvalue && convert(arm, type).level > 1);
  return {
    kind: 'value',
    type,
    lvalue: isLvalue,
    latitude,
    constant: chosen === 'unknown' ? undefined : convertConstant(chosen.constant, type),
  };
}

function castValue({ type: written, qualifiers, operand }: ast.Cast, scope: Scope): Meaning {
  const value = asValue(evaluateValue(operand, scope));
  const type = written ? evaluateType(written, scope) : withQualifiers(value.type, qualifiers);
  const isNumeric = value.type.form === 'basic' && type.form === 'basic';
  if (scope.notes?.isTrial && written && !isNumeric && type !== VOID && convert(value, type).level === 0) doubt(scope);
  return {
    kind: 'value',
    type,
    lvalue: value.lvalue,
    latitude: 'computed',
    constant: convertConstant(value.constant, type),
  };
}

function newValue({ type: written, arguments: list, context }: ast.New, scope: Scope): Meaning {
  const given = evaluateArguments(list?.items ?? [], scope);
  if (!given) return INVALID;
  if (context) return UNKNOWN_VALUE;
  if (written.kind === 'Aggregate') return computed(asType(meaningOf(scope.symbolFor(written, written))));
  const type = evaluateType(written, scope);
  if (type.form === 'unknown') return UNKNOWN_VALUE;
  if (type.form === 'static-array') return computed(written.kind === 'Index' ? arrayOf(type.element) : UNKNOWN_TYPE);
  if (type.form === 'array' || type.form === 'map') return computed(type);
  if (type.form === 'aggregate') runConstructor(type, given, scope, wordOf(written));
  return computed(isReference(type) ? type : pointerTo(type));
}
