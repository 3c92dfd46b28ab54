// Usage: node scripts/run-typescript.mjs NAME ENTRY [ARGUMENT...]
// Bundles ENTRY into .cache/NAME.cjs, one folder below the root as dist/graft.js is, and runs it.
import { build } from 'esbuild';
import { join } from 'node:path';
import { NODE_BUNDLE } from './lib/bundle.mjs';
import { ROOT, run } from './lib/processes.mjs';

const [name, entry, ...args] = process.argv.slice(2);
const outfile = join(ROOT, '.cache', `${name}.cjs`);
await build({ ...NODE_BUNDLE, absWorkingDir: ROOT, entryPoints: [entry], outfile, external: ['typescript'] });
run(process.execPath, ['--expose-gc', outfile, ...args]);
