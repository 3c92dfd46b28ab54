import type { Body, Check, Contract, Expression, FunctionDeclaration, Name } from '../ast';
import { type Head, parseFunctionAttributes } from './attributes';
import { compact, type Cursor, NONE } from './cursor';
import { parseAssignment } from './expressions';
import { parseList } from './lists';
import { kindAfter, skipBrackets } from './lookahead';
import { parseConstraint, parseParameters, parseTemplateParameters } from './parameters';
import { parseBlock } from './statements';

const NO_PARAMETERS = { parameters: NONE, variadic: false };

/** From the parameters on. */
export function parseFunction(
  cursor: Cursor,
  head: Head,
  returnType: Expression | undefined,
  name: Name,
  form: FunctionDeclaration['form'] = 'function',
): FunctionDeclaration {
  const isTemplate = cursor.at('(') && kindAfter(cursor.tokens, skipBrackets(cursor.tokens, cursor.index)) === '(';
  const templateParameters = isTemplate ? parseTemplateParameters(cursor) : undefined;
  const { parameters, variadic } = form === 'postblit' ? NO_PARAMETERS : parseParameters(cursor);
  parseFunctionAttributes(cursor, head);
  const constraint = parseConstraint(cursor);
  const contracts = parseContracts(cursor);
  const body = parseFunctionBody(cursor, contracts.at(-1)?.body !== undefined);
  return {
    kind: 'Function',
    start: head.start,
    end: cursor.previousEnd,
    attributes: head.attributes,
    visibility: head.visibility,
    annotations: head.annotations,
    leadingLength: head.leadingLength,
    form,
    returnType,
    name,
    templateParameters,
    parameters,
    variadic,
    constraint,
    contracts,
    body,
  };
}

/** A constructor, postblit or destructor. */
export function parseSpecialFunction(cursor: Cursor, head: Head): FunctionDeclaration {
  const { start } = cursor;
  if (cursor.accept('~')) {
    cursor.expect('this');
    const name: Name = { kind: 'Name', start, end: cursor.previousEnd, text: '~this' };
    return parseFunction(cursor, head, undefined, name, 'destructor');
  }
  const name = cursor.takeName();
  const isPostblit = cursor.at('(') && cursor.peek() === 'this' && cursor.peek(2) === ')';
  if (isPostblit) cursor.moveTo(cursor.index + 3);
  return parseFunction(cursor, head, undefined, name, isPostblit ? 'postblit' : 'constructor');
}

export function parseCheck(cursor: Cursor, head: Head, kind: Check['kind']): Check {
  cursor.advance();
  const list = kind === 'Invariant' && cursor.at('(') ? parseList(cursor, ')', parseAssignment) : NONE;
  if (list.length > 0) cursor.expectSemicolon();
  const body = list.length > 0 ? undefined : parseBody(cursor);
  return { kind, ...head, end: cursor.previousEnd, arguments: list, body };
}

/** `do`, or `body` in old code. */
export function acceptBodyKeyword(cursor: Cursor): boolean {
  const found = cursor.at('do') || (cursor.atWord('body') && cursor.peek() === '{');
  if (found) cursor.advance();
  return found;
}

function parseFunctionBody(cursor: Cursor, followsContractBody: boolean): Body | Expression | undefined {
  if (acceptBodyKeyword(cursor)) return parseBody(cursor);
  if (cursor.accept('=>')) {
    const value = parseAssignment(cursor);
    cursor.expectSemicolon();
    return value;
  }
  if (!cursor.at('{')) {
    if (followsContractBody) return undefined;
    if (!cursor.at(';')) cursor.expected("a function body or ';'");
    cursor.expectSemicolon();
    return undefined;
  }
  return parseBody(cursor);
}

function parseBody(cursor: Cursor): Body | undefined {
  if (!cursor.at('{')) {
    cursor.expected("'{'");
    return undefined;
  }
  const { start, skippedBodies } = cursor;
  if (!skippedBodies) {
    const block = parseBlock(cursor);
    return { kind: 'Body', start, end: block.end, parsed: { block, problems: NONE } };
  }
  cursor.skipBraces();
  cursor.recovering = false;
  const body: Body = { kind: 'Body', start, end: cursor.previousEnd, parsed: undefined };
  skippedBodies.push(body);
  return body;
}

export function parseContracts(cursor: Cursor): readonly Contract[] {
  const contracts: Contract[] = [];
  while (cursor.at('in') || cursor.at('out')) contracts.push(parseContract(cursor));
  return compact(contracts);
}

function parseContract(cursor: Cursor): Contract {
  const { start } = cursor;
  const keyword = cursor.at('in') ? 'in' : 'out';
  cursor.advance();
  let result: Name | undefined;
  let list: readonly Expression[] = NONE;
  if (keyword === 'in') {
    if (cursor.at('(')) list = parseList(cursor, ')', parseAssignment);
  } else if (cursor.accept('(')) {
    result = cursor.acceptName();
    if (cursor.at(';')) list = parseList(cursor, ')', parseAssignment);
    else cursor.expect(')');
  }
  const body = list.length > 0 ? undefined : parseBody(cursor);
  return { kind: 'Contract', start, end: cursor.previousEnd, keyword, result, arguments: list, body };
}
