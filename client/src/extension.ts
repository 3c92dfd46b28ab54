import { commands, type ExtensionContext } from 'vscode';
import { registerExtensionsView } from './extensions-view';
import { FirstRun } from './first-run';
import { registerLoweredCode } from './lowered-code';
import { Server } from './server';
import { registerShowLocations } from './show-locations';
import { registerStatusItem } from './status-item';
import { registerTasks } from './tasks';

let running: Server | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = new Server(context);
  running = server;
  context.subscriptions.push(
    server,
    commands.registerCommand('graft.restartServer', () => server.restart()),
    commands.registerCommand('graft.showLog', () => server.log.show()),
    registerStatusItem(server, new FirstRun(context.globalState)),
    registerExtensionsView(server),
    registerLoweredCode(server),
    registerShowLocations(server),
    registerTasks(server.program),
  );
  await server.restart();
  await commands.executeCommand('setContext', 'graft.active', true);
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
