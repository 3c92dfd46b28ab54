import type { Diagnostic } from '../../core/diagnostics';
import { overlaps, type Span } from '../../text/span';
import type { Steps } from '../../workspace/steps';
import type { Document, Workspace } from '../../workspace/workspace';
import type { Action, ActionProvider, Outcome } from './action';
import { createExtension } from './create-extension';
import { implementMissing } from './implement-missing';
import { toDotCall } from './to-dot-call';
import { toExtension } from './to-extension';
import { toFunctionCall } from './to-function-call';
import { toPlainFunction } from './to-plain-function';
import { writeOverride } from './write-override';

export interface OfferedAction extends Action {
  readonly kind: ActionProvider['kind'];
  /** The diagnostic that it fixes. */
  readonly fixes?: Diagnostic;
}

const PROVIDERS = [
  createExtension,
  implementMissing,
  toDotCall,
  toFunctionCall,
  toExtension,
  toPlainFunction,
  writeOverride,
];

export function* actionsAt(workspace: Workspace, document: Document, span: Span): Steps<OfferedAction[]> {
  const diagnostics = (yield* workspace.check(document.path)).filter((diagnostic) => overlaps(diagnostic, span));
  const fixes = diagnostics.flatMap((diagnostic) =>
    (diagnostic.fixes?.() ?? []).map((fix): OfferedAction => ({
      kind: 'quickfix',
      title: fix.title,
      outcome: fix,
      fixes: diagnostic,
    })),
  );
  const context = { workspace, document, offset: span.start };
  return [
    ...fixes,
    ...PROVIDERS.flatMap(({ kind, actions }) => actions(context).map((action) => ({ ...action, kind }))),
  ];
}

export function* settle({ outcome }: Action): Steps<Outcome> {
  const result = typeof outcome === 'function' ? outcome() : outcome;
  return Symbol.iterator in result ? yield* result : result;
}
