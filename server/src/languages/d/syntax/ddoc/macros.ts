// Expands ddoc macros to plain text. Most documentation uses macros that are defined elsewhere, by dlang.org's style
// sheets, so the common ones are known here and any other gives its arguments.

type Expansion = (all: string, parts: readonly string[]) => string;

const code = (text: string): string => (text.trim() ? `\`${text.replaceAll('`', '').trim()}\`` : '');
const paragraph = (text: string): string => `\n\n${text}\n\n`;
const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();
const afterFirst: Expansion = (all, parts) => (parts.length > 1 ? all.slice(all.indexOf(',') + 1).trimStart() : all);

const GROUPS: readonly (readonly [names: string, expansion: Expansion])[] = [
  ['D D_INLINECODE D_PARAM D_KEYWORD D_PSYMBOL LREF MYREF TT CODE', code],
  ['REF REF1', (_, [name, ...module]) => code([...module, name].join('.'))],
  ['MREF', (_, parts) => code(parts.join('.'))],
  ['XREF SUBREF', (_, parts) => code(parts.at(-1) ?? '')],
  ['REF_ALTTEXT MREF_ALTTEXT LREF_ALTTEXT', (_, [text]) => text],
  ['LINK2 HTTP HTTPS WEB LINK_TO DIVC DIVID SPANC RELATIVE_LINK2 BOOKTABLE', afterFirst],
  ['DDSUBLINK DDLINK', (_, parts) => parts.slice(2).join(', ')],
  ['P UL OL DL TABLE BLOCKQUOTE H1 H2 H3 H4 BR', paragraph],
  ['LI TR DT', (all) => `\n- ${oneLine(all)}\n`],
  ['T2', (all, parts) => `\n- ${code(parts[0])}: ${oneLine(afterFirst(all, parts))}\n`],
  ['TD TH TDNW', (all) => `${all} `],
  ['SCRIPT COMMENT DDOC_ANCHOR ADEF', () => ''],
  ['BIGOH', (all) => `O(${all})`],
  ['SUPERSCRIPT', (all) => `^${all}`],
  ['BUGZILLA', (all) => `issue ${all}`],
];
const CHARACTERS = {
  LPAREN: '(',
  RPAREN: ')',
  DOLLAR: '$',
  COMMA: ',',
  COLON: ':',
  LT: '<',
  GT: '>',
  AMP: '&',
  NBSP: ' ',
  NDASH: '–',
  MDASH: '—',
};

const KNOWN: ReadonlyMap<string, Expansion> = new Map([
  ...GROUPS.flatMap(([names, expansion]) => names.split(' ').map((name) => [name, expansion] as const)),
  ...Object.entries(CHARACTERS).map(([name, character]) => [name, () => character] as const),
]);

interface OpenMacro {
  readonly name: string;
  text: string;
  parentheses: number;
}

export function expandMacros(source: string): string {
  const open: OpenMacro[] = [{ name: '', text: '', parentheses: 0 }];
  const close = (): void => {
    const [{ name, text }] = open.splice(-1);
    const parts = text.split(',').map((part) => part.trim());
    open[open.length - 1].text += KNOWN.get(name)?.(text, parts) ?? text;
  };
  for (const [piece, name] of source.matchAll(/`[^`\n]*`|\$\((\w+)[ \t\n]?|[^`$()]+|[^]/g)) {
    const innermost = open[open.length - 1];
    if (name) open.push({ name, text: '', parentheses: 0 });
    else if (piece === ')' && innermost.parentheses === 0 && open.length > 1) close();
    else {
      innermost.parentheses += Number(piece === '(') - Number(piece === ')');
      innermost.text += piece;
    }
  }
  while (open.length > 1) close();
  // An underscore before a word only keeps ddoc from highlighting it.
  return open[0].text.replace(/(`[^`\n]*`)|(?<!\w)_(?=[a-z])/gi, '$1');
}
