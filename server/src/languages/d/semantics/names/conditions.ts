// Conditional compilation. A condition is evaluated only when a name that it guards is looked up.
import { touches } from '../../../../text/span';
import type { Branch, Conditional } from '../../syntax/ast';
import { evaluateValue } from '../expressions/evaluate';
import { truthOf, UNKNOWN, type Meaning } from '../model/meaning';
import type { Scope } from '../model/scope';
import { both, either, not, type Truth } from '../model/truth';
import { indexOf, type Guard } from './declaration-index';

const PENDING: Meaning = { kind: 'unknown' };

/**
 * Whether guarded code is compiled, as seen from `position`. From inside a branch, that branch is and its siblings are
 * not, so that every branch can be read on its own terms.
 */
export function guardTruth(guard: Guard | undefined, scope: Scope, position: number): Truth {
  if (!guard) return 'yes';
  const { node } = guard;
  if (touches(node, position)) {
    return node.kind === 'StaticForeach' || isInside(node, guard.branch, position) ? 'yes' : 'no';
  }
  const outer = guardTruth(guard.outer, scope, position);
  if (outer === 'no') return outer;
  // In a `static foreach`, a condition may differ from one round to the next.
  return node.kind === 'StaticForeach' || isInLoop(guard, position)
    ? 'unknown'
    : both(outer, branchTruth(node, guard.branch, scope));
}

function isInLoop({ outer }: Guard, position: number): boolean {
  if (!outer || touches(outer.node, position)) return false;
  return outer.node.kind === 'StaticForeach' || isInLoop(outer, position);
}

export function isInside({ branches, end }: Conditional, index: number, position: number): boolean {
  const branch = branches[index];
  const next = branches.at(index + 1);
  return (branch.condition?.end ?? branch.start) < position && (next ? position < next.start : position <= end);
}

/** Whether a branch is the one that is compiled, given that the whole chain is. */
export function branchTruth({ branches }: Conditional, index: number, scope: Scope): Truth {
  let result: Truth = 'yes';
  for (let at = 0; at <= index && result !== 'no'; at++) {
    if (scope.conditions?.get(branches[at]) === PENDING) {
      scope.program.budget.interruptions++;
      return 'no';
    }
    const holds = conditionTruth(branches[at], scope);
    result = both(result, at === index ? holds : not(holds));
  }
  return result;
}

/** Whether a branch's own condition holds. */
export function conditionTruth(branch: Branch, scope: Scope): Truth {
  if (branch.keyword === 'else') return 'yes';
  if (branch.keyword === 'static if') return truthOf(conditionValue(branch, scope));
  return branch.keyword === 'version' && branch.name ? versionTruth(branch, branch.name.text, scope) : 'unknown';
}

export function conditionValue(branch: Branch, scope: Scope): Meaning {
  const conditions = (scope.conditions ??= new Map());
  let value = conditions.get(branch);
  if (value) return value;
  conditions.set(branch, PENDING);
  value = branch.condition ? evaluateValue(branch.condition, scope) : UNKNOWN;
  conditions.set(branch, value);
  return value;
}

function versionTruth(branch: Branch, name: string, scope: Scope): Truth {
  const module = scope.source ?? scope.module;
  let result = module.program.project.versionState(name, module.path);
  for (const { node, guard } of indexOf(module.scope).directives) {
    const sets = node.kind === 'VersionSpecification' && node.keyword === 'version' && node.name.text === name;
    if (sets && node.start < branch.start) result = either(result, guardTruth(guard, module.scope, branch.start));
  }
  return result;
}
