// Bundles the server and the client into dist/. `--watch` rebuilds on every change.
import * as esbuild from 'esbuild';
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { NODE_BUNDLE } from './lib/bundle.mjs';
import { codeCachePath, compileBundle } from './lib/code-cache.mjs';
import { thirdPartyNotices } from './lib/notices.mjs';
import { ROOT } from './lib/processes.mjs';

process.chdir(ROOT);

const SERVER = 'dist/server.js';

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
  { ...SHIPPED, entryPoints: ['scripts/lib/launcher.mjs'], outfile: 'dist/graft.js' },
  { ...SHIPPED, entryPoints: ['server/src/cli/main.ts'], outfile: SERVER },
  { ...SHIPPED, entryPoints: ['client/src/extension.ts'], outfile: 'dist/client.js', external: ['vscode'] },
];

function writeCodeCache(bundle) {
  // V8 compiles a function at its first call, unless told otherwise. The cache must record the usual flags.
  setFlagsFromString('--no-lazy');
  const script = compileBundle(bundle);
  setFlagsFromString('--lazy');
  writeFileSync(codeCachePath(bundle), script.createCachedData());
}

// V8 would take an old code cache for a new bundle of the same length.
rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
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
  writeCodeCache(SERVER);
  const bundledFiles = builds.flatMap((build) => Object.keys(build.value.metafile.inputs));
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(bundledFiles));
}
