import { MessageType, type Diagnostic } from 'vscode-languageserver';
import { severityOf } from '../core/diagnostics';
import type { Steps } from '../workspace/steps';
import { diagnosticsFor } from './diagnostics';
import type { Session } from './session';

const NOTHING = '[]';

/** Pushes diagnostics and notices, each only when it differs from what the client has. */
export class Publisher {
  private readonly published = new Map<string, { readonly uri: string; readonly content: string }>();
  private readonly shown = new Set<string>();

  constructor(private readonly session: Session) {}

  *publish(path: string): Steps<void> {
    const { client, versions } = this.session;
    if (!client.takesPushedDiagnostics) return;
    // A client that pulls would show the diagnostics of an open file twice.
    const isPulled = client.pullsDiagnostics && versions.has(path);
    this.send(
      path,
      isPulled ? [] : yield* diagnosticsFor(this.session, path),
      isPulled ? undefined : versions.get(path),
    );
  }

  /** Withdraws the diagnostics of files that are gone or no longer checked. */
  keepOnly(paths: ReadonlySet<string>): void {
    for (const path of this.published.keys()) if (!paths.has(path)) this.send(path, [], undefined);
  }

  /** Tells once what is wrong with an open file's set-up, since that explains what else the user will see. */
  showNotices(path: string): void {
    const { workspace, client } = this.session;
    const document = workspace.document(path);
    if (!document) return;
    const { configPath, config } = document.project;
    const broken = config.problems.find((problem) => severityOf(problem) === 'error');
    if (broken) this.showOnce(MessageType.Error, `${configPath}: ${broken.message}`);
    const { notice } = document.analysis.library();
    if (notice && !client.isGraftClient) this.showOnce(MessageType.Info, notice);
  }

  private showOnce(type: MessageType, message: string): void {
    if (this.shown.has(message)) return;
    this.shown.add(message);
    this.session.showMessage(type, message);
  }

  private send(path: string, diagnostics: Diagnostic[], version: number | undefined): void {
    const { connection, uris, client } = this.session;
    const content = JSON.stringify(diagnostics) + (version ?? '');
    const last = this.published.get(path);
    if (!last && content === NOTHING) return;
    const uri = content === NOTHING && last ? last.uri : uris.toUri(path);
    if (last?.content === content && last.uri === uri) return;
    if (content === NOTHING) this.published.delete(path);
    else this.published.set(path, { uri, content });
    // The client may have opened the file by another route, or in another spelling.
    if (last && last.uri !== uri) void connection.sendDiagnostics({ uri: last.uri, diagnostics: [] });
    const takesVersion = client.capabilities.textDocument?.publishDiagnostics?.versionSupport;
    void connection.sendDiagnostics({ uri, diagnostics, version: takesVersion ? version : undefined });
  }
}
