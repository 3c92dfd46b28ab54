import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { CODE_SERVER } from './code-server-install.mjs';

export interface CodeServerOptions {
  /** An empty folder for everything that VS Code keeps. */
  readonly home: string;
  readonly extensions: readonly string[];
  readonly settings: object;
  readonly variables?: object;
  /** Whether folders open without VS Code asking for trust. */
  readonly trusted: boolean;
}

/** A VS Code that serves its window to a browser. */
export class CodeServer {
  private constructor(
    private readonly child: ChildProcess,
    readonly url: string,
  ) {}

  static async start({ home, extensions, settings, variables, trusted }: CodeServerOptions) {
    if (Object.keys(networkInterfaces()).join() !== 'lo') {
      throw new Error('VS Code is only started where the network has loopback alone. Use `npm run test:vscode`.');
    }
    mkdirSync(join(home, 'data/User'), { recursive: true });
    writeFileSync(join(home, 'data/User/settings.json'), JSON.stringify(settings));
    writeFileSync(join(home, 'config.yaml'), 'auth: none\n');
    const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: '{}', ...variables };
    const common = [
      CODE_SERVER.entry,
      `--config=${join(home, 'config.yaml')}`,
      `--user-data-dir=${join(home, 'data')}`,
      `--extensions-dir=${join(home, 'extensions')}`,
      '--disable-telemetry',
      '--disable-update-check',
    ];
    execFileSync(CODE_SERVER.node, [...common, ...extensions.map((vsix) => `--install-extension=${vsix}`)], {
      env,
      stdio: 'pipe',
    });

    const serve = ['--bind-addr=127.0.0.1:0', '--disable-proxy', ...(trusted ? ['--disable-workspace-trust'] : [])];
    const child = spawn(CODE_SERVER.node, [...common, ...serve], { env });
    return new CodeServer(child, await addressOf(child));
  }

  /** The ids of the Graft servers that this VS Code has started. */
  languageServers(): number[] {
    return descendantsOf(this.child.pid).filter((id) => /graft\.js\0lsp/.test(processFile(id, 'cmdline')));
  }

  async stop() {
    const exited = once(this.child, 'exit');
    for (const id of [this.child.pid, ...descendantsOf(this.child.pid)]) {
      try {
        process.kill(id, 'SIGKILL');
      } catch (error) {
        if (error.code !== 'ESRCH') throw error;
      }
    }
    await exited;
  }
}

function addressOf(child: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(output)?.[1];
        if (address) resolve(address);
      });
    }
    child.on('exit', () => reject(new Error(`code-server ended:\n${output}`)));
  });
}

function descendantsOf(root: number): number[] {
  const processes = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((name) => ({ id: Number(name), parent: Number(/^PPid:\s*(\d+)/m.exec(processFile(name, 'status'))?.[1]) }));
  const below = (id) => processes.filter(({ parent }) => parent === id).flatMap((each) => [each.id, ...below(each.id)]);
  return below(root);
}

/** Empty once the process has ended. */
function processFile(id: number | string, name: string): string {
  try {
    return readFileSync(`/proc/${id}/${name}`, 'utf8');
  } catch {
    return '';
  }
}
