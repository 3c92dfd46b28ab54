import type { Fit } from '../../../../core/resolution';

/** What Graft knows of a compile-time question. Only `yes` and `no` may ever lead to a diagnostic. */
export type Truth = Fit;

export function truth(holds: boolean): Truth {
  return holds ? 'yes' : 'no';
}

export function not(a: Truth): Truth {
  return a === 'unknown' ? a : truth(a === 'no');
}

export function both(a: Truth, b: Truth): Truth {
  return a === 'no' || b === 'no' ? 'no' : a === 'yes' ? b : a;
}

export function either(a: Truth, b: Truth): Truth {
  return a === 'yes' || b === 'yes' ? 'yes' : a === 'no' ? b : a;
}

export function every<T>(items: readonly T[], test: (item: T, index: number) => Truth): Truth {
  let result: Truth = 'yes';
  for (let index = 0; index < items.length && result !== 'no'; index++)
    result = both(result, test(items[index], index));
  return result;
}

export function some<T>(items: readonly T[], test: (item: T) => Truth): Truth {
  return not(every(items, (item) => not(test(item))));
}
