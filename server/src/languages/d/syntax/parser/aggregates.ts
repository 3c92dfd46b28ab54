import type { Aggregate, ClassExtension, Declaration, Enum, EnumMember, Expression, New, Template } from '../ast';
import { emptyHead, type Head, ownScope, parseHead } from './attributes';
import { compact, type Cursor, NONE } from './cursor';
import { parseDeclaration } from './declarations';
import { parseArguments, parseAssignment } from './expressions';
import { parseBraced, parseList } from './lists';
import { atTypedDeclaration, kindAfter, skipType } from './lookahead';
import { parseConstraint, parseTemplateParameters } from './parameters';
import { parseType } from './types';

export function parseMembers(cursor: Cursor): readonly Declaration[] {
  const surroundings = ownScope();
  return parseBraced(cursor, () => parseDeclaration(cursor, surroundings));
}

/** Makes a node with the members that follow. Those of a module's own types and templates are left for later. */
function withMembers<T extends Aggregate | Template>(cursor: Cursor, make: (members: readonly Declaration[]) => T): T {
  const { start, skippedMembers } = cursor;
  if (!skippedMembers || !cursor.skippedBodies || !cursor.at('{') || !cursor.jumpOverBraces()) {
    return make(parseMembers(cursor));
  }
  cursor.recovering = false;
  const owner = make(NONE);
  skippedMembers.push({ owner, start, end: owner.end });
  return owner;
}

function parseBases(cursor: Cursor): readonly Expression[] {
  const bases: Expression[] = [];
  do {
    // A list that is still being typed must not take the declaration below it.
    if (cursor.startsLine() && atTypedDeclaration(cursor)) cursor.expected('a base');
    else bases.push(parseType(cursor));
  } while (cursor.accept(','));
  return compact(bases);
}

/** After an error in a header, the members still count if their brace is on the same line or starts the next. */
function skipToMembers(cursor: Cursor): void {
  if (cursor.at('{')) return;
  cursor.expected("'{'");
  while (!cursor.at('{') && !cursor.at(';') && !cursor.atBlockEnd() && !cursor.startsLine()) cursor.advance();
}

export function parseAggregate(cursor: Cursor, head: Head, keyword: Aggregate['keyword']): Aggregate {
  cursor.advance();
  const mayBeAnonymous = (keyword === 'struct' || keyword === 'union') && cursor.at('{');
  const name = mayBeAnonymous ? undefined : cursor.expectName();
  const templateParameters = cursor.at('(') ? parseTemplateParameters(cursor) : undefined;
  let constraint = parseConstraint(cursor);
  const bases = cursor.accept(':') ? parseBases(cursor) : NONE;
  constraint ??= parseConstraint(cursor);
  if (!cursor.at(';')) skipToMembers(cursor);
  const headerLength = cursor.start - head.start;
  const make = (members: Aggregate['members']): Aggregate => ({
    kind: 'Aggregate',
    ...head,
    end: cursor.previousEnd,
    keyword,
    name,
    templateParameters,
    constraint,
    bases,
    headerLength,
    members,
  });
  return cursor.accept(';') ? make(undefined) : withMembers(cursor, make);
}

/** `class (arguments) Bases { members }`, after `new`. */
export function parseAnonymousClass(cursor: Cursor): Pick<New, 'type' | 'arguments'> {
  const head = emptyHead(cursor, ownScope());
  cursor.advance();
  const list = cursor.at('(') ? parseArguments(cursor) : undefined;
  // The arguments belong to the `new`, so the class's own span starts behind them.
  const start = list?.end ?? head.start;
  const bases = cursor.at('{') ? NONE : parseBases(cursor);
  const headerLength = cursor.start - start;
  const members = parseMembers(cursor);
  const type: Aggregate = {
    kind: 'Aggregate',
    ...head,
    start,
    end: cursor.previousEnd,
    leadingLength: 0,
    keyword: 'class',
    name: undefined,
    templateParameters: undefined,
    constraint: undefined,
    bases,
    headerLength,
    members,
  };
  return { type, arguments: list };
}

/** Below module level the same words can be a bit field, so there only a following base list or brace gives it away. */
export function atClassExtension(cursor: Cursor, atModuleLevel: boolean): boolean {
  if (!cursor.atWord('extension') || cursor.peek() !== 'identifier' || cursor.peek(2) !== ':') return false;
  const { tokens } = cursor;
  let index = skipType(tokens, cursor.index + 3);
  while (kindAfter(tokens, index) === ',') index = skipType(tokens, index + 1);
  return atModuleLevel || kindAfter(tokens, index) === '{';
}

export function parseClassExtension(cursor: Cursor, head: Head, atModuleLevel: boolean): ClassExtension {
  if (!atModuleLevel) cursor.reportAt(cursor.index, 'A class extension can only be declared at module level.');
  const keyword = cursor.takeName();
  const name = cursor.takeName();
  cursor.advance();
  const bases = parseBases(cursor);
  skipToMembers(cursor);
  const headerLength = cursor.start - head.start;
  const members = parseMembers(cursor);
  return { kind: 'ClassExtension', ...head, end: cursor.previousEnd, keyword, name, bases, headerLength, members };
}

export function parseTemplate(cursor: Cursor, head: Head): Template {
  const isMixin = cursor.accept('mixin');
  cursor.advance();
  const name = cursor.expectName();
  const templateParameters = parseTemplateParameters(cursor);
  const constraint = parseConstraint(cursor);
  skipToMembers(cursor);
  return withMembers<Template>(cursor, (members) => ({
    kind: 'Template',
    ...head,
    end: cursor.previousEnd,
    isMixin,
    name,
    templateParameters,
    constraint,
    members,
  }));
}

export function parseEnum(cursor: Cursor, head: Head): Enum {
  cursor.advance();
  const name = cursor.acceptName();
  const baseType = cursor.accept(':') ? parseType(cursor) : undefined;
  let members: readonly EnumMember[] = NONE;
  if (cursor.at('{')) {
    members = parseList(cursor, '}', () => parseEnumMember(cursor, name === undefined));
    cursor.recovering = false;
  } else cursor.expectSemicolon();
  return { kind: 'Enum', ...head, end: cursor.previousEnd, name, baseType, members };
}

function parseEnumMember(cursor: Cursor, mayHaveType: boolean): EnumMember {
  const { start, attributes, visibility, annotations, leadingLength } = parseHead(cursor, ownScope());
  const next = cursor.peek();
  const type = mayHaveType && next !== '=' && next !== ',' && next !== '}' ? parseType(cursor) : undefined;
  const name = cursor.expectName();
  const value = cursor.accept('=') ? parseAssignment(cursor) : undefined;
  const end = cursor.previousEnd;
  return {
    kind: 'EnumMember',
    start: Math.min(start, (type ?? name).start),
    end,
    attributes,
    visibility,
    annotations,
    leadingLength,
    type,
    name,
    value,
  };
}
