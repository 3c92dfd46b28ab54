// Whether code compiles, as `is(typeof(...))` and `__traits(compiles, ...)` ask.
import {
  type FunctionDeclaration,
  Attribute,
  type Declaration,
  type Expression,
  type Foreach,
  type VariableDeclaration,
} from '../../syntax/ast';
import { evaluate, evaluateValue } from '../expressions/evaluate';
import { Arena } from '../model/arena';
import { typeOfValue, truthOf, type Meaning } from '../model/meaning';
import { demand, doubt, Notes } from '../model/notes';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import { both, not, truth, type Truth } from '../model/truth';
import { isArray, isBasic, keywordOf, VOID, type Type } from '../model/type';
import { expandMixin } from '../names/mixins';
import { meaningOf } from '../names/symbol-meaning';
import { printsAnything } from '../templates/library-templates';
import { convert } from '../types/conversion';
import { truthOfMatch } from '../types/match';
import { isCopyable } from '../types/traits-of-types';
import { blockOf, functionNodeOf, isBlock, openFunctionScope, resultOf } from './functions';
import { loopTypes } from './loops';
import { visitStatement } from './statements';

/** What the compiler checks in a function with these attributes, Graft does not. */
const PROMISES = Attribute.Safe | Attribute.Pure | Attribute.Nothrow | Attribute.Nogc;

export interface Trial {
  readonly meaning: Meaning;
  readonly compiles: Truth;
}

export function tryEvaluating(node: Expression, outer: Scope, how = evaluate): Trial {
  const notes = new Notes(true);
  const meaning = how(node, outer.open('view', { notes, arena: new Arena() }));
  return { meaning, compiles: notes.verdict };
}

/**
 * Whether calling a function compiles its body without error. A plain function is taken to be right, and a template
 * that has a constraint to compile when that holds, unless it fails a `static assert`.
 */
export function bodyCompiles(callee: DSymbol): Truth {
  const { node, instance, parameterTypes } = callee;
  if (!parameterTypes && (!instance || node.kind !== 'Function')) return 'yes';
  if (printsAnything(callee)) return 'yes';
  if (callee.compiles) return callee.compiles;
  callee.compiles = 'yes';
  if (node.kind === 'Function' && node.constraint) return (callee.compiles = assertionsHold(callee, node));
  const notes = new Notes(true);
  tryBody(callee, openFunctionScope(callee, { notes, arena: new Arena() }));
  // A mistake in a lambda is reported inside it, and must not fail the call that it is passed to as well.
  return (callee.compiles = parameterTypes && notes.verdict === 'no' ? 'unknown' : notes.verdict);
}

function assertionsHold(callee: DSymbol, { body }: FunctionDeclaration): Truth {
  const { scope } = callee;
  const asserts = body?.kind === 'Body' && scope.source?.tree.file.slice(body).includes('static assert');
  const block = asserts ? blockOf(body, scope) : undefined;
  if (!block) return 'yes';
  let holds: Truth = 'yes';
  let reached: Truth = 'yes';
  visitStatement(block, openFunctionScope(callee, {}), {
    declaration(node, where) {
      const condition = node.kind === 'StaticAssert' ? node.arguments.at(0) : undefined;
      if (condition && truthOf(evaluateValue(condition, where)) === 'no') holds = both(holds, not(reached));
    },
    conditional(_node, presence, visit) {
      const outer = reached;
      reached = both(outer, presence);
      if (reached !== 'no') visit();
      reached = outer;
    },
  });
  return holds;
}

/** Evaluates a whole body, so that the trial that `scope` belongs to learns whether it compiles. */
export function tryBody(symbol: DSymbol, scope: Scope): void {
  const node = functionNodeOf(symbol);
  if (!node?.body) return;
  const returns = (value: Expression | undefined, where: Scope): void => {
    if (value) tryValue(value, where, node.returnType && resultOf(symbol));
  };
  const block = isBlock(node.body) ? blockOf(node.body, scope) : returns(node.body, scope);
  if (block) {
    visitStatement(block, scope, {
      wants(statement, where) {
        if (statement.kind === 'Foreach' && scope.notes?.verdict === 'yes') tryLoop(statement, where);
        // Whether a struct can be tested depends on more than is worked out here.
        const test = statement.kind === 'If' || statement.kind === 'While' ? statement.test : undefined;
        if (test && (test.kind === 'Parameter' || keywordOf(typeOfValue(evaluateValue(test, where))) === 'struct'))
          doubt(where);
        return scope.notes?.verdict === 'yes';
      },
      expression: (expression, where) => tryValue(expression, where),
      returns,
      declaration: tryDeclaration,
      conditional: (_node, presence, visit) =>
        presence === 'yes' ? visit() : presence === 'unknown' ? doubt(scope) : undefined,
    });
  }
  if (node.kind === 'FunctionLiteral' && node.attributes & PROMISES) doubt(scope);
}

function tryLoop(loop: Foreach, scope: Scope): void {
  const types = loopTypes(loop, scope);
  const element =
    loop.source.kind !== 'Interval' && isArray(typeOfValue(evaluateValue(loop.source, scope)))
      ? loop.variables.at(-1)
      : undefined;
  const isPlain =
    types !== 'unknown' &&
    loop.variables.every(
      (variable) =>
        !variable.type && (!variable.attributes || (variable === element && variable.attributes === Attribute.Ref)),
    );
  demand(scope, types === 'invalid' ? 'no' : isPlain ? 'yes' : 'unknown');
}

function tryValue(node: Expression, scope: Scope, wanted?: Type): Meaning {
  const value = evaluateValue(node.kind === 'Interval' ? node.upper : node, scope);
  if (value.kind !== 'value' || value.withoutThis) doubt(scope);
  else if (wanted && !isBasic(wanted, VOID)) {
    const converts = truthOfMatch(convert(value, wanted));
    // A struct may have a constructor for it, and one value fills a whole static array.
    demand(
      scope,
      converts === 'no' && (keywordOf(wanted) === 'struct' || wanted.form === 'static-array') ? 'unknown' : converts,
    );
  }
  return value;
}

function tryDeclaration(node: Declaration, scope: Scope): void {
  if (node.kind === 'VariableDeclaration') tryVariables(node, scope);
  else if (node.kind === 'AliasDeclaration') for (const alias of node.aliases) meaningOf(scope.symbolFor(alias, node));
  else if (node.kind === 'StaticAssert' && node.arguments.length > 0)
    demand(scope, truthOf(evaluateValue(node.arguments[0], scope)));
  else if (node.kind === 'MixinDeclaration') {
    if (!expandMixin(node, scope)?.members.every(({ kind }) => kind === 'AliasDeclaration')) doubt(scope);
  } else if (node.kind !== 'ImportDeclaration' && !(node.kind === 'Function' && node.templateParameters)) doubt(scope);
}

function tryVariables(node: VariableDeclaration, scope: Scope): void {
  const written = node.type && evaluate(node.type, scope);
  const type = written?.kind === 'type' ? written : undefined;
  for (const { initializer } of node.variables) {
    if (!initializer || initializer.kind === 'BasicType') {
      demand(scope, !type ? 'unknown' : initializer ? 'yes' : isCopyable(type));
      continue;
    }
    const value = tryValue(initializer, scope, type);
    if (value.kind !== 'value') continue;
    if (node.attributes & (Attribute.Enum | Attribute.Static)) {
      const atRunTime = value.withoutThis || (value.lvalue && value.symbol && !value.latitude);
      demand(scope, value.constant !== undefined ? 'yes' : atRunTime ? 'no' : 'unknown');
    } else demand(scope, value.lvalue ? isCopyable(value.type) : truth(!isBasic(value.type, VOID)));
  }
}
