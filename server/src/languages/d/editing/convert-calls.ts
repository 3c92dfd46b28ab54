// When a call may change between `f(x)` and `x.f()`. The caller then confirms that it still reaches the same function.
import type { CallRewrite, Refusal } from '../../../core/rewrites';
import { evaluateValue } from '../semantics/expressions/evaluate';
import { forwardedProperty } from '../semantics/expressions/member-access';
import { meaningOfNode } from '../semantics/inspection/places';
import type { Word } from '../semantics/model/meaning';
import type { DModule } from '../semantics/model/module';
import type { Scope } from '../semantics/model/scope';
import { lookUp, lookUpFunctions } from '../semantics/names/lookup';
import { typeText } from '../semantics/types/display';
import { findMember } from '../semantics/types/members';
import type { Expression } from '../syntax/ast';
import { type Respelling, shapeAround, spellAsDotCall, spellAsFunctionCall } from './call-forms';

export function toDotCall(module: DModule, offset: number): CallRewrite | Refusal | undefined {
  const path = module.tree.pathAt(offset);
  const name = path.at(-1);
  if (name?.kind !== 'Identifier') return undefined;
  const shape = shapeAround(path, name);
  const { call } = shape;
  const first = call?.arguments.items.at(0);
  if (!call?.arguments.closed || !first || first.kind === 'Missing' || first.kind === 'NamedArgument') return undefined;
  const scope = scopeOfFreeFunctionCall(module, call, name);
  // A dot cannot reach a local alias.
  if (!scope || lookUpFunctions(name.text, scope, name.start).hits.length === 0) return undefined;

  const receiver = evaluateValue(first, scope);
  if (receiver.kind !== 'value' || receiver.type.form === 'unknown') {
    return { refused: `The type of the first argument is not known, and it may have a member '${name.text}'.` };
  }
  const member = findMember(receiver, name.text, scope);
  const mayDispatch = findMember(receiver, 'opDispatch', scope).hits.length > 0;
  if (member.hits.length > 0 || member.open || mayDispatch || forwardedProperty(receiver, name.text, scope)) {
    return { refused: `A member '${name.text}' of ${typeText(receiver.type)} could take the dot call.` };
  }
  return rewriteOf(module, name, spellAsDotCall(module.tree.file.text, shape, call));
}

export function toFunctionCall(module: DModule, offset: number): CallRewrite | Refusal | undefined {
  const path = module.tree.pathAt(offset);
  const member = path.at(-2);
  if (member?.kind !== 'Member' || path.at(-1) !== member.name) return undefined;
  const { name } = member;
  const shape = shapeAround(path, member);
  const { call, callee, parent } = shape;
  // `x.f = value` passes the value, and `&x.f` calls nothing.
  const isBareTarget =
    !call &&
    ((parent.kind === 'Assignment' && parent.left === callee) || (parent.kind === 'Unary' && parent.operator === '&'));
  const scope =
    isBareTarget || call?.arguments.closed === false
      ? undefined
      : scopeOfFreeFunctionCall(module, call ?? callee, name);
  const receiver = scope?.notes?.bindings?.get(name)?.receiver;
  if (!scope || receiver?.kind !== 'value') return undefined;
  if (findMember(receiver, name.text, scope).open)
    return { refused: `The receiver may have a member '${name.text}' that Graft cannot see.` };
  const isShadowed = lookUp(name.text, scope, name.start).hits.some(
    ({ symbol }) => symbol.scope.home.kind !== 'module',
  );
  return rewriteOf(module, name, spellAsFunctionCall(module.tree.file.text, shape, isShadowed ? '.' : ''));
}

/** The scope of a call, if what it calls is declared at module level. */
function scopeOfFreeFunctionCall(module: DModule, call: Expression, name: Word): Scope | undefined {
  const { scope } = meaningOfNode(module, call);
  evaluateValue(call, scope);
  const { outcome, chosen = [] } = scope.notes?.bindings?.get(name)?.resolution ?? {};
  const isFree = chosen.every(({ hit: { symbol } }) => symbol.scope.home.kind === 'module');
  return (outcome === 'resolved' || outcome === 'undecided') && isFree ? scope : undefined;
}

function rewriteOf({ path }: DModule, name: Word, respelling: Respelling | Refusal): CallRewrite | Refusal {
  if ('refused' in respelling) return respelling;
  return {
    subject: name.text,
    edits: [{ ...respelling.edit, path }],
    nameBefore: name.start,
    nameAfter: respelling.nameAfter,
  };
}
