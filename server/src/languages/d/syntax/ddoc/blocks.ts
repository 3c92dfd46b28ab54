// Turns the text of a ddoc comment into blocks.
import type { DocBlock } from '../../../../core/symbols';
import { expandMacros } from './macros';

/** Holds a code block's place while macros, which may span it, are expanded. No source file can contain it. */
const CODE_MARK = '\0';
const FENCE = /^\s*(-{3,}|`{3,}|~{3,})\s*\w*\s*$/;
const SECTION = /^\s*([A-Z]\w*):(?!\/\/)\s*(.*)$/;
const HEADING = /^\s*#{1,6}\s+(.*)$/;
const ITEM = /^\s*(?:[-*+]|\d+\.)\s+(.*)$/;
const PARAMETER = /^\s*(\w+)\s*=\s*(.*)$/;
const HIDDEN_SECTIONS: ReadonlySet<string> = new Set(['Macros', 'Source']);

export function ddocBlocks(comment: string): DocBlock[] {
  const { prose, code } = separateCode(comment);
  const blocks: DocBlock[] = [];
  let section = '';
  let open: DocBlock | undefined;
  const begin = (kind?: DocBlock['kind'], text = ''): void => {
    if (open?.text && !HIDDEN_SECTIONS.has(section)) blocks.push(open);
    open = kind && { kind, text };
  };
  const addWhole = (kind: DocBlock['kind'], text: string): void => {
    begin(kind, text);
    begin();
  };

  for (const line of expandMacros(prose).split('\n')) {
    const text = line.trim().replace(/\s+/g, ' ');
    const [, sectionName, firstWords] = SECTION.exec(text) ?? [];
    const [, heading] = HEADING.exec(text) ?? [];
    const [, parameter, meaning] = (section === 'Params' && PARAMETER.exec(text)) || [];
    const [, item] = ITEM.exec(text) ?? [];
    if (text.includes(CODE_MARK)) addWhole('code', code.shift() ?? '');
    else if (sectionName) {
      begin();
      section = sectionName;
      addWhole('heading', sectionName === 'Params' ? 'Parameters' : sectionName.replaceAll('_', ' '));
      const [, name, rest] = (section === 'Params' && PARAMETER.exec(firstWords)) || [];
      if (name) begin('item', parameterItem(name, rest));
      else begin('paragraph', firstWords);
    } else if (heading) addWhole('heading', heading);
    else if (parameter) begin('item', parameterItem(parameter, meaning));
    else if (item) begin('item', item);
    else if (!text) begin();
    else if (open) open = { kind: open.kind, text: `${open.text} ${text}`.trimStart().replace('  ', ' ') };
    else begin('paragraph', text);
  }
  begin();
  return blocks;
}

export function parameterItem(name: string, meaning: string): string {
  return `\`${name}\`: ${meaning}`;
}

/** Lines without the indentation that they share. */
export function dedent(lines: readonly string[]): string {
  const indentation = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines
    .map((line) => line.slice(indentation).trimEnd())
    .join('\n')
    .replace(/^\n+/, '')
    .trimEnd();
}

function separateCode(comment: string): { prose: string; code: string[] } {
  const prose: string[] = [];
  const code: string[][] = [];
  let fence: string | undefined;
  for (const line of comment.split('\n')) {
    const mark = FENCE.exec(line)?.[1][0];
    if (fence === undefined && mark) {
      fence = mark;
      code.push([]);
      prose.push(CODE_MARK);
    } else if (fence === undefined) prose.push(line);
    else if (mark === fence) fence = undefined;
    else code[code.length - 1].push(line);
  }
  return { prose: prose.join('\n'), code: code.map(dedent) };
}
