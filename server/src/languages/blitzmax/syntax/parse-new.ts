import type { Name, NamedType, New } from './ast';
import { closeBracket, parseArgument, parseBracketedList } from './parse-lists';
import { namedType, parseSuffixes, parseTypeArguments, tokenAfterTypeArguments } from './parse-types';
import { NONE, type Parser } from './parser';
import { isName, Token } from './tokens';

/** The names of a module and a type: `scope.module.Type`. */
const SHORTEST_FULL_NAME = 3;
const CONVENTIONAL_TYPE_NAME = /^[TS][A-Z](?![A-Z]+$)/;

export function parseNew(parser: Parser): New {
  const { start } = parser;
  parser.next();
  const base = parseCreatedType(parser);
  const type = parseSuffixes(parser, base, 'new') ?? base;
  if (type.kind === 'ArrayType' || !parser.at(Token.OpenParen)) {
    return { kind: 'New', start, end: parser.previousEnd, type, arguments: NONE, open: undefined, close: undefined };
  }
  const open = parser.start;
  const list = parseBracketedList(parser, Token.CloseParen, parseArgument);
  const close = closeBracket(parser, Token.CloseParen);
  return { kind: 'New', start, end: parser.previousEnd, type, arguments: list, open, close };
}

function parseCreatedType(parser: Parser): NamedType {
  let name = parser.at(Token.BuiltinType) || parser.at(Token.Self) ? parser.takeName() : parser.name('a type');
  let qualifier: Name[] | undefined;
  for (let left = countQualifiers(parser, name); left > 0; left--) {
    (qualifier ??= []).push(name);
    parser.next();
    name = parser.name('a type');
  }
  const isGeneric =
    parser.at(Token.Less) && parser.peek() !== Token.Greater && tokenAfterTypeArguments(parser) !== undefined;
  const typeArguments = isGeneric ? parseTypeArguments(parser) : NONE;
  return namedType(name, qualifier ?? NONE, typeArguments, parser.previousEnd);
}

/** Tells `New brl.map.TMap` from `New TPlayer.Create`, by the number of names and by how types are usually named. */
function countQualifiers(parser: Parser, first: Name): number {
  if (!parser.at(Token.Dot) || CONVENTIONAL_TYPE_NAME.test(first.text)) return 0;
  const mark = parser.mark();
  const names = [first.text];
  while (parser.accept(Token.Dot)) names.push(isName(parser.token) ? parser.takeName().text : '');
  parser.reset(mark);
  if (names.length < SHORTEST_FULL_NAME) return 0;
  const typeIndex = names.findIndex(
    (name, index) => index >= SHORTEST_FULL_NAME - 1 && CONVENTIONAL_TYPE_NAME.test(name),
  );
  return Math.max(typeIndex, SHORTEST_FULL_NAME - 1);
}
