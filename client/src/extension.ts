import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

export async function activate(context: ExtensionContext): Promise<void> {
  const client = new LanguageClient(
    'graft',
    'Graft',
    { module: context.asAbsolutePath('dist/graft.js'), args: ['lsp'], transport: TransportKind.stdio },
    { documentSelector: ['blitzmax', 'd'] },
  );
  context.subscriptions.push(client);
  await client.start();
}
