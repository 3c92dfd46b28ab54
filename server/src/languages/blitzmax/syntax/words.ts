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

/** V8 makes a slice of this length a view, which would keep the whole file's text alive. */
const SHORTEST_VIEW = 13;
const SLOT_MASK = 0x1ffff;
/** Starting afresh at these sizes keeps years of typing from filling the memory. Words compare by value, so it is safe. */
const MAX_WORDS = 100_000;
const MAX_LETTERS = 1 << 21;

// An open-addressed table in typed arrays: reading them is several times faster than reading strings of mixed kinds.
/** The number of the word in each slot, from 1. */
const slots = new Int32Array(SLOT_MASK + 1);
/** The spelling of word `n` lies between `ends[n - 1]` and `ends[n]`. */
const letters = new Uint16Array(MAX_LETTERS);
const ends = new Int32Array(MAX_WORDS + 1);
const words: Word[] = [];
const keys = new Map<string, string>();

export const hashStep = (hash: number, code: number): number => (Math.imul(hash, 31) + code) & 0x3fffffff;

/** Finds the word at a place without making a string for it. `hash` is `hashStep` over its characters. */
export function wordAt(text: string, start: number, end: number, hash: number): Word {
  let slot = Math.imul(hash, 0x9e3779b1) >>> 15;
  for (let number = slots[slot]; number !== 0; number = slots[(slot = (slot + 1) & SLOT_MASK)]) {
    const shift = ends[number - 1] - start;
    if (ends[number] !== end + shift) continue;
    let at = start;
    while (at < end && letters[at + shift] === text.charCodeAt(at)) at++;
    if (at === end) return words[number - 1];
  }
  return addWord(text, start, end, slot);
}

function addWord(text: string, start: number, end: number, slot: number): Word {
  const shift = ends[words.length] - start;
  const isFull = words.length === MAX_WORDS || end + shift > MAX_LETTERS;
  const word = makeWord(text.slice(start, end));
  if (isFull) {
    slots.fill(0);
    words.length = 0;
    keys.clear();
    return word;
  }
  for (let at = start; at < end; at++) letters[at + shift] = text.charCodeAt(at);
  slots[slot] = words.push(word);
  ends[words.length] = end + shift;
  return word;
}

function makeWord(slice: string): Word {
  const text = slice.length < SHORTEST_VIEW ? slice : [slice[0], slice.slice(1)].join('');
  const lowerCase = text.toLowerCase();
  let key = keys.get(lowerCase);
  if (key === undefined) keys.set(lowerCase, (key = lowerCase));
  const keyword = KEYWORDS.get(key);
  return { text, key, token: keyword?.token ?? Token.Identifier, afterEnd: keyword && closerFor(key) };
}
