// V8's defaults suit a program that runs for long and has a few hot spots. Graft has a short life and a flat profile.
import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  // With less inlining, hundreds of warm functions get optimised code sooner.
  '--max-inlined-bytecode-size-cumulative=60',
  // Declarations are kept and bodies are dropped, but one parser makes both, so V8 would take them all for long-lived.
  '--no-allocation-site-pretenuring',
];

/** A later V8 may not know these flags, and would complain on every start. */
const NEWEST_KNOWN_V8 = 13;

/** Call it after loading the code cache, which V8 refuses under other flags than it was made with. */
export function tuneEngine() {
  if (parseInt(process.versions.v8) <= NEWEST_KNOWN_V8) FLAGS.forEach(setFlagsFromString);
}
