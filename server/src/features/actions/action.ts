import type { CallRewrite, Refusal } from '../../core/rewrites';
import type { FileEdit } from '../../text/edits';
import type { Steps } from '../../workspace/steps';
import type { Document, Workspace } from '../../workspace/workspace';
import { whyUnsafe } from '../edit-safety';

export interface ActionContext {
  readonly workspace: Workspace;
  readonly document: Document;
  readonly offset: number;
}

export type Outcome = { readonly edits: readonly FileEdit[] } | Refusal;

export interface Action {
  readonly title: string;
  /** A function where working out the edits, or proving them safe, is too much work for every move of the cursor. */
  readonly outcome: Outcome | (() => Outcome | Steps<Outcome>);
}

export interface ActionProvider {
  readonly kind: 'quickfix' | 'refactor.rewrite';
  actions(context: ActionContext): readonly Action[];
}

/** Offers another form of a call, which must still reach the same function. */
export function callAction(
  { workspace, document }: ActionContext,
  title: string,
  rewrite: CallRewrite | Refusal | undefined,
): Action[] {
  if (!rewrite) return [];
  if ('refused' in rewrite) return [{ title, outcome: rewrite }];
  const outcome = (): Outcome => {
    const occurrence = document.analysis.occurrenceAt(document.path, rewrite.nameBefore);
    const watched = occurrence ? [{ document, occurrence, movesTo: rewrite.nameAfter }] : [];
    return whyUnsafe(workspace, rewrite.edits, watched) ?? rewrite;
  };
  return [{ title, outcome }];
}
