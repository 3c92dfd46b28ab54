// Compile-time control flow, which has one shape among declarations and among statements.
import type { Branch, Conditional, Expression, Foreach, Name, Statement, StaticForeach } from '../ast';
import type { Head } from './attributes';
import { compact, type Cursor } from './cursor';
import { parseAssignment, parseExpression, parseIntervalFrom } from './expressions';
import { parseInParentheses, parseSeparated } from './lists';
import { parseLoopVariables } from './parameters';

type MembersParser = () => readonly Statement[];

export function atCondition(cursor: Cursor): boolean {
  if (cursor.at('static')) return cursor.peek() === 'if';
  return (cursor.at('version') || cursor.at('debug')) && cursor.peek() !== '=';
}

export function atStaticForeach(cursor: Cursor): boolean {
  return cursor.at('static') && (cursor.peek() === 'foreach' || cursor.peek() === 'foreach_reverse');
}

export function parseConditional(cursor: Cursor, head: Head, parseMembers: MembersParser): Conditional {
  const branches = [parseBranch(cursor, cursor.start, parseMembers)];
  while (cursor.at('else') && branches[branches.length - 1].keyword !== 'else') {
    const { start } = cursor;
    cursor.advance();
    branches.push(parseBranch(cursor, start, parseMembers));
  }
  return { kind: 'Conditional', ...head, end: cursor.previousEnd, branches: compact(branches) };
}

function parseBranch(cursor: Cursor, start: number, parseMembers: MembersParser): Branch {
  let keyword: Branch['keyword'] = 'else';
  let name: Name | undefined;
  let condition: Expression | undefined;
  if (atCondition(cursor)) {
    keyword = cursor.at('version') ? 'version' : cursor.at('debug') ? 'debug' : 'static if';
    cursor.accept('static');
    cursor.advance();
    if (keyword === 'static if') condition = parseInParentheses(cursor, parseAssignment);
    else if (keyword === 'version' || cursor.at('(')) name = parseInParentheses(cursor, parseVersionName);
  }
  const members = parseMembers();
  return { kind: 'Branch', start, end: cursor.previousEnd, keyword, name, condition, members };
}

export function parseVersionName(cursor: Cursor): Name {
  if (cursor.at('unittest') || cursor.at('assert')) return cursor.takeName();
  if (!cursor.at('integer')) return cursor.expectName();
  const level = cursor.takeName();
  return { ...level, text: cursor.text.slice(level.start, level.end) };
}

export function parseStaticForeach(cursor: Cursor, head: Head, parseMembers: MembersParser): StaticForeach {
  cursor.advance();
  const header = parseForeachHeader(cursor);
  const members = parseMembers();
  return { kind: 'StaticForeach', ...head, end: cursor.previousEnd, ...header, members };
}

export function parseForeachHeader(cursor: Cursor): Pick<Foreach, 'reverse' | 'variables' | 'source'> {
  const reverse = cursor.at('foreach_reverse');
  cursor.advance();
  return parseInParentheses(cursor, () => {
    const variables = parseSeparated(cursor, parseLoopVariables).flat();
    const source = cursor.expect(';')
      ? parseIntervalFrom(cursor, parseExpression(cursor))
      : cursor.missing('an expression');
    return { reverse, variables, source };
  });
}
