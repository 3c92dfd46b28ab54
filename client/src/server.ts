import {
  type Disposable,
  EventEmitter,
  ExtensionMode,
  type ExtensionContext,
  type Uri,
  window,
  workspace,
} from 'vscode';
import {
  LanguageClient,
  type NodeModule,
  RevealOutputChannelOn,
  State,
  TransportKind,
} from 'vscode-languageclient/node';
import {
  type DocumentParams,
  type ExtendedType,
  type InitializationOptions,
  type LanguageStatus,
  type LoweredText,
  METHODS,
} from '../../server/src/lsp/custom-protocol';
import { LANGUAGES, SERVED_SCHEMES } from './languages';

/** The port that "Attach to the server" in .vscode/launch.json uses. */
const INSPECTOR_PORT = 6009;

/** The language server's process, and the requests that Graft adds to LSP. */
export class Server implements Disposable {
  private readonly changeEmitter = new EventEmitter<void>();
  /** Fires when the server starts or stops, and when its answers may have changed. */
  readonly onDidChange = this.changeEmitter.event;
  readonly log = window.createOutputChannel('Graft', { log: true });
  /** The `graft` command, which is also the server. */
  readonly program: string;
  private readonly client: LanguageClient;
  private lastStart = Promise.resolve();

  constructor(context: ExtensionContext) {
    this.program = context.asAbsolutePath('dist/graft.js');
    const inspected = context.extensionMode === ExtensionMode.Development;
    const module: NodeModule = {
      module: this.program,
      args: ['lsp'],
      transport: TransportKind.stdio,
      options: { execArgv: inspected ? [`--inspect=${INSPECTOR_PORT}`] : [] },
    };
    // The library restarts a server that dies, unless it dies five times in three minutes.
    this.client = new LanguageClient('graft', 'Graft', module, {
      documentSelector: LANGUAGES.flatMap(({ id }) => SERVED_SCHEMES.map((scheme) => ({ language: id, scheme }))),
      initializationOptions: (): InitializationOptions => ({ graftClient: true, settings: currentSettings() }),
      // Hovers quote doc comments, which anyone may have written.
      markdown: { isTrusted: false, supportHtml: false },
      outputChannel: this.log,
      // A request that fails while the user types is logged, and does not interrupt.
      revealOutputChannelOn: RevealOutputChannelOn.Never,
    });
    this.client.onDidChangeState(() => this.changeEmitter.fire());
    this.client.onNotification(METHODS.changed, () => this.changeEmitter.fire());
  }

  get state(): 'starting' | 'running' | 'stopped' {
    if (this.client.state === State.Starting) return 'starting';
    return this.client.isRunning() ? 'running' : 'stopped';
  }

  get converter(): LanguageClient['protocol2CodeConverter'] {
    return this.client.protocol2CodeConverter;
  }

  /** Starts a new server in place of any that runs. Calls take turns, as a starting server cannot be stopped. */
  restart(): Promise<void> {
    this.lastStart = this.lastStart
      .then(() => this.stop())
      .then(() => this.client.start())
      .catch((error: unknown) => this.log.error('The server did not start.', error));
    return this.lastStart;
  }

  async stop(): Promise<void> {
    if (!this.client.isRunning()) return;
    await this.client.stop().catch((error: unknown) => this.log.warn('The server did not stop by itself.', error));
  }

  status(uri: Uri): Promise<LanguageStatus | null> {
    return this.request(METHODS.status, this.documentParams(uri));
  }

  extensions(): Promise<ExtendedType[]> {
    return this.request(METHODS.extensions, {});
  }

  loweredText(uri: Uri): Promise<LoweredText> {
    return this.request(METHODS.loweredText, this.documentParams(uri));
  }

  dispose(): void {
    this.changeEmitter.dispose();
    this.log.dispose();
  }

  private async request<Result>(method: string, params: object): Promise<Result> {
    // The library would start a stopped server to send it the request.
    if (this.state === 'stopped') throw new Error('The server is not running.');
    return this.client.sendRequest<Result>(method, params);
  }

  private documentParams(uri: Uri): DocumentParams {
    return { uri: this.client.code2ProtocolConverter.asUri(uri) };
  }
}

/** The `graft` section as plain data. */
function currentSettings(): unknown {
  return workspace.getConfiguration().get('graft');
}
