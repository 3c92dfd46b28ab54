// Function Pad(text:String, width:Int)   →   Function Pad(text Extends String, width:Int)
import type { Rewrite } from '../../core/rewrites';
import type { Steps } from '../../workspace/steps';
import { whyUnsafe } from '../edit-safety';
import { findName, searchablePaths } from '../search/name-search';
import type { ActionContext, ActionProvider, Outcome } from './action';

export const toExtension: ActionProvider = {
  kind: 'refactor.rewrite',
  actions(context) {
    const { analysis, path } = context.document;
    const rewrite = analysis.rewrites.toExtension?.(path, context.offset);
    if (!rewrite) return [];
    const outcome = 'refused' in rewrite ? rewrite : (): Steps<Outcome> => confirm(context, rewrite);
    return [{ title: 'Convert to extension method', outcome }];
  },
};

/** The new extension could clash with a method, or take over a dot call, anywhere its name is used. */
function* confirm({ workspace, document }: ActionContext, rewrite: Rewrite): Steps<Outcome> {
  const uses = yield* findName(workspace, searchablePaths(workspace, document), rewrite.subject);
  return whyUnsafe(workspace, rewrite.edits, uses) ?? rewrite;
}
