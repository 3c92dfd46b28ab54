// Bundles the server and the client into dist/. `--watch` rebuilds on every change.
import * as esbuild from 'esbuild';
import { chmodSync, copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { NODE_BUNDLE } from './lib/bundle.mjs';
import { thirdPartyNotices } from './lib/notices.mjs';
import { ROOT } from './lib/processes.mjs';

process.chdir(ROOT);

const SHIPPED = {
  ...NODE_BUNDLE,
  metafile: true,
  // Less text to scan at start-up. Names stay, so that a logged stack trace can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: 'none',
};

const BUNDLES = [
  {
    ...SHIPPED,
    entryPoints: ['server/src/cli/main.ts'],
    outfile: 'dist/graft.js',
    banner: { js: '#!/usr/bin/env node' },
  },
  { ...SHIPPED, entryPoints: ['client/src/extension.ts'], outfile: 'dist/client.js', external: ['vscode'] },
];

mkdirSync('dist', { recursive: true });
copyFileSync(fileURLToPath(import.meta.resolve('tm-grammars/grammars/d.json')), 'dist/d.tmLanguage.json');

if (process.argv.includes('--watch')) {
  for (const options of BUNDLES) {
    const context = await esbuild.context({ ...options, logLevel: 'info' });
    await context.watch();
  }
} else {
  const builds = await Promise.allSettled(BUNDLES.map((options) => esbuild.build(options)));
  // esbuild has already printed the errors.
  if (builds.some((build) => build.status === 'rejected')) process.exit(1);
  chmodSync('dist/graft.js', 0o755);
  const bundledFiles = builds.flatMap((build) => Object.keys(build.value.metafile.inputs));
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(bundledFiles));
}
