import type { Declaration, Directive, Expression, Name, Variable, VariableDeclaration } from '../ast';
import { NOT_FOUND } from '../lexer/token-buffer';
import { atClassExtension, parseAggregate, parseClassExtension, parseEnum, parseTemplate } from './aggregates';
import { parseAliasAssignment, parseAliasDeclaration } from './aliases';
import { type Head, parseHead, type Surroundings } from './attributes';
import { atCondition, atStaticForeach, parseConditional, parseStaticForeach, parseVersionName } from './conditionals';
import { compact, type Cursor, NONE } from './cursor';
import { parseIndex, parseTernary } from './expressions';
import { parseCheck, parseFunction, parseSpecialFunction } from './functions';
import { parseImportDeclaration } from './imports';
import { parseBraced, parseParenthesizedList, parseSequence } from './lists';
import { kindAfter, nameAfterType, skipBrackets, startsType } from './lookahead';
import { parseTemplateParameters } from './parameters';
import { parseInitializer } from './primaries';
import { parseType, parseTypeOrValue } from './types';
import { atTypedUnpacking, parseUnpackingDeclaration } from './unpacking';

/** Undefined, after an error, where none starts. */
export function parseDeclaration(cursor: Cursor, surroundings: Surroundings): Declaration | undefined {
  cursor.enter();
  const declaration = parseAfterHead(cursor, parseHead(cursor, surroundings), surroundings);
  cursor.leave();
  return declaration;
}

export function parseAfterHead(cursor: Cursor, head: Head, surroundings: Surroundings): Declaration | undefined {
  const { token } = cursor;
  switch (token) {
    case 'import':
      return parseImportDeclaration(cursor, head);
    case 'alias':
      return parseAliasDeclaration(cursor, head);
    case 'class':
    case 'interface':
    case 'struct':
    case 'union':
      return parseAggregate(cursor, head, token);
    case 'enum':
      return parseEnum(cursor, head);
    case 'template':
      return parseTemplate(cursor, head);
    case 'mixin':
      return parseMixin(cursor, head);
    case 'unittest':
      return parseCheck(cursor, head, 'Unittest');
    case 'invariant':
      return parseCheck(cursor, head, 'Invariant');
    case 'this':
    case '~':
      return parseSpecialFunction(cursor, head);
    case 'new':
      return parseFunction(cursor, head, undefined, cursor.takeName());
    case 'static':
    case 'version':
    case 'debug':
      return parseCompileTime(cursor, head, surroundings);
    case '(':
      return hasOwnAttributes(cursor, head) || atTypedUnpacking(cursor)
        ? parseUnpackingDeclaration(cursor, head)
        : noDeclaration(cursor);
    case '[':
      return hasOwnAttributes(cursor, head) ? parseArrayOfInferredType(cursor, head) : noDeclaration(cursor);
    case '{':
    case ':':
    case ';':
      return hasOwnAttributes(cursor, head) ? parseAttributeBlock(cursor, head, surroundings) : noDeclaration(cursor);
    default:
      if (!atClassExtension(cursor, surroundings.atModuleLevel)) return parseVariablesOrFunction(cursor, head);
      return parseClassExtension(cursor, head, surroundings.atModuleLevel);
  }
}

function hasOwnAttributes(cursor: Cursor, head: Head): boolean {
  return cursor.start > head.start;
}

function noDeclaration(cursor: Cursor): undefined {
  cursor.unexpected('a declaration');
  return undefined;
}

function within({ attributes, visibility }: Head, { atModuleLevel }: Surroundings): Surroundings {
  return { attributes, visibility, atModuleLevel };
}

function parseAttributeBlock(cursor: Cursor, head: Head, surroundings: Surroundings): Declaration {
  let members: readonly Declaration[] = NONE;
  if (cursor.at('{')) members = parseGroup(cursor, within(head, surroundings));
  else {
    if (cursor.at(':')) Object.assign(surroundings, within(head, surroundings));
    else if (head.annotations.at(-1)?.keyword !== 'pragma') cursor.expected('a declaration');
    cursor.advance();
  }
  return { kind: 'AttributeBlock', ...head, end: cursor.previousEnd, members };
}

/** What a condition or an attribute covers: a block, one declaration, or after a colon all that follows. */
function parseGroup(cursor: Cursor, surroundings: Surroundings): readonly Declaration[] {
  const parseMember = (): Declaration | undefined => parseDeclaration(cursor, surroundings);
  if (cursor.at('{')) return parseBraced(cursor, parseMember);
  if (cursor.accept(':')) return parseSequence(cursor, parseMember);
  if (cursor.accept(';')) return NONE;
  const only = parseMember();
  if (!only) return NONE;
  const isLabel = only.kind === 'AttributeBlock' && cursor.tokens.kindAt(cursor.index - 1) === ':';
  return isLabel ? parseSequence(cursor, parseMember, [only]) : [only];
}

function parseCompileTime(cursor: Cursor, head: Head, surroundings: Surroundings): Declaration {
  const parseMembers = (): readonly Declaration[] => parseGroup(cursor, within(head, surroundings));
  if (atCondition(cursor)) return parseConditional(cursor, head, parseMembers);
  if (atStaticForeach(cursor)) return parseStaticForeach(cursor, head, parseMembers);
  if (cursor.accept('static')) return parseDirective(cursor, head, 'StaticAssert');
  const keyword = cursor.at('version') ? 'version' : 'debug';
  cursor.moveTo(cursor.index + 2);
  const name = parseVersionName(cursor);
  cursor.expectSemicolon();
  return { kind: 'VersionSpecification', ...head, end: cursor.previousEnd, keyword, name };
}

function parseDirective(cursor: Cursor, head: Head, kind: Directive['kind']): Directive {
  cursor.advance();
  const list = parseParenthesizedList(cursor, parseTypeOrValue);
  cursor.expectSemicolon();
  return { kind, ...head, end: cursor.previousEnd, arguments: list };
}

function parseMixin(cursor: Cursor, head: Head): Declaration | undefined {
  if (cursor.peek() === 'template') return parseTemplate(cursor, head);
  if (cursor.peek() === '(') {
    const isType = nameAfterType(cursor) !== NOT_FOUND;
    return isType ? parseVariablesOrFunction(cursor, head) : parseDirective(cursor, head, 'MixinDeclaration');
  }
  cursor.advance();
  let name = cursor.peek() === '=' ? cursor.expectName() : undefined;
  if (name) cursor.accept('=');
  const template = parseType(cursor);
  name ??= cursor.acceptName();
  cursor.expectSemicolon();
  return { kind: 'TemplateMixin', ...head, end: cursor.previousEnd, template, name };
}

function parseVariablesOrFunction(cursor: Cursor, head: Head): Declaration | undefined {
  const isInferred = cursor.at('identifier') && (cursor.peek() === '=' || cursor.peek() === '(');
  if (isInferred && !hasOwnAttributes(cursor, head)) {
    return cursor.peek() === '=' ? parseAliasAssignment(cursor, head) : noDeclaration(cursor);
  }
  if (!isInferred && !startsType(cursor.token)) {
    if (hasOwnAttributes(cursor, head)) cursor.expected('a declaration');
    return noDeclaration(cursor);
  }
  const type = isInferred ? undefined : parseType(cursor);
  const name = parseDeclaredName(cursor);
  const isFunction = cursor.at('(') && kindAfter(cursor.tokens, skipBrackets(cursor.tokens, cursor.index)) !== '=';
  return isFunction ? parseFunction(cursor, head, type, name) : parseVariables(cursor, head, type, name);
}

/** `auto[$] values = [1, 2];`. */
function parseArrayOfInferredType(cursor: Cursor, head: Head): VariableDeclaration {
  let type: Expression = { kind: 'Missing', start: cursor.start, end: cursor.start };
  while (cursor.at('[')) type = parseIndex(cursor, type);
  return parseVariables(cursor, head, type, cursor.expectName());
}

/** A half-typed declaration must not take the next line's type for its name. */
function parseDeclaredName(cursor: Cursor): Name {
  const startsAnother = cursor.at('identifier') && cursor.startsLine() && nameAfterType(cursor) !== NOT_FOUND;
  if (!startsAnother) return cursor.at(':') ? cursor.emptyName() : cursor.expectName();
  cursor.expected('a name');
  return cursor.emptyName();
}

function parseVariables(cursor: Cursor, head: Head, type: Expression | undefined, first: Name): VariableDeclaration {
  const variables = [parseVariable(cursor, first)];
  while (cursor.accept(',')) variables.push(parseVariable(cursor, parseDeclaredName(cursor)));
  if (cursor.at('[') && !cursor.startsLine()) {
    cursor.reportAt(cursor.index, "Array brackets belong to the type, as in 'int[3] values'.");
  }
  cursor.expectSemicolon();
  const { start, attributes, visibility, annotations, leadingLength } = head;
  const end = cursor.previousEnd;
  return {
    kind: 'VariableDeclaration',
    start,
    end,
    attributes,
    visibility,
    annotations,
    leadingLength,
    type,
    variables: compact(variables),
  };
}

function parseVariable(cursor: Cursor, name: Name): Variable {
  const templateParameters = cursor.at('(') ? parseTemplateParameters(cursor) : undefined;
  const bitWidth = cursor.accept(':') ? parseTernary(cursor) : undefined;
  const initializer = cursor.accept('=') ? parseInitializer(cursor) : undefined;
  const end = cursor.previousEnd;
  return {
    kind: 'Variable',
    start: name.start,
    end,
    name,
    templateParameters,
    constraint: undefined,
    bitWidth,
    initializer,
  };
}
