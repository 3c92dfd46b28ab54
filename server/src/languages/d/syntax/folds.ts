import type { Fold } from '../../../core/language';
import type { SourceFile } from '../../../text/source-file';
import { byStart } from '../../../text/span';
import { Scanner } from './lexer/scanner';
import type { TokenKind } from './lexer/tokens';

const OPENERS: Partial<Record<TokenKind, TokenKind>> = { '}': '{', ']': '[', ')': '(' };

/** Works on tokens alone, so it needs no body parsed and holds up in broken code. */
export function folds({ text, lines }: SourceFile): Fold[] {
  const found: Fold[] = [];
  const runs = new Map<Fold['kind'], number>();
  const regions: number[] = [];
  /** Joins what follows the last fold of its kind with nothing but white space between. */
  const extendRun = (kind: Fold['kind'], start: number, end: number, gap: RegExp): void => {
    const index = runs.get(kind);
    if (index !== undefined && gap.test(text.slice(found[index].end, start))) found[index] = { ...found[index], end };
    else runs.set(kind, found.push({ kind, start, end }) - 1);
  };
  const scanner: Scanner = new Scanner(text, 0, text.length, (start, end) => {
    const marker = /^\/\/\s*#?(end)?region\b/.exec(text.slice(start, Math.min(end, start + 40)));
    if (marker?.[1])
      found.push(...regions.splice(-1).map((opened) => ({ kind: 'region' as const, start: opened, end })));
    else if (marker) regions.push(start);
    else if (text[start + 1] !== '/') found.push({ kind: 'comment', start, end });
    else if (lines.textOf(lines.lineOf(start)).trimStart().startsWith('//'))
      extendRun('comment', start, end, /^\r?\n?[ \t]*$/);
  });

  const open: { kind: TokenKind; start: number }[] = [];
  let statementStart = 0;
  let isImport = false;
  for (
    let previous: TokenKind = ';', previousEnd = 0, kind = scanner.next();
    kind !== 'end';
    previous = kind, previousEnd = scanner.end, kind = scanner.next()
  ) {
    const { start, end } = scanner;
    const startsStatement = previous === ';' || previous === '{' || previous === '}';
    if (startsStatement) statementStart = start;
    if (kind === '{' || kind === '[' || kind === '(') {
      // A brace on a line of its own folds from the header above it.
      open.push({
        kind,
        start: kind === '{' && !startsStatement ? Math.min(start, Math.max(previousEnd - 1, 0)) : start,
      });
      isImport = false;
    } else if (OPENERS[kind]) {
      while (kind === '}' && open.length > 0 && open[open.length - 1].kind !== '{') open.pop();
      const opener = open.at(-1)?.kind === OPENERS[kind] ? open.pop() : undefined;
      if (opener && kind !== ')') found.push({ kind: 'block', start: opener.start, end });
    } else if (kind === 'string') found.push({ kind: 'block', start, end });
    else if (kind === 'import') isImport = true;
    else if (kind === ';' && isImport) {
      extendRun('imports', statementStart, end, /^\s*$/);
      isImport = false;
    }
  }
  return found.filter(({ start, end }) => lines.lineOf(start) < lines.lineOf(end)).sort(byStart);
}
