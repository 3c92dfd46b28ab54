import { Buffer } from 'node:buffer';
import type { Diagnostic } from '../../core/diagnostics';
import { applyEdits, type TextEdit } from '../../text/edits';
import { encode } from '../../text/encoding';
import { baseName, isInside, parentPath, relativePath } from '../../text/paths';
import type { Document, Workspace } from '../../workspace/workspace';
import { asReachedFrom, gatherFolder, type Contents } from './gather';
import { folderLayout, type Layout } from './layout';
import { lowerDocument } from './lowered-text';
import type { Blocker, Mirror, MirrorFile } from './mirror';

/** The plain-language mirror of everything in a folder. */
export function mirrorOfFolder(workspace: Workspace, folder: string, output: string): Mirror {
  const contents = gatherFolder(workspace, folder, output);
  return planMirror(workspace, contents, folderLayout(folder, contents.keys()));
}

/** With `main`, the mirror is of that program alone. */
export function planMirror(workspace: Workspace, contents: Contents, layout: Layout, main?: Document): Mirror {
  const files: MirrorFile[] = [];
  // By real path: a file that is reached by two routes is reported once.
  const blocked = new Map<string, readonly Diagnostic[]>();
  for (const [original, document] of contents) {
    const name = layout(original);
    if (!document) {
      files.push({ name, original, edits: [], bytes: undefined });
      continue;
    }
    const lowered = lowerDocument(document, main);
    const moved = followMoves(original, document, contents, layout);
    const edits = [...lowered.edits, ...moved.edits];
    const blockers = [...lowered.blockers, ...moved.blockers];
    if (edits.length > 0 && !survivesEncoding(workspace, document)) blockers.push(damagedText(document));
    if (blockers.length > 0) blocked.set(document.path, blockers);
    const { text, encoding } = document.file;
    const isRewritten = edits.length > 0 && blockers.length === 0;
    files.push({ name, original, edits, bytes: isRewritten ? encode(applyEdits(text, edits), encoding) : undefined });
  }
  const blockers = [...blocked].flatMap(([path, list]) => list.map((diagnostic): Blocker => ({ path, diagnostic })));
  return { files, blockers };
}

/** Rewrites the paths that would no longer lead to their files in the mirror. */
function followMoves(
  path: string,
  document: Document,
  contents: Contents,
  layout: Layout,
): { edits: TextEdit[]; blockers: Diagnostic[] } {
  const edits: TextEdit[] = [];
  const blockers: Diagnostic[] = [];
  for (const { start, end, base, target, respell } of document.analysis.lowering.pathReferences?.(document.path) ??
    []) {
    const from = base === undefined ? parentPath(path) : asReachedFrom(path, document, base);
    const to = base === undefined ? target : asReachedFrom(path, document, target);
    const needed = relativePath(`/${layout(from)}`, `/${layout(to)}`);
    if (base !== undefined && needed === relativePath(from, to)) continue;
    if (!isMirrored(to, contents)) continue;
    if (respell) edits.push({ start, end, newText: respell(needed) });
    else {
      const message = `${to} lies outside the lowered folder, and the program knows it by this path. Lower a folder that holds both files.`;
      blockers.push({ code: 'cannot-lower', start, end, message });
    }
  }
  return { edits, blockers };
}

/** A pattern such as `include/*.h` names a folder. */
function isMirrored(path: string, contents: Contents): boolean {
  if (!baseName(path).includes('*')) return contents.has(path);
  return [...contents.keys()].some((file) => isInside(parentPath(path), file));
}

/** Bytes that are not valid in the file's own encoding would be lost in a rewritten file. */
function survivesEncoding({ files }: Workspace, { path, file }: Document): boolean {
  if (file.encoding === 'utf8' || file.encoding === 'latin1') return true;
  return Buffer.compare(encode(file.text, file.encoding), files.disk.readBytes(path)) === 0;
}

function damagedText({ file }: Document): Diagnostic {
  const start = Math.max(0, file.text.indexOf('\ufffd'));
  const message = 'This file holds bytes that are not valid in the encoding that its byte-order mark names.';
  return { code: 'cannot-lower', start, end: start, message };
}
