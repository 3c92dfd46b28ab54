#!/usr/bin/env node
// Becomes dist/graft.js, the `graft` command: it runs dist/server.js from its code cache.
import { join } from 'node:path';
import { compileBundle } from './code-cache.mjs';
import { tuneEngine } from './engine-flags.mjs';

const bundle = join(__dirname, 'server.js');
const script = compileBundle(bundle);
tuneEngine();
script.runInThisContext()({}, require, {}, bundle, __dirname);
