// Runs the VS Code test in a network namespace that has only loopback. Arguments go to vitest.
import { run } from '../../scripts/lib/processes.mjs';
import { installCodeServer } from './code-server-install.mjs';

if (process.platform !== 'linux') {
  console.error('The VS Code test needs Linux, with chromium, unshare and ip.');
  process.exit(2);
}

installCodeServer();
const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'test/e2e/vitest.config.mjs', 'vscode'];
const withLoopback = ['sh', '-c', 'PATH="$PATH:/usr/sbin" ip link set lo up && exec "$@"', 'sh'];
run('unshare', [
  process.getuid() === 0 ? '-n' : '-rn',
  ...withLoopback,
  process.execPath,
  ...vitest,
  ...process.argv.slice(2),
]);
