import type { DocBlock } from '../core/symbols';

/** A plain string is text. Nothing that a user wrote can become markup, because only the renderer writes any. */
export type Inline = string | { readonly code: string } | { readonly strong: string };

export type Block =
  | { readonly kind: 'paragraph' | 'item'; readonly parts: readonly Inline[] }
  | { readonly kind: 'code'; readonly language: string; readonly text: string }
  | { readonly kind: 'rule' };

export type RichText = readonly Block[];

export const paragraph = (...parts: Inline[]): Block => ({ kind: 'paragraph', parts });

export function fromDocumentation(blocks: readonly DocBlock[], language: string): Block[] {
  return blocks.map(({ kind, text }) => {
    if (kind === 'code') return { kind, language, text };
    if (kind === 'heading') return paragraph({ strong: text });
    return { kind, parts: text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? { code: part } : part)) };
  });
}

export function toPlainText(text: RichText): string {
  const plain = (part: Inline): string => (typeof part === 'string' ? part : 'code' in part ? part.code : part.strong);
  return render(text, (block) => {
    if (block.kind === 'rule') return '---';
    return block.kind === 'code' ? block.text : (block.kind === 'item' ? '- ' : '') + block.parts.map(plain).join('');
  });
}

export function toMarkdown(text: RichText): string {
  return render(text, (block) => {
    if (block.kind === 'rule') return '---';
    if (block.kind === 'code') {
      const fence = backticksFor(block.text, 3);
      return `${fence}${block.language}\n${block.text}\n${fence}`;
    }
    const line = block.parts.map(inlineMarkdown).join('').replaceAll('\0\0', ' ').replaceAll('\0', '').trim();
    // At the start of a line these would open a list or a rule.
    const safe = line.replace(/^(\d*)([-+=.)])/, (_, digits: string, mark: string) => `${digits}\\${mark}`);
    return block.kind === 'item' ? `- ${safe}` : safe;
  });
}

function render(text: RichText, renderBlock: (block: Block) => string): string {
  const gapBefore = (index: number): string =>
    index === 0 ? '' : text[index].kind === 'item' && text[index - 1].kind === 'item' ? '\n' : '\n\n';
  return text.map((block, index) => gapBefore(index) + renderBlock(block)).join('');
}

/** A code span is marked off with NUL, so that two in a row can be kept from running their backticks together. */
function inlineMarkdown(part: Inline): string {
  if (typeof part === 'string') return escapeMarkdown(part);
  if ('strong' in part) return `**${escapeMarkdown(part.strong.trim())}**`;
  const code = oneLine(part.code);
  const fence = backticksFor(code, 1);
  const padding = code.includes('`') ? ' ' : '';
  return code.trim() === '' ? '' : `\0${fence}${padding}${code}${padding}${fence}\0`;
}

function escapeMarkdown(text: string): string {
  return oneLine(text).replace(/[\\`*[\]<>&~|#]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&');
}

const oneLine = (text: string): string => text.replace(/[\s\0]+/g, ' ');

/** More backticks than the code has in a row, so that it cannot close its own fence. */
function backticksFor(code: string, least: number): string {
  return '`'.repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
