import { isSubtype } from './hierarchy';
import { boundsOf } from './symbol-types';
import type { RoutineSymbol } from './symbols';
import { isOpen, substitute, type Substitution, type Type } from './types';

const isFloating = (name: string): boolean => /^(Float|Double)/.test(name);

/** The number types that `Where T Is ...` admits. */
const CAPABILITIES = new Map<string, (name: string) => boolean>([
  ['numeric', (): boolean => true],
  ['integral', (name): boolean => !isFloating(name)],
  ['floating', isFloating],
]);

function lacks(type: Type, capability: string): boolean {
  const admits = CAPABILITIES.get(capability);
  return !!admits && !(type.kind === 'number' && admits(type.name));
}

/** Whether the `Where` clause of a generic routine certainly turns these type arguments down. */
export function breaksConstraints({ node, typeParameters }: RoutineSymbol, substitution: Substitution): boolean {
  return node.constraints.some(({ parameter, capability }) => {
    const symbol = typeParameters.find(({ key }) => key === parameter.key);
    const given = symbol && substitution.get(symbol);
    if (!symbol || !given || isOpen(given)) return false;
    if (capability) return lacks(given, capability.key);
    // A string or a number may meet a bound in ways that only the compiler knows.
    if (given.kind !== 'declared') return false;
    return boundsOf(symbol).some(
      (bound) => isSubtype(given, substitute(bound, substitution)) === 'no' && !isOpen(bound),
    );
  });
}
