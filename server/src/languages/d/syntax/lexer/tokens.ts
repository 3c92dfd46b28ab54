// prettier-ignore
const BASIC_TYPE_WORDS = [
  'bool', 'byte', 'ubyte', 'short', 'ushort', 'int', 'uint', 'long', 'ulong', 'cent', 'ucent', 'char', 'wchar', 'dchar',
  'float', 'double', 'real', 'ifloat', 'idouble', 'ireal', 'cfloat', 'cdouble', 'creal', 'void',
] as const;

// prettier-ignore
const SPECIAL_WORDS = [
  '__FILE__', '__FILE_FULL_PATH__', '__MODULE__', '__LINE__', '__FUNCTION__', '__PRETTY_FUNCTION__', '__DATE__',
  '__TIME__', '__TIMESTAMP__', '__VENDOR__', '__VERSION__',
] as const;

// `body` and `delete` were keywords once and are names now, so the parser tells them by their place.
// prettier-ignore
const OTHER_WORDS = [
  'abstract', 'alias', 'align', 'asm', 'assert', 'auto', 'break', 'case', 'cast', 'catch', 'class', 'const', 'continue',
  'debug', 'default', 'delegate', 'deprecated', 'do', 'else', 'enum', 'export', 'extern', 'false', 'final', 'finally',
  'for', 'foreach', 'foreach_reverse', 'function', 'goto', 'if', 'immutable', 'import', 'in', 'inout', 'interface',
  'invariant', 'is', 'lazy', 'macro', 'mixin', 'module', 'new', 'nothrow', 'null', 'out', 'override', 'package',
  'pragma', 'private', 'protected', 'public', 'pure', 'ref', 'return', 'scope', 'shared', 'static', 'struct', 'super',
  'switch', 'synchronized', 'template', 'this', 'throw', 'true', 'try', 'typeid', 'typeof', 'union', 'unittest',
  'version', 'while', 'with', '__gshared', '__parameters', '__rvalue', '__traits', '__vector',
] as const;

/** Each comes before its own prefixes, so the first that matches is the longest. */
// prettier-ignore
export const PUNCTUATION = [
  '(', ')', '[', ']', '{', '}', ',', ';', ':', '?', '$', '@', '...', '..', '.', '==', '=>', '=', '!=', '!',
  '<<=', '<<', '<=', '<', '>>>=', '>>>', '>>=', '>>', '>=', '>', '++', '+=', '+', '--', '-=', '-', '*=', '*', '/=', '/',
  '%=', '%', '&&', '&=', '&', '||', '|=', '|', '^^=', '^^', '^=', '^', '~=', '~',
] as const;

export type TokenKind =
  | (typeof OTHER_WORDS)[number]
  | (typeof PUNCTUATION)[number]
  | 'identifier'
  | 'basic-type'
  | 'special-word'
  | 'integer'
  | 'float'
  | 'character'
  | 'string'
  | 'interpolation'
  | 'invalid'
  | 'end';

export const KEYWORDS: ReadonlyMap<string, TokenKind> = new Map<string, TokenKind>([
  ...BASIC_TYPE_WORDS.map((word) => [word, 'basic-type'] as const),
  ...SPECIAL_WORDS.map((word) => [word, 'special-word'] as const),
  ...OTHER_WORDS.map((word) => [word, word] as const),
  ['__EOF__', 'end'],
]);
