// The types of a lambda's untyped parameters, which are those that the code it is passed to calls it with.
import { blockOf, functionNodeOf, isBlock, openFunctionScope } from '../bodies/functions';
import { elementType } from '../bodies/loops';
import { visitStatement } from '../bodies/statements';
import { evaluateValue } from '../expressions/evaluate';
import type { Value } from '../model/meaning';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { calledType, UNKNOWN_TYPE, type Type } from '../model/type';
import { underlying } from '../types/aggregates';

export interface LambdaParameters {
  readonly types: readonly Type[];
  /** Whether the lambda has to compile with these types. Some templates try it with several. */
  readonly certain: boolean;
}

/** The algorithms of these packages call their lambdas with the elements of the range that comes first. */
const RANGE_PACKAGES = /^std\.(algorithm|range|array)\b/;

export function lambdaParameters(lambda: DSymbol): LambdaParameters {
  const context = lambda.scope.notes?.lambdas?.get(lambda);
  const fill = (type: Type): Type[] => functionNodeOf(lambda)?.parameters.map(() => type) ?? [];
  if (!context) return { types: lambda.calledWith ?? fill(UNKNOWN_TYPE), certain: false };
  if ('expected' in context) {
    const parameters = calledType(underlying(context.expected))?.signature.parameters;
    return { types: parameters?.map(({ type }) => type) ?? fill(UNKNOWN_TYPE), certain: parameters !== undefined };
  }

  const { callable, arguments: given } = context;
  const isAlgorithm = RANGE_PACKAGES.test(callable.symbol.scope.module.name);
  if (!lambda.calledWith) callable.result();
  if (!lambda.calledWith && !isAlgorithm && callable.callee) evaluateCalls(callable.callee);
  const element = given.length > 0 ? elementType(given[0], lambda.scope) : UNKNOWN_TYPE;
  // With further arguments, such as a seed or a needle, only a lone parameter is sure to be an element.
  const takesElements = isAlgorithm && (given.length === 1 || fill(element).length === 1);
  const guessed =
    takesElements || !isAlgorithm ? fill(element) : pairedTypes(callable.symbol.name, given, lambda.scope);
  const types = lambda.calledWith ?? guessed;
  return { types, certain: takesElements && types.every((type) => type === element) };
}

/** An algorithm over two arguments passes on an element of each range, or a seed or a needle as it is. */
function pairedTypes(algorithm: string, given: readonly Value[], scope: Scope): Type[] {
  const types = given.slice(0, 2).map((argument, index) => {
    const isSeed = /fold$/i.test(algorithm) ? index === 1 : algorithm === 'reduce' && index === 0;
    const element = isSeed ? UNKNOWN_TYPE : elementType(argument, scope);
    return element === UNKNOWN_TYPE ? argument.type : element;
  });
  // `fold` takes its range first, and passes the seed first.
  return /fold$/i.test(algorithm) ? types.reverse() : types;
}

/** Evaluates a function's body for the sake of the calls in it. */
function evaluateCalls(callee: DSymbol): void {
  const body = functionNodeOf(callee)?.body;
  const scope = openFunctionScope(callee, {});
  const block = body && isBlock(body) ? blockOf(body, scope) : undefined;
  if (body && !isBlock(body)) evaluateValue(body, scope);
  if (!block) return;
  visitStatement(block, scope, {
    expression: evaluateValue,
    returns: (value, where) => value && evaluateValue(value, where),
    declaration(node, where) {
      if (node.kind === 'VariableDeclaration')
        for (const { initializer } of node.variables) if (initializer) evaluateValue(initializer, where);
    },
    conditional: (_node, presence, visit) => presence !== 'no' && visit(),
  });
}
