// What stands before the cursor, read from the tokens, since the tree cannot tell comments or blanks apart.
import type { Span } from '../../../text/span';
import type { SyntaxTree } from '../syntax/ast';
import { isWordCharacter, lineStart, skipBackWhile } from '../syntax/characters';
import { lastIndexFrom } from '../syntax/conditionals';
import { Scanner } from '../syntax/scanner';
import { isSeparator, isWord, Token } from '../syntax/tokens';

export interface Lexeme extends Span {
  readonly token: Token;
  /** Of a word, in lower case. */
  readonly key: string | undefined;
}

export interface Cursor {
  readonly inside: 'code' | 'comment' | 'string' | 'conditional';
  /** The part of a word, or of a string's contents, that lies before the cursor. */
  readonly typed: Span;
  /** The tokens before that, back to the last line break or semicolon. */
  readonly before: readonly Lexeme[];
}

/** A place at or before `offset` where a token starts: the last line of a header, or the end of a body. */
function scanStart({ bodies, text }: SyntaxTree, offset: number): number {
  const index = lastIndexFrom(bodies, offset - 1);
  if (index < 0) return 0;
  return offset <= bodies[index].end ? lineStart(text, bodies[index].start) : bodies[index].end;
}

export function readCursor(tree: SyntaxTree, offset: number): Cursor {
  const { text } = tree;
  let typed = { start: skipBackWhile(text, offset, isWordCharacter), end: offset };
  let inside: Cursor['inside'] = 'code';
  let before: Lexeme[] = [];
  const scanner = new Scanner(text, scanStart(tree, offset), text.length, (kind, start, end) => {
    // `Rem` under the cursor may be the start of `Remove`.
    if (start >= offset || offset > end || (kind === 'rem' && start === typed.start)) return;
    inside = kind === 'conditional' && !text.slice(start, offset).includes("'") ? kind : 'comment';
  });
  while (scanner.next() !== Token.EndOfText && scanner.start < typed.start) {
    const { token, start, end } = scanner;
    const isString = token === Token.String || token === Token.UnclosedString;
    if (isString && (offset < end || (offset === end && token === Token.UnclosedString))) {
      inside = 'string';
      typed = { start: start + 1, end: offset };
    } else if (isSeparator(token)) before = [];
    else if (isWord(token) && end > typed.start) before.push({ token: Token.End, start, end, key: 'end' });
    else before.push({ token, start, end, key: isWord(token) ? scanner.word.key : undefined });
  }
  return { inside, typed, before };
}
