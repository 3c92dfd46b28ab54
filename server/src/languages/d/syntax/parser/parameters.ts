import type { Expression, Name, Parameter, TemplateParameter } from '../ast';
import { parseParameterAttributes } from './attributes';
import { compact, type Cursor, NONE } from './cursor';
import { parseAssignment, parseExpression, parseTernary } from './expressions';
import { parseInParentheses, parseParenthesizedList } from './lists';
import { kindAfter, skipType } from './lookahead';
import { parseType, parseTypeOrValue } from './types';
import { parseUnpackedParameters } from './unpacking';

export interface Parameters {
  readonly parameters: readonly Parameter[];
  readonly variadic: boolean;
}

export function parseParameters(cursor: Cursor): Parameters {
  return parseParameterList(cursor, false);
}

export function parseLambdaParameters(cursor: Cursor): Parameters {
  return parseParameterList(cursor, true);
}

function parseParameterList(cursor: Cursor, mayOmitTypes: boolean): Parameters {
  const parameters: Parameter[] = [];
  let variadic = false;
  parseInParentheses(cursor, () => {
    while (!cursor.at(')')) {
      const { start } = cursor;
      const attributes = parseParameterAttributes(cursor);
      variadic = cursor.accept('...');
      if (variadic) break;
      if (mayOmitTypes && cursor.at('(')) parameters.push(...parseUnpackedParameters(cursor));
      else parameters.push(parseParameterRest(cursor, start, attributes, mayOmitTypes));
      if (!cursor.accept(',')) break;
    }
  });
  return { parameters: compact(parameters), variadic };
}

/** One variable of a `foreach`, or the several that it is unpacked into. */
export function parseLoopVariables(cursor: Cursor): Parameter[] {
  const { start } = cursor;
  const attributes = parseParameterAttributes(cursor);
  return cursor.at('(') ? parseUnpackedParameters(cursor) : [parseParameterRest(cursor, start, attributes, true)];
}

/** The variable of an `if` or a `catch`. */
export function parseVariableParameter(cursor: Cursor, mayOmitType = true): Parameter {
  return parseParameterRest(cursor, cursor.start, parseParameterAttributes(cursor), mayOmitType);
}

function parseParameterRest(
  cursor: Cursor,
  start: number,
  { attributes, annotations }: Pick<Parameter, 'attributes' | 'annotations'>,
  mayOmitType: boolean,
): Parameter {
  const type = mayOmitType && atBareName(cursor) ? undefined : parseType(cursor);
  const name = cursor.acceptName();
  const defaultValue = cursor.accept('=') ? parseAssignment(cursor) : undefined;
  const variadic = cursor.accept('...');
  const end = cursor.previousEnd;
  return {
    kind: 'Parameter',
    start: Math.min(start, type?.start ?? start),
    end,
    attributes,
    annotations,
    type,
    name,
    defaultValue,
    variadic,
  };
}

export function bareParameter(name: Name): Parameter {
  const { start, end } = name;
  return {
    kind: 'Parameter',
    start,
    end,
    attributes: 0,
    annotations: NONE,
    type: undefined,
    name,
    defaultValue: undefined,
    variadic: false,
  };
}

/** At a name that no type precedes. */
function atBareName(cursor: Cursor): boolean {
  if (!cursor.at('identifier')) return false;
  const next = cursor.peek();
  return next === ',' || next === ')' || next === '=' || next === ';' || next === ':' || next === '...';
}

export function parseTemplateParameters(cursor: Cursor): readonly TemplateParameter[] {
  return parseParenthesizedList(cursor, parseTemplateParameter);
}

export function parseTemplateParameter(cursor: Cursor): TemplateParameter {
  const { start } = cursor;
  const keyword = cursor.accept('alias') ? 'alias' : cursor.accept('this') ? 'this' : undefined;
  const type = atBareName(cursor) ? undefined : parseType(cursor);
  const name = cursor.expectName();
  const form = keyword ?? (type ? 'value' : cursor.accept('...') ? 'sequence' : 'type');
  const specialization = cursor.accept(':') ? parseSpecialization(cursor) : undefined;
  const defaultValue = cursor.accept('=') ? parseTypeOrValue(cursor) : undefined;
  const end = cursor.previousEnd;
  return {
    kind: 'TemplateParameter',
    start: Math.min(start, (type ?? name).start),
    end,
    form,
    type,
    name,
    specialization,
    defaultValue,
  };
}

/** It stops before the `=` of a default. */
function parseSpecialization(cursor: Cursor): Expression {
  const following = kindAfter(cursor.tokens, skipType(cursor.tokens, cursor.index));
  if (following === ',' || following === ')' || following === '=') return parseType(cursor);
  cursor.enter();
  const value = parseTernary(cursor);
  cursor.leave();
  return value;
}

export function parseConstraint(cursor: Cursor): Expression | undefined {
  return cursor.accept('if') ? parseInParentheses(cursor, parseExpression) : undefined;
}
