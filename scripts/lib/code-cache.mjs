// The build saves V8's bytecode for the server, which spares every start the parsing of the whole bundle.
import { isAscii } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';

/** Bytecode suits only the runtime that made it. Any other finds no cache, and compiles the source. */
export function codeCachePath(bundle) {
  return `${bundle}.${process.version}-${process.platform}-${process.arch}.cache`;
}

/** The script evaluates to a function that takes the five variables of a CommonJS module. */
export function compileBundle(bundle) {
  const cache = codeCachePath(bundle);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const bytes = readFileSync(bundle);
  // Reading ASCII as Latin-1 gives the same text, without the decoder's work.
  const code = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  const source = `(function (exports, require, module, __filename, __dirname) {\n${code}\n})`;
  return new Script(source, { lineOffset: -1, filename: bundle, cachedData });
}
