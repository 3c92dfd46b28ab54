// The parts that the headers of types and routines have in common.
import type { Constraint, MetadataEntry, Modifier, TypeParameter } from './ast';
import { parseUnary } from './parse-expressions';
import { continueOnNextLine, parseList } from './parse-lists';
import { parseType } from './parse-types';
import { NONE, type Parser } from './parser';
import { isWord, Token } from './tokens';

export function parseTypeParameters(parser: Parser): readonly TypeParameter[] {
  if (!parser.accept(Token.Less)) return NONE;
  const parameters = parseList(parser, (): TypeParameter => {
    const name = parser.name('a type parameter');
    return { kind: 'TypeParameter', start: name.start, end: name.end, name };
  });
  parser.expect(Token.Greater, '>');
  return parameters;
}

/** A `Where` clause. */
export function parseConstraints(parser: Parser): readonly Constraint[] {
  return parser.acceptWord('where') ? parseList(parser, parseConstraint) : NONE;
}

function parseConstraint(parser: Parser): Constraint {
  const parameter = parser.name('a type parameter');
  if (parser.acceptWord('is')) return { parameter, bounds: NONE, capability: parser.name("a word such as 'Numeric'") };
  const bounds = [];
  if (parser.expect(Token.Extends, 'Extends')) {
    do bounds.push(parseType(parser));
    while (parser.accept(Token.And));
  }
  return { parameter, bounds, capability: undefined };
}

const MODIFIERS: ReadonlySet<string> = new Set<Modifier>([
  'abstract',
  'final',
  'override',
  'default',
  'export',
  'inline',
  'nodebug',
  'property',
]);

export function acceptModifier(parser: Parser): Modifier | undefined {
  const { key } = parser.word;
  if (!isWord(parser.token) || !MODIFIERS.has(key)) return undefined;
  parser.next();
  return key as Modifier;
}

export function parseMetadata(parser: Parser): readonly MetadataEntry[] {
  if (!parser.accept(Token.OpenBrace)) return NONE;
  const entries: MetadataEntry[] = [];
  continueOnNextLine(parser);
  while (isWord(parser.token)) {
    const name = parser.takeName();
    const value = parser.accept(Token.Equals) ? parseUnary(parser) : undefined;
    entries.push({ kind: 'MetadataEntry', start: name.start, end: parser.previousEnd, name, value });
    parser.accept(Token.Comma);
  }
  parser.expect(Token.CloseBrace, '}');
  return entries;
}
