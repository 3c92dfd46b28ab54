// Bundles the server and the client into dist/. `--watch` rebuilds on every change.
import * as esbuild from 'esbuild';

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  sourcemap: true,
  mainFields: ['module', 'main'],
};
await esbuild.build({
  ...common,
  entryPoints: ['server/src/cli/main.ts'],
  outfile: 'dist/graft.js',
  banner: { js: '#!/usr/bin/env node' },
});
