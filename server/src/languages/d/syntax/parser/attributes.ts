import { type Annotation, Attribute, type Expression, type Visibility } from '../ast';
import type { TokenKind } from '../lexer/tokens';
import { compact, type Cursor, NONE } from './cursor';
import { parseArgument, parseCall, parseTemplateArguments } from './expressions';
import { parseInParentheses, parseList } from './lists';
import { isFunctionAttribute, isQualifier } from './lookahead';
import { parsePrimary, parseSingleToken } from './primaries';
import { atQualifiedUnpacking } from './unpacking';

/** Attributes as they are gathered. */
export interface Attributes {
  attributes: number;
  annotations: readonly Annotation[];
}

/** What the blocks and labels over a declaration give it. */
export interface Surroundings {
  attributes: number;
  visibility: Visibility | undefined;
  readonly atModuleLevel: boolean;
}

/** The fields that every declaration has. */
export interface Head extends Attributes {
  readonly start: number;
  visibility: Visibility | undefined;
  readonly leadingLength: number;
}

const KEYWORD_BITS: ReadonlyMap<TokenKind, number> = new Map<TokenKind, number>([
  ['const', Attribute.Const],
  ['immutable', Attribute.Immutable],
  ['shared', Attribute.Shared],
  ['inout', Attribute.Inout],
  ['static', Attribute.Static],
  ['abstract', Attribute.Abstract],
  ['final', Attribute.Final],
  ['override', Attribute.Override],
  ['auto', Attribute.Auto],
  ['scope', Attribute.Scope],
  ['ref', Attribute.Ref],
  ['return', Attribute.Return],
  ['in', Attribute.In],
  ['out', Attribute.Out],
  ['lazy', Attribute.Lazy],
  ['enum', Attribute.Enum],
  ['alias', Attribute.Alias],
  ['pure', Attribute.Pure],
  ['nothrow', Attribute.Nothrow],
  ['deprecated', Attribute.Deprecated],
  ['synchronized', Attribute.Synchronized],
  ['__gshared', Attribute.Gshared],
  ['extern', Attribute.Extern],
]);

const AT_WORD_BITS: ReadonlyMap<string, number> = new Map([
  ['nogc', Attribute.Nogc],
  ['safe', Attribute.Safe],
  ['trusted', Attribute.Trusted],
  ['system', Attribute.System],
  ['property', Attribute.Property],
  ['disable', Attribute.Disable],
  ['live', 0],
  ['__future', 0],
]);

// prettier-ignore
const PARAMETER_ATTRIBUTES: ReadonlySet<TokenKind> = new Set([
  'const', 'immutable', 'shared', 'inout', 'in', 'out', 'ref', 'lazy', 'scope', 'return', 'auto', 'final', 'enum', 'alias',
]);

const SAFETY = Attribute.Safe | Attribute.Trusted | Attribute.System;

export function attributeOf(kind: TokenKind): number {
  return KEYWORD_BITS.get(kind) ?? 0;
}

export function noAttributes(): Attributes {
  return { attributes: 0, annotations: NONE };
}

export function ownScope(): Surroundings {
  return { attributes: 0, visibility: undefined, atModuleLevel: false };
}

/** A head at the cursor, before any attribute is read. */
export function emptyHead({ start, previousEnd }: Cursor, { attributes, visibility }: Surroundings): Head {
  return { start, attributes, visibility, annotations: NONE, leadingLength: start - previousEnd };
}

/** The attributes before a declaration. */
export function parseHead(cursor: Cursor, surroundings: Surroundings): Head {
  const head = emptyHead(cursor, surroundings);
  while (parseHeadAttribute(cursor, head));
  return head;
}

export function parseFunctionAttributes<T extends Attributes>(cursor: Cursor, into: T): T {
  while (cursor.at('@') || isFunctionAttribute(cursor.token)) parseWordOrAnnotation(cursor, into);
  return into;
}

export function parseParameterAttributes(cursor: Cursor): Attributes {
  const into = noAttributes();
  while (cursor.at('@') || (PARAMETER_ATTRIBUTES.has(cursor.token) && !atQualifiedType(cursor))) {
    parseWordOrAnnotation(cursor, into);
  }
  return into;
}

function atQualifiedType(cursor: Cursor): boolean {
  return isQualifier(cursor.token) && cursor.peek() === '(';
}

function parseHeadAttribute(cursor: Cursor, head: Head): boolean {
  const { token } = cursor;
  switch (token) {
    case 'private':
    case 'package':
    case 'protected':
    case 'public':
    case 'export':
      head.visibility = token;
      cursor.advance();
      if (token === 'package' && cursor.at('(')) parseList(cursor, ')', parseArgument);
      return true;
    case 'deprecated':
    case 'align':
    case 'pragma':
    case 'extern':
      parseKeywordAnnotation(cursor, token, head);
      return true;
    case 'static':
      if (startsStaticConstruct(cursor.peek())) return false;
      break;
    case 'enum':
      if (!atManifestConstant(cursor)) return false;
      break;
    case 'alias':
    case 'in':
    case 'out':
    case 'lazy':
    case 'return':
      return false;
    case '@':
    case '__rvalue':
      break;
    default:
      if (!KEYWORD_BITS.has(token) || (atQualifiedType(cursor) && !atQualifiedUnpacking(cursor))) return false;
  }
  parseWordOrAnnotation(cursor, head);
  return true;
}

/** Whether `static` before this token is part of another construct, and no attribute. */
function startsStaticConstruct(kind: TokenKind): boolean {
  return kind === 'if' || kind === 'assert' || kind === 'foreach' || kind === 'foreach_reverse';
}

function atManifestConstant(cursor: Cursor): boolean {
  const named = cursor.peek() === 'identifier';
  const following = cursor.peek(named ? 2 : 1);
  return following !== '{' && following !== ':' && !(named && following === ';');
}

function parseWordOrAnnotation(cursor: Cursor, into: Attributes): void {
  const { token, start } = cursor;
  cursor.advance();
  const bit = token === '@' ? AT_WORD_BITS.get(cursor.word) : attributeOf(token);
  if (bit === undefined) {
    annotate(into, { kind: 'Annotation', start, keyword: '@', word: undefined, ...parseUserAttribute(cursor) });
    return;
  }
  if (token === '@') cursor.advance();
  into.attributes = (bit & SAFETY ? into.attributes & ~SAFETY : into.attributes) | bit;
}

function parseUserAttribute(cursor: Cursor): Pick<Annotation, 'arguments' | 'end'> {
  if (cursor.at('(')) return { arguments: parseList(cursor, ')', parseArgument), end: cursor.previousEnd };
  const first = cursor.at('__vector') ? parsePrimary(cursor) : parseSingleToken(cursor);
  const value = parseTemplateArguments(cursor, first ?? cursor.missing('an attribute'));
  return { arguments: [cursor.at('(') ? parseCall(cursor, value) : value], end: cursor.previousEnd };
}

function parseKeywordAnnotation(cursor: Cursor, keyword: Exclude<Annotation['keyword'], '@'>, head: Head): void {
  const { start } = cursor;
  cursor.advance();
  if (keyword !== 'extern' || !cursor.at('(')) head.attributes |= attributeOf(keyword);
  if (keyword !== 'pragma' && !cursor.at('(')) return;
  const { word, arguments: list } = parseAnnotationArguments(cursor, keyword);
  if (keyword === 'extern') {
    head.attributes &= ~Attribute.ForeignLinkage;
    if (word !== 'D') head.attributes |= Attribute.ForeignLinkage;
  }
  annotate(head, { kind: 'Annotation', start, end: cursor.previousEnd, keyword, word, arguments: list });
}

export function parseAnnotationArguments(
  cursor: Cursor,
  keyword: Annotation['keyword'],
): Pick<Annotation, 'word' | 'arguments'> {
  return parseInParentheses(cursor, () => {
    let word: string | undefined;
    if (keyword === 'pragma' || keyword === 'extern') {
      word = cursor.expectName().text;
      if (cursor.accept('++')) word += '++';
      else if (cursor.accept('-')) word += `-${cursor.expectName().text}`;
    }
    const list: Expression[] = [];
    for (let more = word === undefined || cursor.accept(','); more && !cursor.at(')'); more = cursor.accept(',')) {
      const isKeyword = cursor.accept('class') || cursor.accept('struct') || cursor.accept('default');
      if (!isKeyword) list.push(parseArgument(cursor));
    }
    return { word, arguments: compact(list) };
  });
}

function annotate(into: Attributes, annotation: Annotation): void {
  into.annotations = into.annotations.concat(annotation);
}
