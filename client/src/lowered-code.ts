import {
  CodeLens,
  commands,
  Disposable,
  EventEmitter,
  languages,
  Range,
  Uri,
  ViewColumn,
  window,
  workspace,
} from 'vscode';
import { withoutLinks } from '../../server/src/lsp/notification-text';
import { messageOf } from './errors';
import { languageOf } from './languages';
import type { Server } from './server';

const SCHEME = 'graft-lowered';

interface Preview {
  readonly text: string;
  /** Why the source cannot be lowered as it is now. The text is then the last that could be. */
  readonly problem?: string;
}

/** "Show Lowered Code": a read-only editor beside the source, which follows it as it is edited. */
export function registerLoweredCode(server: Server): Disposable {
  const previews = new Map<string, Preview>();
  const textEmitter = new EventEmitter<Uri>();
  const problemEmitter = new EventEmitter<void>();

  async function lower(uri: Uri): Promise<Preview> {
    const preview = await server.loweredText(Uri.parse(uri.query)).catch((error: unknown) => ({
      text: previews.get(uri.toString())?.text ?? '',
      problem: messageOf(error),
    }));
    previews.set(uri.toString(), preview);
    problemEmitter.fire();
    return preview;
  }

  async function show(): Promise<void> {
    const source = window.activeTextEditor?.document;
    if (!source || !languageOf(source)) {
      void window.showInformationMessage('Open a BlitzMax or D file to see its lowered code.');
      return;
    }
    const uri = previewUri(source.uri);
    const { problem } = await lower(uri);
    if (problem) {
      void window.showErrorMessage(withoutLinks(problem));
      return;
    }
    const document = await languages.setTextDocumentLanguage(await workspace.openTextDocument(uri), source.languageId);
    await window.showTextDocument(document, { viewColumn: ViewColumn.Beside, preserveFocus: true });
  }

  return Disposable.from(
    textEmitter,
    problemEmitter,
    commands.registerCommand('graft.showLoweredCode', show),
    workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: textEmitter.event,
      provideTextDocumentContent: async (uri) => (await lower(uri)).text,
    }),
    languages.registerCodeLensProvider(
      { scheme: SCHEME },
      {
        onDidChangeCodeLenses: problemEmitter.event,
        provideCodeLenses({ uri }) {
          const problem = previews.get(uri.toString())?.problem;
          const title = `$(warning) Out of date. ${problem}`;
          return problem ? [new CodeLens(new Range(0, 0, 0, 0), { title, command: '' })] : [];
        },
      },
    ),
    server.onDidChange(() => {
      for (const { uri } of workspace.textDocuments) if (uri.scheme === SCHEME) textEmitter.fire(uri);
    }),
    workspace.onDidCloseTextDocument(({ uri }) => previews.delete(uri.toString())),
  );
}

/** Its path gives the tab a title, and its query names the source. */
function previewUri(source: Uri): Uri {
  const path = source.path.replace(/(\.[^./]*)?$/, ' (lowered)$1');
  return Uri.from({ scheme: SCHEME, path, query: source.toString() });
}
