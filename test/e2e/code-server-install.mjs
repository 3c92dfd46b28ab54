// The npm package code-server holds a real VS Code. At 760 MB, it is kept out of devDependencies.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT } from '../../scripts/lib/processes.mjs';

const VERSION = '4.139.1';
const NODE_PACKAGE = `node-linux-${process.arch}`;
const NODE_VERSION = '24.24.0';

/** They talk to outside services, so they are deleted before the first start. */
const ONLINE_EXTENSIONS = [
  'copilot',
  'microsoft-authentication',
  'github-authentication',
  'github',
  'tunnel-forwarding',
];

const FOLDER = join(ROOT, '.cache', `code-server-${VERSION}`);
const PACKAGE = join(FOLDER, 'node_modules/code-server');

export const CODE_SERVER = {
  node: join(FOLDER, 'node_modules', NODE_PACKAGE, 'bin/node'),
  entry: join(PACKAGE, 'out/node/entry.js'),
};

export function installCodeServer() {
  const finished = join(FOLDER, 'installed');
  if (existsSync(finished)) return;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, 'package.json'), '{ "private": true }\n');
  const install = ['install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  npm([...install, `code-server@${VERSION}`, `${NODE_PACKAGE}@${NODE_VERSION}`], { cwd: FOLDER });
  const extensions = join(PACKAGE, 'lib/vscode/extensions');
  for (const cwd of [join(PACKAGE, 'lib/vscode'), extensions]) npm(install, { cwd });
  for (const name of ONLINE_EXTENSIONS) rmSync(join(extensions, name), { recursive: true, force: true });
  writeFileSync(finished, '');
}
