// Function Pad(text Extends String)   →   Function Pad(text:String)
// name.Pad()                          →   Pad(name)
import type { Refusal } from '../../core/rewrites';
import { symbolKey } from '../../core/symbols';
import { applyEdits, placeMover, type FileEdit } from '../../text/edits';
import { editsBetween } from '../../text/text-change';
import type { Steps } from '../../workspace/steps';
import type { Workspace } from '../../workspace/workspace';
import { describePlace, whyUnsafe } from '../edit-safety';
import { findName, searchablePaths } from '../search/name-search';
import type { ActionContext, ActionProvider, Outcome } from './action';

interface Place {
  readonly path: string;
  readonly offset: number;
}

export const toPlainFunction: ActionProvider = {
  kind: 'refactor.rewrite',
  actions(context) {
    const { analysis, path } = context.document;
    const rewrite = analysis.rewrites.toPlainFunction?.(path, context.offset);
    if (!rewrite) return [];
    const outcome = 'refused' in rewrite ? rewrite : (): Steps<Outcome> => convert(context, rewrite.subject);
    return [{ title: 'Convert to plain function', outcome }];
  },
};

function* convert({ workspace, document, offset }: ActionContext, name: string): Steps<Outcome> {
  const { analysis, path } = document;
  const listing = analysis.extensionsIn(path).findLast(({ symbol }) => symbol.span.start <= offset);
  const key = listing && symbolKey(listing.symbol);
  const uses = yield* findName(workspace, searchablePaths(workspace, document), name);
  const dotCalls = uses
    .filter(({ occurrence }) => occurrence.resolution && occurrence.targets.some((target) => symbolKey(target) === key))
    .map((use) => ({ path: use.document.path, offset: use.occurrence.start }));
  const changed = new Set([path, ...dotCalls.map((call) => call.path)]);

  const texts = rewriteAll(workspace, dotCalls, { path, offset }, changed);
  if ('refused' in texts) return texts;
  const edits = [...texts].flatMap(([file, text]) =>
    editsBetween(workspace.files.read(file)?.text ?? '', text).map((edit) => ({ ...edit, path: file })),
  );
  const elsewhere = uses.filter((use) => !changed.has(use.document.path));
  return whyUnsafe(workspace, edits, elsewhere) ?? { edits };
}

/** Rewrites the calls from the inside out, since one can hold another, then the declaration. Returns the new texts. */
function rewriteAll(
  workspace: Workspace,
  calls: readonly Place[],
  declaration: Place,
  paths: ReadonlySet<string>,
): Map<string, string> | Refusal {
  if (calls.length === 0) {
    const rewrite = workspace
      .document(declaration.path)
      ?.analysis.rewrites.toPlainFunction?.(declaration.path, declaration.offset);
    if (!rewrite || 'refused' in rewrite) return rewrite ?? { refused: 'The declaration cannot be rewritten.' };
    const textOf = (path: string): string =>
      applyEdits(workspace.files.read(path)?.text ?? '', path === declaration.path ? rewrite.edits : []);
    return new Map([...paths].map((path) => [path, textOf(path)]));
  }

  const edits: FileEdit[] = [];
  const outer: Place[] = [];
  for (const call of calls) {
    const document = workspace.document(call.path);
    const rewrite = document?.analysis.rewrites.toFunctionCall(call.path, call.offset);
    if (!rewrite || 'refused' in rewrite) {
      const place = document ? describePlace(document, call.offset) : call.path;
      return { refused: `The dot call at ${place} cannot become a function call. ${rewrite?.refused ?? ''}`.trim() };
    }
    const start = Math.min(...rewrite.edits.map((edit) => edit.start));
    const end = Math.max(...rewrite.edits.map((edit) => edit.end));
    const holds = (other: Place): boolean => other.path === call.path && start <= other.offset && other.offset < end;
    if (calls.some((other) => other !== call && holds(other))) outer.push(call);
    else edits.push(...rewrite.edits);
  }
  if (edits.length === 0) return { refused: 'The dot calls hold each other, and cannot be rewritten one by one.' };
  const moveOffset = placeMover(edits);
  const move = ({ path, offset }: Place): Place => ({ path, offset: moveOffset(path, offset) });
  return workspace.speculate(edits, () => rewriteAll(workspace, outer.map(move), move(declaration), paths));
}
