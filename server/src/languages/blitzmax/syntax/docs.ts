// Turns the bbdoc block or the comment before a declaration into plain text.
import type { DocBlock } from '../../../core/symbols';
import { lineEnd, lineStart } from './characters';

const END_REM = /^\s*end\s*rem/i;
const REM = /^\s*rem\b/i;
const TAG = /^(bbdoc|about|returns|param|keyword):\s*(.*)$/i;
/** Lines that may stand between a declaration and its documentation. */
const PREAMBLE = /^\s*(\?.*|(public|private|protected|internal)\s*)$/i;

/** `start` is anywhere on the declaration's first line. */
export function documentationBefore(text: string, start: number): DocBlock[] {
  const comments: string[] = [];
  let blankLines = 0;
  const lines = linesBefore(text, start);
  for (let line = lines(); line !== undefined; line = lines()) {
    if (/^\s*'/.test(line) && blankLines === 0) comments.push(line.replace(/^\s*'+ ?/, ''));
    else if (comments.length > 0 && !END_REM.test(line)) break;
    else if (END_REM.test(line)) {
      const block = remBlock(lines);
      if (block.some((blockLine) => TAG.test(blockLine.trim()))) return toBlocks(block, true);
      if (comments.length === 0 && blankLines === 0 && !looksLikeCode(block)) return toBlocks(block, false);
      break;
    } else if (line.trim() === '') blankLines++;
    else if (!PREAMBLE.test(line)) break;
  }
  return toBlocks(comments.length > 0 ? comments.reverse() : trailingComment(text, start), false);
}

/** Gives one more line on each call, going up. */
function linesBefore(text: string, offset: number): () => string | undefined {
  let start = lineStart(text, offset);
  return () => {
    if (start === 0) return undefined;
    const end = text.startsWith('\r\n', start - 2) ? start - 2 : start - 1;
    start = lineStart(text, end);
    return text.slice(start, end);
  };
}

function remBlock(lines: () => string | undefined): string[] {
  const block: string[] = [];
  let line = lines();
  for (; line !== undefined && !REM.test(line); line = lines()) block.push(line);
  block.push(line?.replace(REM, '') ?? '');
  return block.reverse();
}

/** `Rem` is also how people switch code off. */
function looksLikeCode(lines: readonly string[]): boolean {
  return lines.some((line) =>
    /^\s*(end\s*(function|method|type|if)\b|(field|global|local|const)\s+\w+\s*:)/i.test(line),
  );
}

function trailingComment(text: string, start: number): string[] {
  const code = text.slice(start, lineEnd(text, start)).replace(/"[^"]*"/g, (string) => string.replaceAll("'", '\0'));
  const at = code.indexOf("'");
  return at < 0 ? [] : [code.slice(at + 1).replaceAll('\0', "'")];
}

function toBlocks(lines: readonly string[], isBbdoc: boolean): DocBlock[] {
  const blocks: { kind: DocBlock['kind']; text: string }[] = [];
  let continues = false;
  let code: string[] | undefined;
  const add = (kind: DocBlock['kind'], text: string): void => {
    blocks.push({ kind, text });
    continues = kind !== 'heading' && kind !== 'code';
  };
  for (const original of lines) {
    const line = original.trim();
    if (/^(```\w*|\{\{|\}\}|<\/?pre>)$/i.test(line)) {
      if (code) add('code', unindent(code));
      code = code ? undefined : [];
      continue;
    }
    if (code) {
      code.push(original);
      continue;
    }
    const [, tag, tagged] = (isBbdoc && TAG.exec(line)) || [];
    const [, marker, marked] = /^([-*]|#{1,6}|\+{1,3})\s+(\w.*|[#@`].*)$/.exec(line) ?? [];
    if (tag?.toLowerCase() === 'keyword' || !/[\p{L}\p{N}]/u.test(line)) continues = false;
    else if (tag?.toLowerCase() === 'returns') add('paragraph', `Returns: ${tagged}`);
    else if (tag) add(tag.toLowerCase() === 'param' ? 'item' : 'paragraph', tagged);
    else if (marker) add(/[-*]/.test(marker) ? 'item' : 'heading', marked);
    else if (continues) blocks[blocks.length - 1].text += ` ${line}`;
    else add('paragraph', line);
  }
  if (code) add('code', unindent(code));
  return blocks
    .map(({ kind, text }) => ({ kind, text: kind === 'code' ? text : (isBbdoc ? withoutMarkup(text) : text).trim() }))
    .filter((block) => block.text !== '');
}

function unindent(lines: readonly string[]): string {
  const depth = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => line.slice(depth)).join('\n');
}

/** `#Name` refers to a declaration and `@name` to a parameter; `@{...}` and `%{...}` are emphasis. */
function withoutMarkup(text: string): string {
  return text
    .replace(/<\/?(?:b|i|p|br|em|strong|tt|code|ul|ol|li|table|tr|td|th|div|font|a)\b[^<>]*>/gi, '')
    .replace(/[@%]\{([^{}]*)\}/g, '$1')
    .replace(/`[^`]*`|(?<![\w&])[#@]([a-z_]\w*(?:\.[a-z_]\w*)*)/gi, (whole, name?: string) =>
      name ? `\`${name}\`` : whole,
    );
}
