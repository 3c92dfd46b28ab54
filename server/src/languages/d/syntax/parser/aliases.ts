import type { Alias, Declaration, Expression, Name } from '../ast';
import { type Head, ownScope, parseHead } from './attributes';
import { compact, type Cursor } from './cursor';
import { parseAssignment } from './expressions';
import { parseSeparated } from './lists';
import { isQualifier, kindAfter, skipBrackets, skipType, startsLambda } from './lookahead';
import { parseConstraint, parseTemplateParameters } from './parameters';
import { parseFunctionType, parseType, parseTypeOrValue } from './types';

export function parseAliasDeclaration(cursor: Cursor, head: Head): Declaration {
  cursor.advance();
  const isOldAliasThis = cursor.at('identifier') && cursor.peek() === 'this';
  if (isOldAliasThis || (cursor.at('this') && cursor.peek() === '=')) {
    if (!isOldAliasThis) cursor.moveTo(cursor.index + 2);
    const name = cursor.expectName();
    if (isOldAliasThis) cursor.advance();
    cursor.expectSemicolon();
    return { kind: 'AliasThis', ...head, end: cursor.previousEnd, name };
  }
  const aliases = atNameAndEquals(cursor)
    ? parseSeparated(cursor, () => parseAlias(cursor, head))
    : parseTargetFirst(cursor, head);
  cursor.expectSemicolon();
  return { kind: 'AliasDeclaration', ...head, end: cursor.previousEnd, aliases };
}

export function parseAliasAssignment(cursor: Cursor, head: Head): Declaration {
  const name = cursor.takeName();
  cursor.advance();
  const value = parseTypeOrValue(cursor);
  cursor.expectSemicolon();
  return { kind: 'AliasAssignment', ...head, end: cursor.previousEnd, name, value };
}

function atNameAndEquals(cursor: Cursor): boolean {
  return cursor.at('identifier') && (cursor.peek() === '=' || cursor.peek() === '(');
}

function parseAlias(cursor: Cursor, head: Head): Alias {
  const name = cursor.expectName();
  const templateParameters = cursor.at('(') ? parseTemplateParameters(cursor) : undefined;
  const constraint = parseConstraint(cursor);
  const target = cursor.expect('=') ? parseTarget(cursor, head) : cursor.missing('a type');
  return { kind: 'Alias', start: name.start, end: cursor.previousEnd, name, templateParameters, constraint, target };
}

function parseTarget(cursor: Cursor, head: Head): Expression {
  if (startsLambda(cursor.tokens, cursor.index)) return parseAssignment(cursor);
  const attributes = parseTargetAttributes(cursor, head);
  const { tokens } = cursor;
  const afterType = skipType(tokens, cursor.index);
  const isFunctionType = kindAfter(tokens, afterType) === '(' && kindAfter(tokens, skipBrackets(tokens, afterType));
  const target = isFunctionType ? parseFunctionType(cursor, parseType(cursor), undefined) : parseTypeOrValue(cursor);
  return withAttributes(target, attributes);
}

/** The attributes in `alias F = extern (C) nothrow void function();`. A qualifier there is part of the type. */
function parseTargetAttributes(cursor: Cursor, head: Head): number {
  if (isQualifier(cursor.token) && skipType(cursor.tokens, cursor.index) > 0) return 0;
  const { attributes, annotations } = parseHead(cursor, ownScope());
  if (annotations.length > 0) head.annotations = head.annotations.concat(annotations);
  return attributes;
}

function withAttributes(target: Expression, attributes: number): Expression {
  const isFunction = target.kind === 'FunctionType' || target.kind === 'FunctionLiteral';
  return isFunction && attributes !== 0 ? { ...target, attributes: target.attributes | attributes } : target;
}

/** `alias Target first, second;` and `alias Result Name(parameters);`. */
function parseTargetFirst(cursor: Cursor, head: Head): readonly Alias[] {
  const attributes = parseTargetAttributes(cursor, head);
  const type = parseType(cursor);
  const name = cursor.expectName();
  const target = withAttributes(cursor.at('(') ? parseFunctionType(cursor, type, undefined) : type, attributes);
  const aliases = [plainAlias(type.start, cursor.previousEnd, name, target)];
  while (cursor.accept(',')) {
    const further = cursor.expectName();
    aliases.push(plainAlias(further.start, further.end, further, undefined));
  }
  return compact(aliases);
}

function plainAlias(start: number, end: number, name: Name, target: Expression | undefined): Alias {
  return { kind: 'Alias', start, end, name, templateParameters: undefined, constraint: undefined, target };
}
