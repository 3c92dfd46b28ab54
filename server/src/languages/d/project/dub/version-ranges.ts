// dub's version specifiers. They differ from npm's: `~>1.2` allows all of 1.x, and `~name` is a branch.
import { compareNaturally } from '../files';

const CLAUSE = /(~>|\^|==|>=|<=|>|<)?\s*(\d[^\s<>]*)/g;

/** A branch comes before every release, and a pre-release before its release. */
export function compareVersions(a: string, b: string): number {
  const [numbersOfA, preReleaseOfA] = partsOf(a);
  const [numbersOfB, preReleaseOfB] = partsOf(b);
  const numeric = [0, 1, 2].map((index) => numbersOfA[index] - numbersOfB[index]).find(Boolean);
  if (numeric) return numeric;
  if (!preReleaseOfA || !preReleaseOfB) return Number(!preReleaseOfA) - Number(!preReleaseOfB);
  return compareNaturally(preReleaseOfA, preReleaseOfB);
}

/** `version` is as a cache folder spells it, where a branch may have lost its `~` and a `+` may be a `_`. */
export function satisfies(version: string, specifier: string): boolean {
  if (specifier === '*') return true;
  if (/^~[^>]|^[\da-f]{7,}$/.test(specifier)) return version.replace(/^~/, '') === specifier.replace(/^~/, '');
  return (
    /^\d+\./.test(version) &&
    [...specifier.matchAll(CLAUSE)].every(([, operator = '==', bound]) => holds(version, operator, bound))
  );
}

function holds(version: string, operator: string, bound: string): boolean {
  const order = compareVersions(version, bound);
  if (operator !== '~>' && operator !== '^') {
    return order === 0 ? operator.includes('=') : operator.startsWith(order < 0 ? '<' : '>');
  }
  const [actual] = partsOf(version);
  const [wanted] = partsOf(bound);
  const written = bound.split(/[-+]/)[0].split('.').length;
  const fixed = operator === '~>' ? Math.max(written - 1, 1) : wanted[0] === 0 ? written : 1;
  return order >= 0 && wanted.slice(0, fixed).every((number, index) => number === actual[index]);
}

function partsOf(version: string): [numbers: number[], preRelease: string] {
  const match = /^(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:-([^+_]*))?/.exec(version);
  return match
    ? [[match[1], match[2], match[3]].map((digits) => Number(digits ?? 0)), match[4] ?? '']
    : [[-1, 0, 0], version];
}
