import { DiagnosticTag, MarkupKind, type ClientCapabilities, type InitializeParams } from 'vscode-languageserver';
import type { InitializationOptions } from './custom-protocol';

/** What the client has said that it can do. Nothing optional is used without its flag. */
export interface ClientSupport {
  readonly isGraftClient: boolean;
  readonly capabilities: ClientCapabilities;
  readonly pullsDiagnostics: boolean;
  readonly takesPushedDiagnostics: boolean;
  readonly relatedInformation: boolean;
  readonly dimsText: boolean;
  readonly watchesFiles: boolean;
  readonly markdownIn: Readonly<Record<'hover' | 'completion' | 'signature', boolean>>;
}

export function clientSupport({ capabilities, initializationOptions }: InitializeParams): ClientSupport {
  const { textDocument: text, workspace } = capabilities;
  const markdown = (formats: readonly MarkupKind[] | undefined): boolean => formats?.[0] === MarkupKind.Markdown;
  const diagnostics = { ...text?.publishDiagnostics, ...text?.diagnostic };
  return {
    isGraftClient: (initializationOptions as InitializationOptions | null | undefined)?.graftClient === true,
    capabilities,
    pullsDiagnostics: Boolean(text?.diagnostic),
    takesPushedDiagnostics: !text?.diagnostic || Boolean(text.publishDiagnostics),
    relatedInformation: diagnostics.relatedInformation === true,
    dimsText: diagnostics.tagSupport?.valueSet?.includes(DiagnosticTag.Unnecessary) === true,
    watchesFiles: workspace?.didChangeWatchedFiles?.dynamicRegistration === true,
    markdownIn: {
      hover: markdown(text?.hover?.contentFormat),
      completion: markdown(text?.completion?.completionItem?.documentationFormat),
      signature: markdown(text?.signatureHelp?.signatureInformation?.documentationFormat),
    },
  };
}
