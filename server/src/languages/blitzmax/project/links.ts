import type { Host } from '../../../core/host';
import type { TextChange } from '../../../text/text-change';
import { lineEnd, lineStart } from '../syntax/characters';
import { findQuotedFile, isSourcePath } from './file-lookup';

/** What a file says about other files, read without parsing it, so that a whole workspace can be surveyed at once. */
export interface Links {
  readonly includes: readonly string[];
  readonly imports: readonly string[];
  /** Whether a `?` line comes before one of those, and so may switch it off. */
  readonly branches: boolean;
  /** One for each `?` branch that has a Framework. Module names are in lower case. */
  readonly frameworks: readonly string[];
  /** What its `Module` line says. */
  readonly module: string | undefined;
}

const LINK_LINE = /(?:^|[\n\r;])[ \t]*(rem|end[ \t]*rem|include|import|framework|module)\b[ \t]*("[^"\n\r]*|[\w.]*)/gi;
const LINK_WORD = /\?|(?:rem|include|import|framework|module)\b/i;
const EXTENSION_WORD = /\bextends\b|\{[^{}]*\bextension\b/gi;
const TYPE_HEADER = /^\s*(type|interface|struct)\b[^;]*$/i;

export function scanLinks(host: Host, path: string): Links {
  const text = host.read(path)?.text ?? '';
  const includes: string[] = [];
  const imports: string[] = [];
  const frameworks: string[] = [];
  let module: string | undefined;
  let inRemark = false;
  let end = 0;
  for (const match of text.matchAll(LINK_LINE)) {
    if (match[0][0] === ';' && followsQuote(text, match.index)) continue;
    const word = match[1].toLowerCase();
    const operand = match[2];
    if (word.endsWith('rem')) inRemark = word === 'rem';
    else if (inRemark) continue;
    else if (word === 'framework') frameworks.push(operand.toLowerCase());
    else if (word === 'module') module ??= operand.toLowerCase();
    else if (operand[0] === '"' && (word === 'include' || isSourcePath(operand))) {
      const found = findQuotedFile(host, path, operand.slice(1));
      if (found) (word === 'include' ? includes : imports).push(found.path);
      end = match.index;
    }
  }
  const branches = /^[ \t]*\?/m.test(text.slice(0, end));
  return { includes, imports, branches, frameworks, module };
}

/** False only for an edit that certainly leaves a file's links as they were. */
export function mayChangeLinks(before: string, after: string, { start, oldEnd, newEnd }: TextChange): boolean {
  const touchedLines = (text: string, end: number): string => text.slice(lineStart(text, start), lineEnd(text, end));
  return LINK_WORD.test(touchedLines(before, oldEnd)) || LINK_WORD.test(touchedLines(after, newEnd));
}

/** Whether an offset lies in a line's comment or in a string. */
function followsQuote(text: string, offset: number): boolean {
  const before = text.slice(lineStart(text, offset), offset);
  return /["']/.test(before.replace(/"[^"]*"/g, ''));
}

/** False only for a text that certainly declares no extension. */
export function mayDeclareExtensions(text: string): boolean {
  for (const { index } of text.matchAll(EXTENSION_WORD)) {
    if (!TYPE_HEADER.test(text.slice(lineStart(text, index), index))) return true;
  }
  return false;
}
