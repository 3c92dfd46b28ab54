import { dirname } from 'node:path';
import {
  commands,
  Disposable,
  ProcessExecution,
  Task,
  type TaskDefinition,
  TaskGroup,
  TaskScope,
  tasks,
  type Uri,
  window,
  workspace,
  type WorkspaceFolder,
} from 'vscode';
import { type Action, type BuildOptions, commandLine } from './command-line';
import { languageOf } from './languages';

const ACTIONS: readonly Action[] = ['build', 'run'];

/** The `graft` entry of `taskDefinitions` in package.json. */
interface GraftTaskDefinition extends TaskDefinition, Partial<BuildOptions> {
  readonly action: Action;
}

/** The Build and Run commands, and the tasks behind them. None exists in an untrusted workspace. */
export function registerTasks(program: string): Disposable {
  /** Outside any workspace folder, `cwd` stands in for one. */
  function createTask(definition: GraftTaskDefinition, folder?: WorkspaceFolder, name?: string, cwd?: string): Task {
    const settings = workspace.getConfiguration('graft', folder);
    const options = { ...settings.get<Partial<BuildOptions>>('build'), ...definition };
    const args = commandLine(
      definition.action,
      { ...options, main: options.main || '${file}' },
      { blitzmax: settings.get('blitzmax'), d: settings.get('d') },
    );
    // The editor's own runtime runs the command, so that the user needs no Node. No shell sees the arguments.
    const execution = new ProcessExecution(process.execPath, [program, ...args], {
      cwd: folder?.uri.fsPath ?? cwd,
      env: { ELECTRON_RUN_AS_NODE: '1' },
    });
    const scope = folder ?? TaskScope.Workspace;
    const task = new Task(definition, scope, name ?? definition.action, 'graft', execution, '$graft');
    task.group = definition.action === 'build' ? TaskGroup.Build : undefined;
    task.presentationOptions = { clear: true, focus: definition.action === 'run' };
    return task;
  }

  async function execute(action: Action): Promise<void> {
    if (!workspace.isTrusted) {
      void window.showWarningMessage('Graft builds and runs programs only in a trusted workspace.');
      return;
    }
    const source = activeSource();
    const folder = source ? workspace.getWorkspaceFolder(source) : workspace.workspaceFolders?.[0];
    const main = workspace.getConfiguration('graft.build', folder).get<string>('main') || source?.fsPath;
    if (!main) {
      void window.showInformationMessage('Open a saved BlitzMax or D file, or set graft.build.main.');
      return;
    }
    const name = `${action} ${workspace.asRelativePath(main, false)}`;
    await tasks.executeTask(createTask({ type: 'graft', action, main }, folder, name, dirname(main)));
  }

  return Disposable.from(
    ...ACTIONS.map((action) => commands.registerCommand(`graft.${action}`, () => execute(action))),
    tasks.registerTaskProvider('graft', {
      provideTasks() {
        const folders = (workspace.isTrusted && workspace.workspaceFolders) || [];
        return folders.flatMap((folder) => ACTIONS.map((action) => createTask({ type: 'graft', action }, folder)));
      },
      resolveTask({ definition, scope, name }) {
        if (!workspace.isTrusted || !isGraftTask(definition)) return undefined;
        return createTask(definition, typeof scope === 'object' ? scope : undefined, name);
      },
    }),
  );
}

function isGraftTask(definition: TaskDefinition): definition is GraftTaskDefinition {
  return ACTIONS.includes(definition.action);
}

function activeSource(): Uri | undefined {
  const document = window.activeTextEditor?.document;
  return document && !document.isUntitled && languageOf(document) ? document.uri : undefined;
}
