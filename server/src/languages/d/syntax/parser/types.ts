import type { Expression, FunctionType, Qualifier } from '../ast';
import { noAttributes, parseFunctionAttributes } from './attributes';
import type { Cursor } from './cursor';
import { parseAssignment, parseIndex, parseMember, parseTemplateArguments } from './expressions';
import { parseInParentheses } from './lists';
import { atWholeType, isQualifier, startsType } from './lookahead';
import { parseParameters } from './parameters';
import { parsePrimary } from './primaries';

export function parseType(cursor: Cursor): Expression {
  cursor.enter();
  const { token } = cursor;
  const qualifiesAll = isQualifier(token) && cursor.peek() !== '(';
  const type = qualifiesAll ? parseQualified(cursor, token, parseType) : parseSuffixes(cursor, parseTypeStart(cursor));
  cursor.leave();
  return type;
}

/** Where either may stand, what reads as a type is one. */
export function parseTypeOrValue(cursor: Cursor): Expression {
  return atWholeType(cursor) ? parseType(cursor) : parseAssignment(cursor);
}

/** `qualifier(T)`, or the qualifier and what `parseRest` reads. */
export function parseQualified(
  cursor: Cursor,
  qualifier: Qualifier,
  parseRest: (cursor: Cursor) => Expression,
): Expression {
  const { start } = cursor;
  cursor.advance();
  const type = cursor.at('(') ? parseInParentheses(cursor, parseType) : parseRest(cursor);
  return { kind: 'QualifiedType', start, end: cursor.previousEnd, qualifier, type };
}

/** The parameters and attributes that follow a return type. */
export function parseFunctionType(
  cursor: Cursor,
  returnType: Expression,
  keyword: FunctionType['keyword'],
): FunctionType {
  const { parameters, variadic } = parseParameters(cursor);
  const { attributes, annotations } = parseFunctionAttributes(cursor, noAttributes());
  const { start } = returnType;
  const end = cursor.previousEnd;
  return { kind: 'FunctionType', start, end, keyword, attributes, returnType, parameters, variadic, annotations };
}

function parseTypeStart(cursor: Cursor): Expression {
  const { token, start, word } = cursor;
  if (token !== 'identifier') return startsType(token) ? parsePrimary(cursor) : cursor.missing('a type');
  cursor.advance();
  return parseTemplateArguments(cursor, { kind: 'Identifier', start, end: cursor.previousEnd, text: word });
}

function parseSuffixes(cursor: Cursor, first: Expression): Expression {
  let type = first;
  while (type.kind !== 'Missing') {
    const { token } = cursor;
    if (token === '.') type = parseMember(cursor, type);
    else if (token === '[') type = parseIndex(cursor, type);
    else if (token === '*') {
      cursor.advance();
      type = { kind: 'PointerType', start: type.start, end: cursor.previousEnd, target: type };
    } else if (token === 'function' || token === 'delegate') {
      cursor.advance();
      type = parseFunctionType(cursor, type, token);
    } else break;
  }
  return type;
}
