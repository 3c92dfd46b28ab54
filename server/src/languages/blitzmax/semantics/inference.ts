import { ancestorsOf } from './hierarchy';
import type { TypeParameterSymbol } from './symbols';
import { sameDeclaration, storedType, UNKNOWN, type Substitution, type Type } from './types';

/**
 * What a call puts for a generic routine's type parameters: the written arguments, then whatever its values show.
 * Each pair holds a parameter's type and the type of the value that is passed for it.
 */
export function inferTypeArguments(
  parameters: readonly TypeParameterSymbol[],
  written: readonly Type[],
  pairs: readonly (readonly [declared: Type, given: Type | undefined])[],
): Substitution {
  const found = new Map(parameters.slice(0, written.length).map((parameter, index) => [parameter, written[index]]));
  const match = (declared: Type, given: Type | undefined): void => {
    if (!given || given.kind === 'null' || given.kind === 'unknown') return;
    if (declared.kind === 'parameter') {
      if (parameters.includes(declared.symbol) && !found.has(declared.symbol)) {
        found.set(declared.symbol, storedType(given));
      }
    } else if (declared.kind === 'array' && given.kind === 'array') match(declared.element, given.element);
    else if (declared.kind === 'pointer' && given.kind === 'pointer') match(declared.target, given.target);
    else if (declared.kind === 'function' && given.kind === 'function') {
      match(declared.returns, given.returns);
      declared.parameters.forEach(({ type }, index) => match(type, given.parameters.at(index)?.type));
    } else if (declared.kind === 'declared' && given.kind === 'declared') {
      const instance = ancestorsOf(given).find(({ symbol }) => sameDeclaration(symbol, declared.symbol));
      declared.arguments.forEach((argument, index) => match(argument, instance?.arguments[index]));
    }
  };
  // A constant adapts to the other values, so it has the last word on nothing.
  const isConstant = (type: Type | undefined): boolean => type?.kind === 'number' && type.constant;
  for (const [declared, given] of pairs) if (!isConstant(given)) match(declared, given);
  for (const [declared, given] of pairs) if (isConstant(given)) match(declared, given);
  return new Map(parameters.map((parameter) => [parameter, found.get(parameter) ?? UNKNOWN]));
}
