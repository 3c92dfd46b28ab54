import type { Literal } from './ast';

const INTEGER_LIMITS = { int: 2n ** 31n, uint: 2n ** 32n, long: 2n ** 63n };
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([0-7]{1,3})|(.))/gs;
const NAMED_ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const MAX_CODE_POINT = 0x10ffff;

/** Undefined for hex strings, and for strings with named entities or in several pieces. */
export function stringValue({ literal, text }: Literal): string | undefined {
  if (literal !== 'string') return undefined;
  const bare = text.replace(/[cwd]$/, '');
  if (bare.startsWith('"')) return isOnePiece(bare) ? unescape(bare.slice(1, -1)) : undefined;
  if (bare.startsWith('q{')) return bare.slice(2, -1);
  if (bare.startsWith('q"')) return /^q"(\w+)\r?\n(.*)\1"$/s.exec(bare)?.[2] ?? bare.slice(3, -2);
  return (/^`([^`]*)`$/.exec(bare) ?? /^r"([^"]*)"$/.exec(bare))?.[1];
}

/** The value of an integer, or the code of a character. */
export function integerValue({ literal, text }: Literal): bigint | undefined {
  if (literal === 'character') {
    const code = unescape(text.slice(1, -1))?.codePointAt(0);
    return code === undefined ? undefined : BigInt(code);
  }
  const digits = text.replace(/_|[uUL]+$/g, '');
  return literal === 'integer' && /^(\d+|0x[\da-f]+|0b[01]+)$/i.test(digits) ? BigInt(digits) : undefined;
}

/** The name of a literal's type: a basic type, `string`, `wstring` or `dstring`. */
export function literalTypeName(node: Literal): string {
  const { text } = node;
  switch (node.literal) {
    case 'string':
      return text.endsWith('w') ? 'wstring' : text.endsWith('d') ? 'dstring' : 'string';
    case 'float': {
      const size = /[fF]i?$/.test(text) ? 'float' : /Li?$/.test(text) ? 'real' : 'double';
      return text.endsWith('i') ? `i${size}` : size;
    }
    case 'character': {
      if (/^'\\[U&]/.test(text)) return 'dchar';
      if (text.startsWith("'\\")) return text[2] === 'u' ? 'wchar' : 'char';
      const code = text.codePointAt(1) ?? 0;
      return code < 0x80 ? 'char' : code < 0xfffe ? 'wchar' : 'dchar';
    }
    case 'integer':
      return integerTypeName(text, integerValue(node) ?? 0n);
  }
}

function integerTypeName(text: string, value: bigint): string {
  const isLong = text.includes('L') || value >= INTEGER_LIMITS.uint;
  if (/u/i.test(text) || value >= INTEGER_LIMITS.long) return isLong ? 'ulong' : 'uint';
  if (isLong) return 'long';
  if (value < INTEGER_LIMITS.int) return 'int';
  return /^0[xb]/i.test(text) ? 'uint' : 'long';
}

function isOnePiece(quoted: string): boolean {
  const plain = quoted.replace(/\\./gs, '');
  return plain.indexOf('"', 1) === plain.length - 1;
}

function unescape(text: string): string | undefined {
  if (/\\&\w+;/.test(text)) return undefined;
  return text.replace(ESCAPE, (_, byte?: string, unit?: string, point?: string, octal?: string, letter?: string) => {
    if (letter !== undefined) return NAMED_ESCAPES[letter] ?? letter;
    const code = octal === undefined ? parseInt(byte ?? unit ?? point ?? '', 16) : parseInt(octal, 8);
    return String.fromCodePoint(Math.min(code, MAX_CODE_POINT));
  });
}
