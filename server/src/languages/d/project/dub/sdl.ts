// The part of SDLang that dub recipes use.

export interface Tag {
  readonly name: string;
  readonly values: string[];
  readonly attributes: Map<string, string>;
  readonly children: Tag[];
}

/** A file that cannot be understood, and where. */
export class FormatError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

const TRIVIA = /(?:[ \t]+|\\[ \t]*\r?\n|(?:\/\/|#|--).*|\/\*[^]*?\*\/)*/y;
const TOKEN = /"(?:[^"\\\n]|\\\r?[^])*"|`[^`]*`|[\r\n;{}=]|[^\s;{}="`]+/y;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

export function parseSdl(text: string): Tag[] {
  const root = newTag('');
  const open = [root];
  let tag: Tag | undefined;
  let attribute: string | undefined;
  for (const { token, offset } of tokensOf(text)) {
    if (/^[\r\n;]$/.test(token)) tag = attribute = undefined;
    else if (token === '{') {
      if (!tag) throw new FormatError("a '{' must stand on the line of its tag", offset);
      open.push(tag);
      tag = undefined;
    } else if (token === '}') {
      if (open.pop() === root) throw new FormatError("this '}' closes nothing", offset);
      tag = undefined;
    } else if (!tag) open[open.length - 1].children.push((tag = newTag(token)));
    else if (token === '=') attribute = tag.values.pop();
    else if (attribute === undefined) tag.values.push(unquote(token));
    else {
      tag.attributes.set(attribute, unquote(token));
      attribute = undefined;
    }
  }
  if (open.length > 1) throw new FormatError("a '{' is never closed", text.length);
  return root.children;
}

function newTag(name: string): Tag {
  return { name, values: [], attributes: new Map(), children: [] };
}

function* tokensOf(text: string): Iterable<{ token: string; offset: number }> {
  for (let offset = 0; ;) {
    TRIVIA.lastIndex = offset;
    TRIVIA.test(text);
    offset = TOKEN.lastIndex = TRIVIA.lastIndex;
    if (offset === text.length) return;
    const token = TOKEN.exec(text)?.[0];
    if (token === undefined) throw new FormatError('a string is never closed', offset);
    yield { token, offset };
    offset += token.length;
  }
}

function unquote(token: string): string {
  if (token.startsWith('`')) return token.slice(1, -1);
  if (!token.startsWith('"')) return token;
  return token.slice(1, -1).replace(/\\(?:\r?\n\s*|(.))/g, (_, letter = '') => ESCAPES[letter] ?? letter);
}
