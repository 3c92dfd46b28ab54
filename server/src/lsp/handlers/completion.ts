import type { CompletionItem, CompletionList, Range, ServerCapabilities } from 'vscode-languageserver';
import { completeAt, completionDetails, type Completion } from '../../features/completion';
import type { Document } from '../../workspace/workspace';
import { documentation } from '../converter';
import { completionKind } from '../kinds';
import type { Session } from '../session';

/** The latest list, kept so that an item can be resolved from two numbers. */
interface Offer {
  readonly id: number;
  readonly path: string;
  readonly items: readonly Completion[];
}

export function serveCompletion(session: Session): ServerCapabilities {
  const { connection, workspace } = session;
  const support = session.client.capabilities.textDocument?.completion;
  const resolvesEdits = support?.completionItem?.resolveSupport?.properties.includes('additionalTextEdits');
  const sharesRange = support?.completionList?.itemDefaults?.includes('editRange');
  let offer: Offer = { id: 0, path: '', items: [] };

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
    if (importEdits && !resolvesEdits) item.additionalTextEdits = session.convert.edits(document.path, importEdits());
    return item;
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
      const edits = session.convert.edits(document.path, details.importEdits);
      return {
        ...item,
        detail: item.detail ?? details.signature,
        documentation: documentation(details.documentation, session.client.markdownIn.completion) || undefined,
        additionalTextEdits: item.additionalTextEdits ?? (edits.length > 0 ? edits : undefined),
      };
    }),
  );

  const triggerCharacters = [...new Set(workspace.languages.flatMap((language) => language.completionTriggers))];
  return {
    completionProvider: { triggerCharacters, resolveProvider: true, completionItem: { labelDetailsSupport: true } },
  };
}
