import type { Span } from '../../../text/span';

/** The index of the last span that starts at or before `offset`, or -1. */
export function lastIndexFrom(spans: readonly Span[], offset: number): number {
  let low = -1;
  let high = spans.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (spans[middle].start <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A file's text and its `?` lines. */
export interface ConditionalText {
  readonly text: string;
  readonly conditionals: readonly Span[];
}

function conditionText({ text, conditionals }: ConditionalText, index: number): string {
  if (index < 0) return '';
  const { start, end } = conditionals[index];
  return text
    .slice(start + 1, end)
    .replace(/'.*|\s/g, '')
    .toLowerCase();
}

export function isUnderCondition(source: ConditionalText, offset: number): boolean {
  return conditionText(source, lastIndexFrom(source.conditionals, offset)) !== '';
}

export function shareBranch({ conditionals }: ConditionalText, first: number, second: number): boolean {
  return lastIndexFrom(conditionals, first) === lastIndexFrom(conditionals, second);
}

/** Whether two places stand under different conditions with no unconditional code between, as alternatives do. */
export function areAlternatives(source: ConditionalText, first: number, second: number): boolean {
  const { text, conditionals } = source;
  const from = lastIndexFrom(conditionals, first);
  const to = lastIndexFrom(conditionals, second);
  if (from >= to) return false;
  const firstCondition = conditionText(source, from);
  const secondCondition = conditionText(source, to);
  if (!firstCondition || !secondCondition || firstCondition === secondCondition) return false;
  for (let index = from + 1; index < to; index++) {
    if (conditionText(source, index)) continue;
    if (/^\s*[^\s']/m.test(text.slice(conditionals[index].end, conditionals[index + 1].start))) return false;
  }
  return true;
}

/** Ties the headers that `?` branches give one declaration to the last of them. */
export class AlternativeHeaders<
  T extends { readonly alternatives: readonly T[]; readonly continuedBy: T | undefined },
> {
  private earlier: T[] = [];

  add(header: T, anotherFollows: boolean): void {
    if (anotherFollows) this.earlier.push(header);
    else if (this.earlier.length > 0) {
      Object.assign(header, { alternatives: this.earlier });
      for (const alternative of this.earlier) Object.assign(alternative, { continuedBy: header });
      this.earlier = [];
    }
  }
}
