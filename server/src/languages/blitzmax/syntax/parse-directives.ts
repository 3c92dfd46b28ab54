import type { FileDirective, ModuleDirective, Name } from './ast';
import type { Parser } from './parser';
import { isWord, Token } from './tokens';

/** Also takes the lines that leave no node, such as `Strict`. It does not move at anything else. */
export function parseDirective(parser: Parser): FileDirective | ModuleDirective | undefined {
  switch (parser.token) {
    case Token.Strict:
    case Token.SuperStrict:
      parser.mode ??= parser.at(Token.Strict) ? 'strict' : 'superstrict';
      parser.next();
      return undefined;
    case Token.NoDebug:
      parser.next();
      return undefined;
    case Token.ModuleInfo:
      parser.next();
      if (!parser.accept(Token.String)) parser.expected('a string');
      return undefined;
    case Token.Module:
      return parseModuleDirective(parser, 'module');
    case Token.Framework:
      return parseModuleDirective(parser, 'framework');
    case Token.Import:
      return isString(parser.peek()) ? parseFileDirective(parser, 'import') : parseModuleDirective(parser, 'import');
    case Token.Include:
      return parseFileDirective(parser, 'include');
    case Token.Incbin:
      return parseFileDirective(parser, 'incbin');
    default:
      return undefined;
  }
}

const isString = (token: Token): boolean => token === Token.String || token === Token.UnclosedString;

function parseModuleDirective(parser: Parser, keyword: ModuleDirective['keyword']): ModuleDirective {
  const { start } = parser;
  const names: Name[] = [];
  do {
    parser.next();
    names.push(isWord(parser.token) ? parser.takeName() : parser.name('the name of a module'));
  } while (parser.at(Token.Dot));
  return { kind: 'ModuleDirective', start, end: parser.previousEnd, keyword, names };
}

function parseFileDirective(parser: Parser, keyword: FileDirective['keyword']): FileDirective | undefined {
  const { start } = parser;
  if (!isString(parser.next())) {
    parser.expected('a path in quotes');
    return undefined;
  }
  const closed = parser.at(Token.String);
  if (!closed) parser.fail(parser, 'This string has no closing quote.');
  const pathSpan = { start: parser.start + 1, end: closed ? parser.end - 1 : parser.end };
  const path = parser.text.slice(pathSpan.start, pathSpan.end);
  parser.next();
  return { kind: 'FileDirective', start, end: parser.previousEnd, keyword, path, pathSpan };
}
