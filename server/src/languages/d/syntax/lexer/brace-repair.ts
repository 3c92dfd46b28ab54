// When a file's braces do not balance, its indentation usually shows which one is missing or stray.
import type { SyntaxProblem } from '../ast';
import { isLineBreak, hasLineBreak, TAB, SPACE } from './characters';
import { Scanner } from './scanner';
import type { TokenKind } from './tokens';

export interface BraceRepairs {
  /** How many `}` to imagine before the token at each offset. */
  readonly missing: ReadonlyMap<number, number>;
  /** The offsets of tokens before which to imagine a `{`. */
  readonly unopened: ReadonlySet<number>;
  /** The offsets of `}` to pass over. */
  readonly stray: ReadonlySet<number>;
  readonly problems: readonly SyntaxProblem[];
}

interface PlacedToken {
  readonly kind: TokenKind;
  readonly start: number;
  /** Of its line. */
  readonly indentation: number;
  readonly startsLine: boolean;
}

interface OpenBrace {
  readonly token: PlacedToken;
  /** The first token directly inside that is indented as if it were outside. */
  outdented: number | undefined;
}

const TAB_WIDTH = 4;
/** How many enclosing braces are searched for one that lines up with a `}`. */
const MAX_MISSING_IN_A_ROW = 8;

/** Undefined when the braces balance. */
export function findBraceRepairs(text: string): BraceRepairs | undefined {
  const tokens = placeTokens(text);
  let surplus = tokens.reduce((sum, { kind }) => sum + Number(kind === '{') - Number(kind === '}'), 0);
  if (surplus === 0) return undefined;

  const missing = new Map<number, number>();
  const unopened = new Set<number>();
  const stray = new Set<number>();
  const problems: SyntaxProblem[] = [];
  const open: OpenBrace[] = [];
  const report = (start: number, message: string): void => {
    problems.push({ start, end: start + 1, code: 'syntax-error', message });
  };
  const closeInnermost = (count: number, latest: number): void => {
    const unclosed = open.splice(open.length - count).reverse();
    let earliest = 0;
    for (const { outdented } of unclosed) {
      earliest = Math.max(earliest, outdented ?? latest);
      missing.set(earliest, (missing.get(earliest) ?? 0) + 1);
    }
    report(unclosed[0].token.start, "This '{' is never closed.");
    surplus -= count;
  };

  tokens.forEach((token, index) => {
    const innermost = open.at(-1);
    if (token.kind === 'end') {
      if (innermost) closeInnermost(open.length, token.start);
    } else if (token.kind !== '}') {
      if (innermost && isOutdented(token, tokens[index + 1], innermost)) innermost.outdented ??= token.start;
      if (token.kind === '{') open.push({ token, outdented: undefined });
    } else if (!innermost || (surplus < 0 && token.startsLine && token.indentation > innermost.token.indentation)) {
      const first = firstOfUnopenedBlock(tokens, index);
      if (first === undefined) {
        stray.add(token.start);
        report(token.start, "This '}' closes nothing.");
      } else {
        unopened.add(tokens[first].start);
        report(tokens[first - 1].start, "Expected '{' after this line.");
      }
      surplus++;
    } else {
      const skipped = surplus > 0 && token.startsLine ? bracesInsideAligned(open, token.indentation) : 0;
      if (skipped > 0 && skipped <= surplus) closeInnermost(skipped, token.start);
      open.pop();
    }
  });
  return { missing, unopened, stray, problems };
}

/** How many open braces lie inside the one that has this indentation. */
function bracesInsideAligned(open: readonly OpenBrace[], indentation: number): number {
  const nearest = open.slice(-MAX_MISSING_IN_A_ROW).reverse();
  return nearest.findIndex(({ token }) => token.indentation === indentation);
}

/** The index of the token that starts the indented lines above a `}`, if a header with no `{` comes before them. */
function firstOfUnopenedBlock(tokens: readonly PlacedToken[], closer: number): number | undefined {
  const { indentation } = tokens[closer];
  let first = closer;
  while (first > 0 && tokens[first - 1].indentation > indentation) first--;
  const header = first > 0 && first < closer ? tokens[first - 1] : undefined;
  const isHeader = header?.indentation === indentation && ![';', '{', '}', ',', '('].includes(header.kind);
  return isHeader && tokens[first].kind !== '.' ? first : undefined;
}

function isOutdented(token: PlacedToken, next: PlacedToken, brace: OpenBrace): boolean {
  const isLabel = token.kind === 'case' || next.kind === ':';
  return token.startsLine && !isLabel && token.indentation <= brace.token.indentation;
}

function placeTokens(text: string): PlacedToken[] {
  const scanner = new Scanner(text, 0, text.length);
  const tokens: PlacedToken[] = [];
  let indentation = 0;
  for (let kind: TokenKind | undefined; kind !== 'end';) {
    const previousEnd = scanner.end;
    kind = scanner.next();
    const startsLine = hasLineBreak(text, previousEnd, scanner.start);
    if (startsLine) indentation = indentationOfLine(text, scanner.start);
    tokens.push({ kind, start: scanner.start, indentation, startsLine });
  }
  return tokens;
}

function indentationOfLine(text: string, offset: number): number {
  let width = 0;
  for (let before = offset - 1; before >= 0 && !isLineBreak(text.charCodeAt(before)); before--) {
    const code = text.charCodeAt(before);
    width = code === TAB ? width + TAB_WIDTH : code === SPACE ? width + 1 : 0;
  }
  return width;
}
