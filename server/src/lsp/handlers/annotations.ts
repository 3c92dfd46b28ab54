import {
  InlayHintKind,
  SemanticTokensBuilder,
  type CodeLens,
  type InlayHint,
  type SemanticTokens,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { codeLenses } from '../../features/code-lens';
import { extensionModuleHints, parameterNameHints } from '../../features/inlay-hints';
import { semanticTokens, type NameToken } from '../../features/semantic-tokens';
import type { Span } from '../../text/span';
import type { Steps } from '../../workspace/steps';
import type { Document } from '../../workspace/workspace';
import { SHOW_LOCATIONS } from '../custom-protocol';
import { TOKEN_TYPES, tokenType } from '../kinds';
import type { Session } from '../session';

const MODIFIERS = ['declaration', 'readonly', 'defaultLibrary', 'extension'];

/** One bit for each of `MODIFIERS`. */
function modifiersOf({ kind, isDeclaration, isLibrary, isExtension }: NameToken): number {
  const isReadOnly = kind === 'constant' || kind === 'enum-member';
  return (isDeclaration ? 1 : 0) | (isReadOnly ? 2 : 0) | (isLibrary ? 4 : 0) | (isExtension ? 8 : 0);
}

/** What an editor draws in and around the text: colours, inlay hints and code lenses. */
export function serveAnnotations(session: Session): ServerCapabilities {
  const { connection, convert, workspace } = session;
  const { languages } = connection;

  languages.semanticTokens.on(
    session.request(({ textDocument }) => tokensIn(workspace.document(session.uris.toPath(textDocument.uri)))),
  );
  languages.semanticTokens.onRange(
    session.request(({ textDocument, range }) => {
      const path = session.uris.toPath(textDocument.uri);
      return tokensIn(workspace.document(path), convert.span(path, range));
    }),
  );

  languages.inlayHint.on(
    session.onDocument((document, { range }) => {
      const span = convert.span(document.path, range);
      const modules = session.settings.extensionModuleHints ? extensionModuleHints(document, span) : [];
      const parameters = session.settings.parameterNameHints ? parameterNameHints(document, span) : [];
      return [...parameters, ...modules].map(({ offset, label, kind }): InlayHint => {
        const position = document.file.lines.positionAt(offset);
        return kind === 'module'
          ? { position, label }
          : { position, label, kind: InlayHintKind.Parameter, paddingRight: true };
      });
    }),
  );

  connection.onCodeLens(
    session.onDocument(function* (document, { textDocument }) {
      const lenses = session.settings.codeLens ? yield* codeLenses(workspace, document) : [];
      return lenses.map(({ span, title, places }): CodeLens => {
        const range = convert.range(document.path, span);
        const args = [textDocument.uri, range.start, convert.locations(places)];
        return { range, command: { title, command: SHOW_LOCATIONS, arguments: args } };
      });
    }),
  );

  const legend = { tokenTypes: TOKEN_TYPES, tokenModifiers: MODIFIERS };
  return { semanticTokensProvider: { legend, full: true, range: true }, inlayHintProvider: true, codeLensProvider: {} };
}

function* tokensIn(document: Document | undefined, span?: Span): Steps<SemanticTokens> {
  if (!document) return { data: [] };
  const { text, lines } = document.file;
  const builder = new SemanticTokensBuilder();
  for (const token of yield* semanticTokens(document, span ?? { start: 0, end: text.length })) {
    const type = tokenType(token.kind);
    if (!type) continue;
    const { line, character } = lines.positionAt(token.start);
    builder.push(line, character, token.end - token.start, TOKEN_TYPES.indexOf(type), modifiersOf(token));
  }
  return { data: builder.build().data };
}
