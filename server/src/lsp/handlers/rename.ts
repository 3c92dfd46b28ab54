import { MessageType, type ServerCapabilities } from 'vscode-languageserver';
import { prepareRename, rename } from '../../features/rename';
import { refuse, type Session } from '../session';

export function serveRename(session: Session): ServerCapabilities {
  const { connection, workspace } = session;

  connection.onPrepareRename(
    session.atPosition((document, offset) => {
      const name = prepareRename(document, offset);
      return 'refused' in name ? refuse(name.refused) : session.convert.range(document.path, name);
    }),
  );

  connection.onRenameRequest(
    session.atPosition(function* (document, offset, { newName }) {
      const result = yield* rename(workspace, document, offset, newName.trim());
      if ('refused' in result) return refuse(result.refused);
      for (const { document, occurrence } of result.leftAlone) {
        const { line, character } = document.file.lines.positionAt(occurrence.start);
        connection.console.warn(`Not renamed: ${document.path}:${line + 1}:${character + 1}`);
      }
      if (result.warning) session.showMessage(MessageType.Warning, result.warning);
      return session.workspaceEdit(result.edits);
    }),
  );

  const prepares = session.client.capabilities.textDocument?.rename?.prepareSupport;
  return { renameProvider: prepares ? { prepareProvider: true } : true };
}
