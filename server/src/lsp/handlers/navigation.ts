import { DocumentHighlightKind, type ServerCapabilities } from 'vscode-languageserver';
import { definitionsAt, typeDefinitionsAt } from '../../features/definition';
import { implementationsAt } from '../../features/implementation';
import { highlightsAt, referencesAt } from '../../features/references';
import type { Session } from '../session';

export function serveNavigation(session: Session): ServerCapabilities {
  const { connection, convert, workspace } = session;

  connection.onDefinition(session.atPosition((document, offset) => convert.locations(definitionsAt(document, offset))));

  connection.onTypeDefinition(
    session.atPosition((document, offset) => convert.locations(typeDefinitionsAt(document, offset))),
  );

  connection.onImplementation(
    session.atPosition(function* (document, offset) {
      return convert.locations(yield* implementationsAt(workspace, document, offset));
    }),
  );

  connection.onReferences(
    session.atPosition(function* (document, offset, { context }) {
      const uses = yield* referencesAt(workspace, document, offset);
      return uses
        .filter(({ occurrence }) => context.includeDeclaration || occurrence.role !== 'declaration')
        .map(({ document: { path }, occurrence: { start, end } }) => convert.location({ path, start, end }));
    }),
  );

  connection.onDocumentHighlight(
    session.atPosition(function* (document, offset) {
      return (yield* highlightsAt(workspace, document, offset)).map((occurrence) => ({
        range: convert.range(document.path, occurrence),
        kind: ['write', 'declaration'].includes(occurrence.role)
          ? DocumentHighlightKind.Write
          : DocumentHighlightKind.Read,
      }));
    }),
  );

  connection.onDocumentLinks(
    session.onDocument(({ analysis, path }) =>
      analysis
        .importLinks(path)
        .map((link) => ({ range: convert.range(path, link), target: session.uris.toUri(link.target) })),
    ),
  );

  return {
    definitionProvider: true,
    typeDefinitionProvider: true,
    implementationProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    documentLinkProvider: {},
  };
}
