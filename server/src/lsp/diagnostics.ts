import {
  DiagnosticSeverity,
  DiagnosticTag,
  DocumentDiagnosticReportKind,
  type Diagnostic as ProtocolDiagnostic,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { severityOf, type Diagnostic } from '../core/diagnostics';
import { nameLocation } from '../core/symbols';
import type { Steps } from '../workspace/steps';
import type { Session } from './session';

const SOURCE = 'graft';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function toProtocolDiagnostic(
  { client, convert }: Session,
  path: string,
  diagnostic: Diagnostic,
): ProtocolDiagnostic {
  const related = client.relatedInformation ? diagnostic.related?.filter(({ symbol }) => symbol.path) : undefined;
  return {
    range: convert.range(path, diagnostic),
    severity: SEVERITIES[severityOf(diagnostic)],
    code: diagnostic.code,
    source: SOURCE,
    message: diagnostic.message,
    relatedInformation: related?.map(({ symbol, message }) => ({
      location: convert.location(nameLocation(symbol)),
      message,
    })),
  };
}

export function* diagnosticsFor(session: Session, path: string): Steps<ProtocolDiagnostic[]> {
  const diagnostics = yield* session.workspace.check(path);
  return [
    ...diagnostics.map((diagnostic) => toProtocolDiagnostic(session, path, diagnostic)),
    ...dimming(session, path),
  ];
}

/** The protocol's one way to fade text out is a hint with a tag. */
function dimming({ client, settings, versions, workspace, convert }: Session, path: string): ProtocolDiagnostic[] {
  if (!client.dimsText || !settings.dimInactiveBranches || !versions.has(path)) return [];
  return (workspace.document(path)?.analysis.inactiveSpans(path) ?? []).map((span) => ({
    range: convert.range(path, span),
    severity: DiagnosticSeverity.Hint,
    code: 'inactive-branch',
    source: SOURCE,
    message: 'This branch is not compiled in the current configuration.',
    tags: [DiagnosticTag.Unnecessary],
  }));
}

export function servePulledDiagnostics(session: Session): ServerCapabilities {
  session.connection.languages.diagnostics.on(
    session.request(function* ({ textDocument }) {
      const items = yield* diagnosticsFor(session, session.uris.toPath(textDocument.uri));
      return { kind: DocumentDiagnosticReportKind.Full, items };
    }),
  );
  if (!session.client.pullsDiagnostics) return {};
  return { diagnosticProvider: { identifier: SOURCE, interFileDependencies: true, workspaceDiagnostics: false } };
}
