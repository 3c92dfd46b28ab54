import type { DocumentFormattingParams, Range, ServerCapabilities, TextEdit } from 'vscode-languageserver';
import { format } from '../../features/formatting';
import type { Document } from '../../workspace/workspace';
import type { Session } from '../session';

export function serveFormatting(session: Session): ServerCapabilities {
  const formatted = (
    document: Document,
    { options, range }: DocumentFormattingParams & { range?: Range },
  ): TextEdit[] => {
    const indent = options.insertSpaces ? ' '.repeat(options.tabSize) : '\t';
    return session.convert.edits(
      document.path,
      format(document, { indent }, range && session.convert.span(document.path, range)),
    );
  };
  session.connection.onDocumentFormatting(session.onDocument(formatted));
  session.connection.onDocumentRangeFormatting(session.onDocument(formatted));

  // Registered by language where the client allows it, so that Graft does not pose as a formatter for the others.
  const { formatting, rangeFormatting } = session.client.capabilities.textDocument ?? {};
  return {
    documentFormattingProvider: !formatting?.dynamicRegistration,
    documentRangeFormattingProvider: !rangeFormatting?.dynamicRegistration,
  };
}
