import { closerFor, KEYWORDS } from './keywords';
import { Token } from './tokens';

/** One spelling of a name or keyword, shared by all its uses. */
export interface Word {
  readonly text: string;
  readonly key: string;
  readonly token: Token;
  /** The token that it makes together with an `End` before it. */
  readonly afterEnd: Token | undefined;
}

interface Entry extends Word {
  readonly hash: number;
  readonly next: Entry | undefined;
}

const BUCKET_MASK = 0xffff;
/** Starting afresh at this size keeps years of typing from filling the memory. Words compare by value, so it is safe. */
const MAX_WORDS = 200_000;
/** V8 makes a slice of this length a view, which would keep the whole file's text alive. */
const SHORTEST_VIEW = 13;

const buckets = new Array<Entry | undefined>(BUCKET_MASK + 1).fill(undefined);
const keys = new Map<string, string>();
let wordCount = 0;

export const hashStep = (hash: number, code: number): number => (Math.imul(hash, 31) + code) & 0x3fffffff;

/** Finds the word at a place without making a string for it. `hash` is `hashStep` over its characters. */
export function wordAt(text: string, start: number, end: number, hash: number): Word {
  const bucket = (hash ^ (hash >>> 15)) & BUCKET_MASK;
  const length = end - start;
  for (let entry = buckets[bucket]; entry; entry = entry.next) {
    if (entry.hash !== hash || entry.text.length !== length) continue;
    const known = entry.text;
    let index = 0;
    while (index < length && known.charCodeAt(index) === text.charCodeAt(start + index)) index++;
    if (index === length) return entry;
  }
  return addWord(text.slice(start, end), hash, bucket);
}

function addWord(slice: string, hash: number, bucket: number): Entry {
  if (++wordCount > MAX_WORDS) {
    buckets.fill(undefined);
    keys.clear();
    wordCount = 1;
  }
  const text = slice.length < SHORTEST_VIEW ? slice : [slice[0], slice.slice(1)].join('');
  const lowerCase = text.toLowerCase();
  let key = keys.get(lowerCase);
  if (key === undefined) keys.set(lowerCase, (key = lowerCase));
  const keyword = KEYWORDS.get(key);
  const token = keyword?.token ?? Token.Identifier;
  return (buckets[bucket] = { text, key, token, afterEnd: keyword && closerFor(key), hash, next: buckets[bucket] });
}
