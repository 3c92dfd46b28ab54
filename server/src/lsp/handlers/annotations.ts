import {
  InlayHintKind,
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

const NUMBERS_PER_TOKEN = 5;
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
  const tokens = yield* semanticTokens(document, span ?? { start: 0, end: text.length });
  // The library's builder grows its array bit by bit, which takes longer than all the rest.
  const data = new Array<number>(NUMBERS_PER_TOKEN * tokens.length);
  let size = 0;
  let previous = { line: 0, character: 0 };
  for (const token of tokens) {
    const type = tokenType(token.kind);
    if (!type) continue;
    const position = lines.positionAt(token.start);
    data[size++] = position.line - previous.line;
    data[size++] = position.character - (position.line === previous.line ? previous.character : 0);
    data[size++] = token.end - token.start;
    data[size++] = TOKEN_TYPES.indexOf(type);
    data[size++] = modifiersOf(token);
    previous = position;
  }
  data.length = size;
  return { data };
}
