import { NOT_FOUND } from '../lexer/token-buffer';
import { compact, type Cursor, NONE } from './cursor';
import { atTypedDeclaration } from './lookahead';

/** Items between brackets, with an optional last comma. The cursor is at the opening bracket. */
export function parseList<T>(cursor: Cursor, closer: ')' | ']' | '}', parseItem: (cursor: Cursor) => T): readonly T[] {
  const opener = cursor.index;
  cursor.advance();
  const items: T[] = [];
  while (!cursor.at(closer)) {
    items.push(parseItem(cursor));
    if (!cursor.accept(',')) break;
  }
  cursor.close(opener, closer);
  return compact(items);
}

export function parseParenthesizedList<T>(cursor: Cursor, parseItem: (cursor: Cursor) => T): readonly T[] {
  if (cursor.at('(')) return parseList(cursor, ')', parseItem);
  cursor.expected("'('");
  return NONE;
}

/** One or more items with commas between them. */
export function parseSeparated<T>(cursor: Cursor, parseItem: (cursor: Cursor) => T): readonly T[] {
  const items = [parseItem(cursor)];
  while (cursor.accept(',')) items.push(parseItem(cursor));
  return items.length === 1 ? items : compact(items);
}

export function parseInParentheses<T>(cursor: Cursor, parseInner: (cursor: Cursor) => T): T {
  const opener = cursor.index;
  const opened = cursor.expect('(');
  const inner = parseInner(cursor);
  if (opened) cursor.close(opener, ')');
  else cursor.accept(')');
  return inner;
}

/** Whether a list was left open, and a declaration on the next line would be taken for its next item. */
export function hasLeftList(cursor: Cursor, opener: number): boolean {
  return cursor.startsLine() && atTypedDeclaration(cursor) && cursor.tokens.closerOf(opener) === NOT_FOUND;
}

/** Declarations or statements up to the end of a block. It cannot get stuck: what starts no item is skipped. */
export function parseSequence<T>(
  cursor: Cursor,
  parseItem: (cursor: Cursor) => T | undefined,
  items: T[] = [],
  atEnd?: (cursor: Cursor) => boolean,
): readonly T[] {
  while (!cursor.atBlockEnd() && !atEnd?.(cursor)) {
    if (cursor.accept(';')) {
      cursor.recovering = false;
      continue;
    }
    const { index } = cursor;
    const item = parseItem(cursor);
    if (cursor.index === index) cursor.skipRestOfLine();
    else if (item) items.push(item);
  }
  return compact(items);
}

/** A sequence in braces. Each brace is a sure footing after an error. */
export function parseBraced<T>(cursor: Cursor, parseItem: (cursor: Cursor) => T | undefined): readonly T[] {
  if (!cursor.expect('{')) return NONE;
  cursor.recovering = false;
  const items = parseSequence(cursor, parseItem);
  if (cursor.expect('}')) cursor.recovering = false;
  return items;
}
