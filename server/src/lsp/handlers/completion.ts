import type { CompletionItem, CompletionList, Range, ServerCapabilities, WorkspaceEdit } from 'vscode-languageserver';
import { completeAt, completionDetails, importEditsOf, type Completion } from '../../features/completion';
import type { FileEdit } from '../../text/edits';
import type { Document } from '../../workspace/workspace';
import { documentation } from '../converter';
import { completionKind } from '../kinds';
import { refuse, type Session } from '../session';

/** The latest list, kept so that an item can be resolved from two numbers. */
interface Offer {
  readonly id: number;
  readonly path: string;
  readonly items: readonly Completion[];
}

/** A completion's own edits stay in its file. Those for another, such as the file that includes it, need a command. */
const EDIT_OTHER_FILES = 'graft.editOtherFiles';

export function serveCompletion(session: Session): ServerCapabilities {
  const { connection, workspace } = session;
  const support = session.client.capabilities.textDocument?.completion;
  const resolvesEdits = support?.completionItem?.resolveSupport?.properties.includes('additionalTextEdits');
  const sharesRange = support?.completionList?.itemDefaults?.includes('editRange');
  const appliesEdits = session.client.capabilities.workspace?.applyEdit;
  let offer: Offer = { id: 0, path: '', items: [] };

  function importing({ path }: Document, edits: readonly FileEdit[]): Partial<CompletionItem> {
    const here = edits.filter((edit) => edit.path === path);
    const elsewhere = edits.filter((edit) => edit.path !== path);
    const command = {
      title: 'Add the import',
      command: EDIT_OTHER_FILES,
      arguments: [session.workspaceEdit(elsewhere)],
    };
    return {
      additionalTextEdits: here.length > 0 ? session.convert.edits(path, here) : undefined,
      command: appliesEdits && elsewhere.length > 0 ? command : undefined,
    };
  }

  function toItem(
    document: Document,
    { suggestion, sortText, shape, source }: Completion,
    range: Range,
    index: number,
  ): CompletionItem {
    const { name, insertText, origin, importEdits } = suggestion;
    const kind = origin && suggestion.kind === 'function' ? 'method' : suggestion.kind;
    const item: CompletionItem = {
      label: name,
      kind: completionKind(kind, support?.completionItemKind?.valueSet),
      sortText,
      data: [offer.id, index],
    };
    if (!support?.completionItem?.labelDetailsSupport)
      item.detail = [source, shape].filter(Boolean).join(' ') || undefined;
    else if (shape || source) item.labelDetails = { detail: shape, description: source };
    if (insertText !== undefined) item.filterText = name;
    if (insertText !== undefined || !sharesRange) item.textEdit = { range, newText: insertText ?? name };
    if (!importEdits || resolvesEdits) return item;
    return { ...item, ...importing(document, importEditsOf(document, suggestion)) };
  }

  connection.onCompletion(
    session.atPosition((document, offset): CompletionList | null => {
      const completions = completeAt(document, offset);
      if (!completions) return null;
      offer = { id: offer.id + 1, path: document.path, items: completions.items };
      const range = session.convert.range(document.path, completions.typed);
      const items = completions.items.map((completion, index) => toItem(document, completion, range, index));
      return {
        isIncomplete: completions.incomplete,
        items,
        itemDefaults: sharesRange ? { editRange: range } : undefined,
      };
    }),
  );

  connection.onCompletionResolve(
    session.request((item): CompletionItem => {
      const [id, index] = Array.isArray(item.data) ? (item.data as number[]) : [];
      const completion = id === offer.id ? offer.items[index] : undefined;
      const document = completion && workspace.document(offer.path);
      if (!document) return item;
      const details = completionDetails(document, completion.suggestion);
      return {
        ...importing(document, details.importEdits),
        ...item,
        detail: item.detail ?? details.signature,
        documentation: documentation(details.documentation, session.client.markdownIn.completion) || undefined,
      };
    }),
  );

  connection.onExecuteCommand(async ({ command, arguments: given }) => {
    session.requireServing();
    const edit = given?.at(0) as WorkspaceEdit | undefined;
    if (command !== EDIT_OTHER_FILES || !edit) refuse(`Graft has no command '${command}' for these arguments.`);
    await connection.workspace.applyEdit(edit);
  });

  const triggerCharacters = [...new Set(workspace.languages.flatMap((language) => language.completionTriggers))];
  return {
    completionProvider: { triggerCharacters, resolveProvider: true, completionItem: { labelDetailsSupport: true } },
    executeCommandProvider: appliesEdits ? { commands: [EDIT_OTHER_FILES] } : undefined,
  };
}
