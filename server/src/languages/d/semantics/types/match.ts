import type { Truth } from '../model/truth';

/** How well an argument suits a parameter, as the compiler grades it. When it is not sure, `level` is the best case. */
export interface Match {
  readonly level: 0 | 1 | 2 | 3;
  readonly sure: boolean;
}

export const NO_MATCH: Match = { level: 0, sure: true };
export const CONVERTS: Match = { level: 1, sure: true };
/** Only the qualifiers differ. */
export const QUALIFIES: Match = { level: 2, sure: true };
export const EXACT: Match = { level: 3, sure: true };
export const MAY_CONVERT: Match = { level: 1, sure: false };
export const MAY_QUALIFY: Match = { level: 2, sure: false };
export const MAY_MATCH: Match = { level: 3, sure: false };

const UNSURE = [NO_MATCH, MAY_CONVERT, MAY_QUALIFY, MAY_MATCH];

/** The match, provided that a condition holds. */
export function provided(match: Match, condition: Truth): Match {
  return condition === 'yes' ? match : condition === 'no' ? NO_MATCH : UNSURE[match.level];
}

export function weaker(a: Match, b: Match): Match {
  const lower = a.level <= b.level ? a : b;
  return a.sure && b.sure ? lower : UNSURE[lower.level];
}

export function truthOfMatch({ level, sure }: Match): Truth {
  return level === 0 ? 'no' : sure ? 'yes' : 'unknown';
}
