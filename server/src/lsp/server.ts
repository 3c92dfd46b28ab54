import type { Readable, Writable } from 'node:stream';
import {
  createConnection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  ErrorCodes,
  ResponseError,
  type InitializeResult,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { version } from '../../../package.json';
import { openWorkspace } from '../system/open-workspace';
import { clientSupport } from './client-support';
import { servePulledDiagnostics } from './diagnostics';
import { serveAnnotations } from './handlers/annotations';
import { serveCodeActions } from './handlers/code-actions';
import { serveCompletion } from './handlers/completion';
import { serveExplanations } from './handlers/explanations';
import { serveFormatting } from './handlers/formatting';
import { serveGraftRequests } from './handlers/graft-requests';
import { serveHierarchies } from './handlers/hierarchies';
import { serveNavigation } from './handlers/navigation';
import { serveRename } from './handlers/rename';
import { serveStructure } from './handlers/structure';
import { Session } from './session';
import { Synchronisation } from './synchronisation';

/** Each registers its handlers, for what this client supports, and returns the capabilities to announce. */
const SERVICES = [
  servePulledDiagnostics,
  serveCompletion,
  serveExplanations,
  serveNavigation,
  serveStructure,
  serveHierarchies,
  serveAnnotations,
  serveCodeActions,
  serveRename,
  serveFormatting,
  serveGraftRequests,
];

export function serve(input: Readable, output: Writable, workspace = openWorkspace([])): void {
  const connection = createConnection(input, output);
  const session = new Session(connection, workspace);
  let synchronisation: Synchronisation | undefined;
  input.on('data', () => session.scheduler.noteActivity());
  process.on('unhandledRejection', (error) => session.logFault('a task', error));

  connection.onInitialize((params): InitializeResult => {
    if (synchronisation) throw new ResponseError(ErrorCodes.InvalidRequest, 'The server is already initialized.');
    session.client = clientSupport(params);
    synchronisation = new Synchronisation(session, params);
    session.phase = 'serving';
    const parts = SERVICES.map((service) => service(session));
    const capabilities: ServerCapabilities = Object.assign({}, synchronisation.capabilities, ...parts);
    return { capabilities, serverInfo: { name: 'graft', version } };
  });

  connection.onInitialized(() => {
    synchronisation?.start();
    registerCapabilities(session).catch((error: unknown) => session.logFault('registering capabilities', error));
  });

  connection.onShutdown(() => {
    session.phase = 'shut-down';
    synchronisation?.stop();
  });

  // Reached by every request before `initialize`, and by unknown ones after it.
  connection.onRequest((method: string) => {
    session.requireServing();
    throw new ResponseError(ErrorCodes.MethodNotFound, `Graft does not serve ${method}.`);
  });

  connection.listen();
}

async function registerCapabilities({ connection: { client: remote }, client, workspace }: Session): Promise<void> {
  const { textDocument, workspace: general } = client.capabilities;
  const documentSelector = workspace.languages
    .filter(({ syntax }) => syntax.format)
    .map(({ id }) => ({ language: id }));
  await Promise.all([
    // Deleting a folder is reported for the folder alone, so the pattern cannot name suffixes.
    client.watchesFiles &&
      remote.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] }),
    general?.didChangeConfiguration?.dynamicRegistration && remote.register(DidChangeConfigurationNotification.type),
    textDocument?.formatting?.dynamicRegistration &&
      remote.register(DocumentFormattingRequest.type, { documentSelector }),
    textDocument?.rangeFormatting?.dynamicRegistration &&
      remote.register(DocumentRangeFormattingRequest.type, { documentSelector }),
  ]);
}
