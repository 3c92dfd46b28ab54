import type { Hover, ServerCapabilities, SignatureHelp } from 'vscode-languageserver';
import { hoverAt } from '../../features/hover';
import { signatureHelpAt } from '../../features/signature-help';
import { documentation, markup } from '../converter';
import type { Session } from '../session';

/** Hover and signature help. */
export function serveExplanations(session: Session): ServerCapabilities {
  const { connection, client } = session;
  const support = client.capabilities.textDocument?.signatureHelp?.signatureInformation;

  connection.onHover(
    session.atPosition((document, offset): Hover | null => {
      const hover = hoverAt(document, offset);
      if (!hover) return null;
      return {
        contents: markup(hover.text, client.markdownIn.hover),
        range: session.convert.range(document.path, hover.span),
      };
    }),
  );

  connection.onSignatureHelp(
    session.atPosition((document, offset): SignatureHelp | null => {
      const help = signatureHelpAt(document, offset);
      if (!help) return null;
      const signatures = help.signatures.map(({ label, parameters, activeParameter, ...signature }) => ({
        label,
        documentation: documentation(signature.documentation, client.markdownIn.signature),
        parameters: parameters.map(({ start, end }) => ({
          label: support?.parameterInformation?.labelOffsetSupport
            ? ([start, end] as [number, number])
            : label.slice(start, end),
        })),
        activeParameter: support?.activeParameterSupport ? activeParameter : undefined,
      }));
      return {
        signatures,
        activeSignature: help.active,
        activeParameter: help.signatures[help.active].activeParameter,
      };
    }),
  );

  return { hoverProvider: true, signatureHelpProvider: { triggerCharacters: ['(', ','] } };
}
