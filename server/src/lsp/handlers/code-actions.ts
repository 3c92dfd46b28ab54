import {
  CodeActionTriggerKind,
  type CodeAction,
  type CodeActionParams,
  type Range,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { actionsAt, settle, type OfferedAction } from '../../features/actions/index';
import type { Steps } from '../../workspace/steps';
import type { Document } from '../../workspace/workspace';
import { toProtocolDiagnostic } from '../diagnostics';
import { refuse, type Session } from '../session';

/** What finds an action again when the client resolves it. */
interface ActionData {
  readonly uri: string;
  readonly range: Range;
  readonly version: number | undefined;
}

export function serveCodeActions(session: Session): ServerCapabilities {
  const { connection, convert, workspace } = session;
  const support = session.client.capabilities.textDocument?.codeAction;
  // An action that edits cannot be put as a bare command, which is all that older clients take.
  if (!support?.codeActionLiteralSupport) {
    connection.onCodeAction(session.request(() => []));
    return {};
  }
  const resolves = support.dataSupport && support.resolveSupport?.properties.includes('edit');

  function* toAction(
    { path }: Document,
    action: OfferedAction,
    { textDocument, range, context }: CodeActionParams,
  ): Steps<CodeAction | undefined> {
    const { title, kind, fixes } = action;
    const base = { title, kind, diagnostics: fixes && [toProtocolDiagnostic(session, path, fixes)] };
    if (resolves && typeof action.outcome === 'function') {
      return {
        ...base,
        data: { uri: textDocument.uri, range, version: session.versions.get(path) } satisfies ActionData,
      };
    }
    const outcome = yield* settle(action);
    if (!('refused' in outcome)) return { ...base, edit: session.workspaceEdit(outcome.edits) };
    const explains = support?.disabledSupport && context.triggerKind !== CodeActionTriggerKind.Automatic;
    return explains ? { ...base, disabled: { reason: outcome.refused } } : undefined;
  }

  connection.onCodeAction(
    session.onDocument(function* (document, params) {
      const isWanted = ({ kind }: OfferedAction): boolean =>
        params.context.only?.some((only) => `${kind}.`.startsWith(only && `${only}.`)) ?? true;
      const actions: CodeAction[] = [];
      for (const offered of yield* actionsAt(workspace, document, convert.span(document.path, params.range))) {
        const action = isWanted(offered) ? yield* toAction(document, offered, params) : undefined;
        if (action) actions.push(action);
      }
      return actions;
    }),
  );

  connection.onCodeActionResolve(
    session.request(function* (action) {
      const data = action.data as ActionData | undefined;
      if (!data) return action;
      const document = workspace.document(session.uris.toPath(data.uri));
      const isCurrent = document && session.versions.get(document.path) === data.version;
      const offers = isCurrent ? yield* actionsAt(workspace, document, convert.span(document.path, data.range)) : [];
      const offered =
        offers.find(({ title }) => title === action.title) ??
        refuse('The text has changed since this action was offered.');
      const outcome = yield* settle(offered);
      return 'refused' in outcome ? refuse(outcome.refused) : { ...action, edit: session.workspaceEdit(outcome.edits) };
    }),
  );

  return { codeActionProvider: { codeActionKinds: ['quickfix', 'refactor.rewrite'], resolveProvider: true } };
}
