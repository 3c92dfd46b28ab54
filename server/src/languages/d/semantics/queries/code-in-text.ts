import type { Occurrence } from '../../../../core/occurrences';
import type { Node } from '../../syntax/ast';
import type { DModule } from '../model/module';

const WORD_END = /^[\p{L}\p{N}_]*/u;
const WORD_START = /[\p{L}\p{N}_]*$/u;
const LONGEST_WORD = 256;

/** A word in a string that is, or may be, compiled as code. It means nothing to Graft, and a rename has to say so. */
export function wordInCodeText({ tree }: DModule, offset: number): Occurrence | undefined {
  const path = tree.pathAt(offset);
  const { text } = tree.file;
  const leaf = path.at(-1);
  const isText = leaf?.kind === 'Literal' && leaf.literal === 'string';
  if (
    leaf?.kind !== 'Asm' &&
    !(isText && (leaf.text.startsWith('q{') || path.some((node, depth) => compilesText(node, path[depth + 1], text))))
  )
    return undefined;
  const start = offset - (WORD_START.exec(text.slice(Math.max(0, offset - LONGEST_WORD), offset))?.[0].length ?? 0);
  const end = offset + (WORD_END.exec(text.slice(offset, offset + LONGEST_WORD))?.[0].length ?? 0);
  return start < end ? { start, end, role: 'read', targets: [] } : undefined;
}

function compilesText(node: Node, child: Node | undefined, text: string): boolean {
  if (node.kind === 'MixinDeclaration' || (node.kind === 'Intrinsic' && node.keyword === 'mixin')) return true;
  if (node.kind === 'TemplateInstance' || node.kind === 'Traits') return child?.kind === 'Literal';
  // A constant or a function that a mixin in this file names.
  const name = node.kind === 'Variable' || node.kind === 'Function' ? node.name.text : '';
  return /^\w+$/.test(name) && new RegExp(`\\bmixin\\s*\\(\\s*${name}\\b`).test(text);
}
