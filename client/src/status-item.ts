import { commands, Disposable, StatusBarAlignment, ThemeColor, type Uri, window } from 'vscode';
import type { LanguageStatus } from '../../server/src/lsp/custom-protocol';
import { messageOf } from './errors';
import type { FirstRun } from './first-run';
import { type Language, languageOf } from './languages';
import type { Server } from './server';

interface Appearance {
  readonly text: string;
  readonly tooltip: string;
  readonly command: string;
  readonly background?: ThemeColor;
}

const STARTING: Appearance = {
  text: '$(loading~spin) Graft',
  tooltip: 'The language server is starting.',
  command: 'graft.showLog',
};

const STOPPED: Appearance = {
  text: '$(error) Graft',
  tooltip: 'The language server has stopped. Click to restart it.',
  command: 'graft.restartServer',
  background: new ThemeColor('statusBarItem.errorBackground'),
};

/** Shows the SDK or D library that the active file is read with. */
export function registerStatusItem(server: Server, firstRun: FirstRun): Disposable {
  const item = window.createStatusBarItem('graft.status', StatusBarAlignment.Right, 100);
  item.name = 'Graft';
  let latestUpdate = 0;

  async function appearanceFor(language: Language, uri: Uri): Promise<Appearance | undefined> {
    if (server.state !== 'running') return server.state === 'starting' ? STARTING : STOPPED;
    try {
      const status = await server.status(uri);
      if (status?.notice) void firstRun.showLibraryNotice(language, status.notice);
      return status ? appearanceOf(status) : undefined;
    } catch (error) {
      return { text: '$(warning) Graft', tooltip: messageOf(error), command: 'graft.showLog' };
    }
  }

  async function update(): Promise<void> {
    const thisUpdate = ++latestUpdate;
    const document = window.activeTextEditor?.document;
    const language = document && languageOf(document);
    if (language) void firstRun.offerToSwitchOff(language);
    const appearance = language && (await appearanceFor(language, document.uri));
    if (thisUpdate !== latestUpdate) return;
    if (!appearance) return item.hide();
    item.text = appearance.text;
    item.tooltip = appearance.tooltip;
    item.command = appearance.command;
    item.backgroundColor = appearance.background;
    item.show();
  }

  return Disposable.from(
    item,
    server.onDidChange(update),
    window.onDidChangeActiveTextEditor(update),
    commands.registerCommand('graft.openLibrarySetting', (setting?: string) => {
      const document = window.activeTextEditor?.document;
      const query = setting ?? (document && languageOf(document)?.librarySetting) ?? 'graft';
      return commands.executeCommand('workbench.action.openSettings', query);
    }),
  );
}

function appearanceOf(status: LanguageStatus): Appearance {
  return {
    text: `$(${status.notice ? 'warning' : 'library'}) Graft: ${status.summary}`,
    tooltip: [status.path, status.notice].filter(Boolean).join('\n'),
    command: 'graft.openLibrarySetting',
  };
}
