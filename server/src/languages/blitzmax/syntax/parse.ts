import { byStart, type Span } from '../../../text/span';
import type { Body, Conditional, ParsedBody, ParseError, Statement, SyntaxTree } from './ast';
import { parseExpression } from './parse-expressions';
import { parseStatements } from './parse-statements';
import { type Mutable, NONE, Parser } from './parser';
import { isSeparator } from './tokens';

interface Pass {
  readonly parser: Parser;
  readonly statements: readonly Statement[];
}

/** Where closing words are missing, a second pass ends those blocks by their indentation, and spares what follows. */
function parseRange(makeParser: (endedByIndentation?: ReadonlySet<number>) => Parser): Pass {
  const run = (parser: Parser): Pass => ({ parser, statements: parseStatements(parser, undefined) });
  const first = run(makeParser());
  if (first.parser.unclosedBlocks.size === 0) return first;
  const second = run(makeParser(first.parser.unclosedBlocks));
  return second.parser.errors.length <= first.parser.errors.length ? second : first;
}

function inOrder(errors: ParseError[]): readonly ParseError[] {
  return errors.length === 0 ? NONE : errors.sort(byStart);
}

/** Parses all but the bodies of routines. It takes any text, and never throws. */
export function parseFile(text: string): SyntaxTree {
  const whole = { start: 0, end: text.length };
  const lines: Span[] = [];
  const { parser, statements } = parseRange((endedByIndentation) => {
    const fileParser = new Parser(text, whole, lines, endedByIndentation);
    fileParser.deferredBodies = [];
    return fileParser;
  });
  const conditionals = lines.map((line) => parseConditional(text, line, parser.errors));
  return {
    kind: 'File',
    start: 0,
    end: text.length,
    text,
    mode: parser.mode,
    statements,
    conditionals,
    bodies: parser.deferredBodies ?? NONE,
    errors: inOrder(parser.errors),
    guessedBodyEnd: parser.guessedBodyEnd,
  };
}

function parseConditional(text: string, { start, end }: Span, errors: ParseError[]): Conditional {
  const parser = new Parser(text, { start: start + 1, end }, []);
  const condition = isSeparator(parser.token) ? undefined : parseExpression(parser);
  errors.push(...parser.errors);
  return { start, end, condition };
}

/** The result is kept in `body.parsed`. */
export function parseBody(tree: SyntaxTree, body: Body): ParsedBody {
  if (body.parsed) return body.parsed;
  // The list is complete, so the parser adds nothing to it.
  const lines = tree.conditionals as Conditional[];
  const { parser, statements } = parseRange(
    (endedByIndentation) => new Parser(tree.text, body, lines, endedByIndentation),
  );
  return ((body as Mutable<Body>).parsed = { statements, errors: inOrder(parser.errors) });
}

/** Frees one of `tree.bodies`, which can be parsed again. */
export function dropBody(body: Body): void {
  (body as Mutable<Body>).parsed = undefined;
}
