import type { ArrayLiteral, Expression, FunctionLiteral, Intrinsic, Is, Parameter, TemplateParameter } from '../ast';
import { interpolatedParts, matchEnd, UNCLOSED } from '../lexer/extents';
import { detachedSlice } from '../lexer/scanner';
import { NOT_FOUND } from '../lexer/token-buffer';
import type { TokenKind } from '../lexer/tokens';
import { parseAnonymousClass } from './aggregates';
import { attributeOf, noAttributes, parseFunctionAttributes } from './attributes';
import { compact, Cursor, NONE } from './cursor';
import {
  parseArgument,
  parseArguments,
  parseAssignment,
  parseExpression,
  parseNamed,
  parseTemplateArguments,
} from './expressions';
import { acceptBodyKeyword, parseContracts } from './functions';
import { parseInParentheses, parseList, parseParenthesizedList } from './lists';
import { atStructInitializer, isQualifier, kindAfter, skipType, startsLambda } from './lookahead';
import { bareParameter, parseLambdaParameters, parseTemplateParameter } from './parameters';
import { parseBlock } from './statements';
import { parseQualified, parseType, parseTypeOrValue } from './types';

// prettier-ignore
const TYPE_CATEGORIES: ReadonlySet<TokenKind> = new Set([
  'struct', 'union', 'class', 'interface', 'enum', '__vector', 'function', 'delegate', 'super', 'const', 'immutable',
  'inout', 'shared', 'return', '__parameters', 'module', 'package',
]);

const NUMBER_TABLE = /\[(?:[ \t\r\n]*(?:0x[\da-fA-F]+|\d+)(?:,|(?=[ \t\r\n]*\]))){16,50000}[ \t\r\n]*\]/y;

export function parsePrimary(cursor: Cursor): Expression {
  const { token, start } = cursor;
  switch (token) {
    case 'identifier': {
      if (cursor.peek() === '=>') return parseFunctionLiteral(cursor);
      const text = cursor.word;
      cursor.advance();
      return parseTemplateArguments(cursor, { kind: 'Identifier', start, end: cursor.previousEnd, text });
    }
    case '.': {
      cursor.advance();
      const name = cursor.expectName();
      return parseTemplateArguments(cursor, { kind: 'ModuleScoped', start, end: name.end, name });
    }
    case '(': {
      if (startsLambda(cursor.tokens, cursor.index)) return parseFunctionLiteral(cursor);
      const inner = parseInParentheses(cursor, parseTypeOrExpression);
      return { kind: 'Parenthesized', start, end: cursor.previousEnd, inner };
    }
    case '[':
      return parseArrayLiteral(cursor);
    case 'auto':
    case 'ref':
      return startsLambda(cursor.tokens, cursor.index) ? parseFunctionLiteral(cursor) : cursor.missing('an expression');
    case '{':
    case 'function':
    case 'delegate':
      return parseFunctionLiteral(cursor);
    case 'new':
      return parseNew(cursor, undefined);
    case 'is':
      return parseIs(cursor);
    case '__traits':
      return parseTraits(cursor);
    case 'typeof':
    case 'typeid':
    case 'mixin':
    case 'import':
    case 'assert':
    case '__vector':
    case '__rvalue':
      return parseIntrinsic(cursor, token);
    default:
      if (isQualifier(token)) return parseQualified(cursor, token, parseType);
      return parseSingleToken(cursor) ?? cursor.missing('an expression');
  }
}

/** What may follow a `!` without parentheses. */
export function parseSingleToken(cursor: Cursor): Expression | undefined {
  const { token, start, word: text } = cursor;
  const end = cursor.tokens.ends[cursor.index];
  switch (token) {
    case 'identifier':
      cursor.advance();
      return { kind: 'Identifier', start, end, text };
    case 'basic-type':
      cursor.advance();
      return { kind: 'BasicType', start, end, text };
    case 'this':
    case 'super':
    case 'null':
    case 'true':
    case 'false':
    case 'special-word':
    case '$':
      cursor.advance();
      return { kind: 'Keyword', start, end, text: text || token };
    case 'integer':
    case 'float':
    case 'character':
    case 'string':
      cursor.advance();
      // Old code joins strings by putting them side by side.
      while (token === 'string' && cursor.at('string')) cursor.advance();
      return { kind: 'Literal', start, end: cursor.previousEnd, literal: token, text: literalText(cursor, start) };
    case 'interpolation':
      cursor.advance();
      return { kind: 'Interpolation', start, end, parts: parseInterpolatedParts(cursor, start, end) };
    default:
      return undefined;
  }
}

function literalText({ text, previousEnd }: Cursor, start: number): string {
  return detachedSlice(text, start, previousEnd);
}

function parseInterpolatedParts(cursor: Cursor, start: number, end: number): readonly Expression[] {
  return interpolatedParts(cursor.text, { start, end }).map((part) => {
    const inner = new Cursor(cursor.text, part);
    inner.nesting = cursor.nesting;
    try {
      return parseInParentheses(inner, parseTypeOrValue);
    } finally {
      cursor.adoptProblems(inner);
    }
  });
}

function parseTypeOrExpression(cursor: Cursor): Expression {
  const isType = kindAfter(cursor.tokens, skipType(cursor.tokens, cursor.index)) === ')';
  return isType ? parseType(cursor) : parseExpression(cursor);
}

export function parseInitializer(cursor: Cursor): Expression {
  if (!cursor.at('{') || !atStructInitializer(cursor)) return parseAssignment(cursor);
  const { start } = cursor;
  cursor.enter();
  const fields = parseList(cursor, '}', () => parseNamed(cursor, parseInitializer));
  cursor.leave();
  return { kind: 'StructInitializer', start, end: cursor.previousEnd, fields };
}

/** A table of plain numbers can hold no error and no name, and may fill megabytes, so it is parsed when first read. */
function parseArrayLiteral(cursor: Cursor): ArrayLiteral {
  const { text, start } = cursor;
  const tableEnd = cursor.skippedMembers && cursor.canJump() ? matchEnd(NUMBER_TABLE, text, start) : UNCLOSED;
  if (tableEnd === UNCLOSED) {
    const elements = parseList(cursor, ']', parseElement);
    return { kind: 'ArrayLiteral', start, end: cursor.previousEnd, elements };
  }
  cursor.jumpPast(']', tableEnd);
  let elements: readonly Expression[] | undefined;
  return {
    kind: 'ArrayLiteral',
    start,
    end: tableEnd,
    get elements() {
      return (elements ??= parseList(new Cursor(text, { start, end: tableEnd }), ']', parseElement));
    },
  };
}

function parseElement(cursor: Cursor): Expression {
  const key = parseInitializer(cursor);
  if (!cursor.accept(':')) return key;
  const value = parseInitializer(cursor);
  return { kind: 'KeyValue', start: key.start, end: value.end, key, value };
}

function parseFunctionLiteral(cursor: Cursor): FunctionLiteral {
  const { token, start } = cursor;
  const keyword = token === 'function' || token === 'delegate' ? token : undefined;
  const prefix = noAttributes();
  let returnType: Expression | undefined;
  let parameters: readonly Parameter[] = NONE;
  let variadic = false;
  if (token === 'identifier') parameters = [bareParameter(cursor.takeName())];
  else {
    if (keyword) cursor.advance();
    for (; cursor.at('auto') || cursor.at('ref'); cursor.advance()) prefix.attributes |= attributeOf(cursor.token);
    if (keyword && skipType(cursor.tokens, cursor.index) !== NOT_FOUND) returnType = parseType(cursor);
    if (cursor.at('(')) ({ parameters, variadic } = parseLambdaParameters(cursor));
  }
  const { attributes } = parseFunctionAttributes(cursor, prefix);
  const contracts = keyword ? parseContracts(cursor) : NONE;
  acceptBodyKeyword(cursor);
  const body = cursor.accept('=>') ? parseAssignment(cursor) : parseBlock(cursor);
  return {
    kind: 'FunctionLiteral',
    start,
    end: body.end,
    keyword,
    attributes,
    returnType,
    parameters,
    variadic,
    contracts,
    body,
  };
}

/** `outer` is the object in `outer.new T`. */
export function parseNew(cursor: Cursor, outer: Expression | undefined): Expression {
  const start = outer?.start ?? cursor.start;
  cursor.advance();
  const context = !outer && cursor.at('(') ? parseInParentheses(cursor, parseExpression) : outer;
  if (cursor.at('class')) {
    const anonymous = parseAnonymousClass(cursor);
    return { kind: 'New', start, end: cursor.previousEnd, context, ...anonymous };
  }
  const type = parseType(cursor);
  const list = cursor.at('(') ? parseArguments(cursor) : undefined;
  return { kind: 'New', start, end: cursor.previousEnd, context, type, arguments: list };
}

function parseIs(cursor: Cursor): Is {
  const { start } = cursor;
  cursor.advance();
  const parts = parseInParentheses(cursor, () => {
    const type = parseType(cursor);
    const name = cursor.acceptName();
    const { token } = cursor;
    const relation = token === ':' || token === '==' ? token : undefined;
    let keyword: string | undefined;
    let specialization: Expression | undefined;
    if (relation) {
      cursor.advance();
      const isCategory = TYPE_CATEGORIES.has(cursor.token) && (cursor.peek() === ')' || cursor.peek() === ',');
      if (isCategory) keyword = cursor.takeName().text;
      else specialization = parseType(cursor);
    }
    const parameters: TemplateParameter[] = [];
    while (cursor.accept(',') && !cursor.at(')')) parameters.push(parseTemplateParameter(cursor));
    return { type, name, relation, specialization, keyword, parameters: compact(parameters) };
  });
  return { kind: 'Is', start, end: cursor.previousEnd, ...parts };
}

function parseTraits(cursor: Cursor): Expression {
  const { start } = cursor;
  cursor.advance();
  const list: Expression[] = [];
  const name = parseInParentheses(cursor, () => {
    const trait = cursor.expectName();
    while (cursor.accept(',') && !cursor.at(')')) list.push(parseArgument(cursor));
    return trait;
  });
  return { kind: 'Traits', start, end: cursor.previousEnd, name, arguments: compact(list) };
}

function parseIntrinsic(cursor: Cursor, keyword: Intrinsic['keyword']): Intrinsic {
  const { start } = cursor;
  cursor.advance();
  const list = parseParenthesizedList(cursor, keyword === 'typeof' ? parseTypeofArgument : parseTypeOrValue);
  return { kind: 'Intrinsic', start, end: cursor.previousEnd, keyword, arguments: list };
}

function parseTypeofArgument(cursor: Cursor): Expression {
  const { start } = cursor;
  if (!cursor.accept('return')) return parseTypeOrValue(cursor);
  return { kind: 'Keyword', start, end: cursor.previousEnd, text: 'return' };
}
