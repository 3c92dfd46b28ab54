import { Attribute, type Postfix, type Unary } from '../../syntax/ast';
import { typeOfFunction } from '../bodies/functions';
import { valueOf } from '../calls/calls';
import {
  booleanValue,
  computed,
  INVALID,
  isVague,
  lvalue,
  rvalue,
  truthOf,
  UNKNOWN_VALUE,
  type Meaning,
  type Overloads,
  type Value,
} from '../model/meaning';
import { demand, doubt } from '../model/notes';
import type { Scope } from '../model/scope';
import { not, truth } from '../model/truth';
import { NORETURN, pointerTo, READ_ONLY, VOID } from '../model/type';
import { underlying } from '../types/aggregates';
import { convertConstant, numberFacts, promoted } from '../types/numbers';
import { evaluate, evaluateValue } from './evaluate';
import { firstFunction } from './intrinsics';
import { callOperator, throughAliasThis } from './overloaded-operators';

export function evaluateUnary({ operator, operand }: Unary, scope: Scope): Meaning {
  if (operator === '&') return addressOf(evaluate(operand, scope), scope);
  const value = evaluateValue(operand, scope);
  if (value === INVALID) return value;
  if (operator === 'throw' || operator === 'delete') return rvalue(operator === 'throw' ? NORETURN : VOID);
  if (operator !== '!') return value.kind === 'value' ? applyUnary(operator, value, scope) : UNKNOWN_VALUE;
  if (value.kind !== 'value' || value.type.form === 'aggregate') doubt(scope);
  const negated = booleanValue(not(truthOf(value)));
  return value.kind === 'value' && value.declares ? { ...negated, declares: value.declares } : negated;
}

export function evaluatePostfix(operand: Meaning, { operator }: Postfix, scope: Scope): Meaning {
  const value = valueOf(operand, scope);
  if (value.kind !== 'value') return value === INVALID ? value : UNKNOWN_VALUE;
  return applyUnary(operator, value, scope) === INVALID ? INVALID : rvalue(value.type);
}

function applyUnary(operator: string, value: Value, scope: Scope): Meaning {
  const type = underlying(value.type);
  const steps = operator === '++' || operator === '--';
  if (type.form === 'unknown') return UNKNOWN_VALUE;
  if (type.form === 'aggregate') {
    const result =
      callOperator(value, 'opUnary', [], scope, operator) ??
      throughAliasThis(value, scope, (target) => applyUnary(operator, target, scope));
    // `++x` also stands for `x += 1`.
    return result ?? (steps ? UNKNOWN_VALUE : INVALID);
  }
  if (operator === '*')
    return type.form === 'pointer' ? lvalue(type.element) : type.form === 'basic' ? INVALID : UNKNOWN_VALUE;
  if (steps) {
    const counts = type.form === 'pointer' || numberFacts(type) !== undefined;
    demand(scope, truth(counts && (value.lvalue ?? false) && !(type.qualifiers & READ_ONLY)));
    return lvalue(value.type);
  }
  if (!numberFacts(type)) return type.form === 'array' ? UNKNOWN_VALUE : INVALID;
  const result = value.type.form === 'enum' ? value.type : promoted(type);
  const number = typeof value.constant === 'bigint' ? value.constant : undefined;
  const folded = number === undefined ? number : operator === '-' ? -number : operator === '~' ? ~number : number;
  return { ...computed(result), constant: convertConstant(folded, result) };
}

function addressOf(operand: Meaning, scope: Scope): Meaning {
  if (operand.kind === 'overloads') {
    return operand.hits.some(({ origin }) => origin === 'function')
      ? addressOf(valueOf(operand, scope), scope)
      : functionAddress(operand, scope);
  }
  if (operand.kind !== 'value') return isVague(operand) || operand.kind === 'sequence' ? UNKNOWN_VALUE : INVALID;
  if (operand.symbol?.node.kind === 'FunctionLiteral') return rvalue(operand.type);
  // That of a lazy parameter is the delegate that computes it.
  if (operand.type.form === 'unknown' || (operand.symbol?.attributes ?? 0) & Attribute.Lazy) return UNKNOWN_VALUE;
  if (!operand.lvalue) demand(scope, operand.latitude === 'literal' ? 'unknown' : 'no');
  return computed(pointerTo(operand.type));
}

function functionAddress(overloads: Overloads, scope: Scope): Meaning {
  const first = firstFunction(overloads, scope);
  if (first === 'template') return INVALID;
  // Which of several overloads is meant depends on what the address is used for.
  if (!first || (overloads.hits.length > 1 && !scope.notes?.isTrial)) return UNKNOWN_VALUE;
  const isNested = first.scope.home.kind === 'block' && !(first.attributes & Attribute.Static);
  if (isNested && first.attributes & Attribute.ForeignLinkage) return UNKNOWN_VALUE;
  const isDelegate = isNested || (first.needsThis && overloads.receiver?.kind === 'value');
  return rvalue(isDelegate ? typeOfFunction(first, 'delegate') : pointerTo(typeOfFunction(first, 'function')));
}
