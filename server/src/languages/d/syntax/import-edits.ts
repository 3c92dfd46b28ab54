import type { TextEdit } from '../../../text/edits';
import { indentationAt, layoutOf } from '../../../text/layout';
import { Attribute, type Declaration, type ImportDeclaration } from './ast';
import { hasLineBreak, lineEndAfter } from './lexer/characters';
import { commentsAfter } from './lexer/comments';
import type { SyntaxTree } from './syntax-tree';

export const DEFAULT_INDENT = '    ';

/** Adds `import module;` to the imports at the top of a file, in order where they are in order. */
export function importEdit(tree: SyntaxTree, module: string): TextEdit {
  const { file, root } = tree;
  const { newline } = layoutOf(file, DEFAULT_INDENT);
  const line = `import ${module};`;
  const insert = (offset: number, newText: string): TextEdit => ({ start: offset, end: offset, newText });
  const imports = leadingImports(root.members);
  const [first] = imports;
  if (imports.length > 0) {
    const indentation = indentationAt(file, first.start);
    const before = imports.findLast((declaration) => declaration.imports[0].module.text <= module);
    if (before) return insert(endOfLine(file.text, before.end), newline + indentation + line);
    return insert(first.start, line + newline + indentation);
  }
  if (root.declaration) return insert(endOfLine(file.text, root.declaration.end), newline + newline + line);
  // A `#!` line and a dub recipe must stay first.
  const preamble = /^(?:#!.*)?(?:\s*\/\+\s*dub\.[^]*?\+\/)?/.exec(file.text)?.[0].length ?? 0;
  return preamble > 0 ? insert(preamble, newline + line) : insert(0, line + newline + newline);
}

/** The first run of imports, unless a `public:` above would pass a new one on to this module's importers. */
function leadingImports(members: readonly Declaration[]): ImportDeclaration[] {
  const imports: ImportDeclaration[] = [];
  for (const member of members) {
    if (member.kind === 'ImportDeclaration') imports.push(member);
    else if (imports.length > 0 || passesOn(member)) break;
  }
  return imports;
}

function passesOn({ kind, visibility, attributes }: Declaration): boolean {
  return (
    kind === 'AttributeBlock' && ((visibility ?? 'private') !== 'private' || (attributes & Attribute.Static) !== 0)
  );
}

/** Behind a line comment that follows `offset`, so that the comment stays with its code. */
export function endOfLine(text: string, offset: number): number {
  const comment = commentsAfter(text, offset).at(0);
  const trails = comment && !hasLineBreak(text, offset, comment.end) && comment.end === lineEndAfter(text, offset);
  return trails ? comment.end : offset;
}
