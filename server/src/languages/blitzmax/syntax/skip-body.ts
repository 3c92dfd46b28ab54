// Finds where a routine's body ends without parsing it.
import { Char, indentWidth, isDigit, isFirstOnLine, isWordCharacter, toLowerLetter } from './characters';
import { areAlternatives, isUnderCondition, shareBranch } from './conditionals';
import type { Parser } from './parser';
import { isName, Token } from './tokens';

/**
 * - `closer`: the parser stands on the closing words.
 * - `alternative`: it stands on another header for the same routine, in a later `?` branch.
 * - `unclosed`: the closing words are missing.
 */
export type BodyEnd = 'closer' | 'alternative' | 'unclosed';

/** For each first letter, a bit for each length that a word has if it opens or closes a routine, a type or a remark. */
const LANDMARK_LENGTHS = new Int32Array(128);
for (const word of ['function', 'method', 'type', 'interface', 'struct', 'extern', 'rem', '']) {
  for (const key of [word, `end${word}`].filter(Boolean)) LANDMARK_LENGTHS[key.charCodeAt(0)] |= 1 << key.length;
}

/** Moves to the next token that could matter here. Most words are passed over without being looked up. */
function nextLandmark(parser: Parser): Token {
  const { text, limit } = parser;
  let at = parser.end;
  while (at < limit) {
    const code = text.charCodeAt(at);
    if (isWordCharacter(code)) {
      let end = at + 1;
      while (end < limit && isWordCharacter(text.charCodeAt(end))) end++;
      // A number may run into a keyword, as in `1Rem`.
      if (isDigit(code) ? end - at > 3 : (LANDMARK_LENGTHS[toLowerLetter(code) & 127] >> (end - at)) & 1) break;
      at = end;
    } else if (code === Char.Quote || code === Char.Apostrophe || code === Char.Question || code === Char.Dollar) break;
    else at++;
  }
  parser.rewind(at, parser.end);
  return parser.token;
}

/** Counts nested routines. Where the result is `unclosed`, the parser may have gone far past the body. */
export function skipBalancedBody(parser: Parser, headerStart: number, closer: Token): BodyEnd {
  const open = [headerStart];
  // Routines in a nested type or Extern block may have no closing words, so those blocks are passed over whole.
  let containers = 0;
  for (let token = parser.token; token !== Token.EndOfText; token = nextLandmark(parser)) {
    switch (token) {
      case Token.Type:
      case Token.Interface:
      case Token.Struct:
        if (isFirstOnLine(parser.text, parser.start) && isName(parser.peek())) containers++;
        continue;
      case Token.Extern:
        if (isFirstOnLine(parser.text, parser.start)) containers++;
        continue;
      case Token.EndType:
      case Token.EndInterface:
      case Token.EndStruct:
      case Token.EndExtern:
        if (--containers >= 0) continue;
        break;
      case Token.Function:
      case Token.Method:
        if (containers > 0) continue;
        if (isFirstOnLine(parser.text, parser.start) && areAlternatives(parser, open[open.length - 1], parser.start)) {
          if (open.length === 1) return 'alternative';
          open[open.length - 1] = parser.start;
        } else if (token === Token.Function) open.push(parser.start);
        else if (isFirstOnLine(parser.text, parser.start)) break;
        continue;
      case Token.EndFunction:
      case Token.EndMethod:
        if (containers > 0) continue;
        if (open.length === 1 || (token === Token.EndMethod && closer === token)) return 'closer';
        open.pop();
        continue;
      default:
        continue;
    }
    break;
  }
  for (const start of open) parser.unclosedRoutines.add(start);
  return 'unclosed';
}

const ENDS_ANY_BODY: ReadonlySet<Token> = new Set([
  Token.Method,
  Token.Field,
  Token.EndType,
  Token.EndInterface,
  Token.EndStruct,
]);
const STARTS_DECLARATION: ReadonlySet<Token> = new Set([Token.Function, Token.Type, Token.Extern]);

/** Guesses from the indentation and the `?` lines where a body ends. */
function skipIndentedBody(parser: Parser, headerStart: number): BodyEnd {
  const headerIndent = indentWidth(parser.text, headerStart);
  const isConditional = isUnderCondition(parser, headerStart);
  let isIndented = false;
  for (let token = parser.token; token !== Token.EndOfText; token = parser.next()) {
    if (token === Token.Newline || !isFirstOnLine(parser.text, parser.start)) continue;
    if (ENDS_ANY_BODY.has(token)) break;
    if (indentWidth(parser.text, parser.start) > headerIndent) isIndented = true;
    else if (token === Token.EndFunction || token === Token.EndMethod) return 'closer';
    else if (isIndented || STARTS_DECLARATION.has(token)) break;
    else if (isConditional && !shareBranch(parser, headerStart, parser.start)) break;
  }
  return 'unclosed';
}

/** Call it at the first token after the header. It leaves the parser at the first token after the body. */
export function skipBody(parser: Parser, headerStart: number, closer: Token): BodyEnd {
  if (!parser.unclosedRoutines.has(headerStart)) {
    const { start, previousEnd } = parser;
    const end = skipBalancedBody(parser, headerStart, closer);
    if (end !== 'unclosed') return end;
    parser.rewind(start, previousEnd);
  }
  parser.guessedBodyEnd = true;
  return skipIndentedBody(parser, headerStart);
}
