import type { FileEdit } from '../../../text/edits';
import { layoutOf } from '../../../text/layout';
import { parentPath, relativePath } from '../../../text/paths';
import type { Part } from '../project/unit';
import { moduleOf } from './full-names';
import type { BlitzSymbol } from './symbols';
import type { View } from './view';

const MODE_OR_REMARK = /^[ \t]*(?:((?:super)?strict)|(rem)|end[ \t]*rem)\b/gim;

/** The line that makes a symbol visible. Undefined when the file's path cannot be written in quotes. */
export function importLine(symbol: BlitzSymbol, view: View): string | undefined {
  const module = moduleOf(symbol.file);
  if (module && !view.sharesModuleWith(symbol.unit) && view.program.project.modules.find(module))
    return `Import ${module}`;
  const path = relativePath(parentPath(view.unit.path), symbol.unit.path);
  return /["~\\\r\n]/.test(path) ? undefined : `Import "${path}"`;
}

function endOfModeWord(text: string): number | undefined {
  let inRemark = false;
  for (const match of text.matchAll(MODE_OR_REMARK)) {
    if (!match[1]) inRemark = match[2] !== undefined;
    else if (!inRemark) return match.index + match[0].length;
  }
  return undefined;
}

/** The end of the last header line that no `?` governs. */
function endOfHeader(part: Part): number | undefined {
  const { directives, tree, source } = part.file;
  const last = directives.findLast(
    ({ keyword, start }) => keyword !== 'include' && part.conditionsAt(start).length === 0,
  );
  const end = last?.end ?? (tree.mode && endOfModeWord(tree.text));
  if (end === undefined) return undefined;
  const lineEnd = source.lines.endOf(source.lines.lineOf(end));
  return /^\s*;\s*[^\s']/.test(tree.text.slice(end, lineEnd)) ? end : lineEnd;
}

/** Adds the Import for a symbol. It goes into the unit's main file, since an included file cannot import. */
export function importEdit(symbol: BlitzSymbol, view: View): FileEdit | undefined {
  const line = importLine(symbol, view);
  if (line === undefined) return undefined;
  const [main] = view.unit.parts;
  const { newline } = layoutOf(main.file.source, '\t');
  const end = endOfHeader(main);
  return {
    path: main.path,
    start: end ?? 0,
    end: end ?? 0,
    newText: end === undefined ? line + newline : newline + line,
  };
}

/** What the workspace and the installed modules declare under a name, and an Import would make visible. */
export function importableNamed(key: string, view: View): BlitzSymbol[] {
  const { program } = view;
  const { project, host } = program;
  if (!/^\w+$/.test(key)) return [];
  const declaration = new RegExp(`(?:function|type|interface|struct|enum|global|const|,)[ \\t]*${key}\\b`, 'i');
  for (const path of project.survey.files(() => true)) {
    if (declaration.test(host.read(path)?.text ?? '')) project.partOf(path);
  }
  return view.sort(program.globals.named(key).filter((symbol) => view.couldImport(symbol)));
}
