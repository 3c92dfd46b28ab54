import { createHash } from 'node:crypto';

/** Makes a generated name unique, and keeps it the same from one run to the next. */
export function shortHash(text: string): string {
  return createHash('sha1').update(text).digest('hex').slice(0, 8);
}
