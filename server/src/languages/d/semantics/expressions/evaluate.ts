// What an expression means. Types are expressions too.
import { Attribute, type Expression, type Qualifier } from '../../syntax/ast';
import { call, evaluateArguments, valueOf } from '../calls/calls';
import { constructorsOf } from '../calls/construction';
import { qualifiedMember } from '../extensions/qualified';
import { asType, INVALID, isVague, UNKNOWN, type Meaning, type Word } from '../model/meaning';
import { demand, doubt } from '../model/notes';
import type { Scope } from '../model/scope';
import type { Type } from '../model/type';
import { applyTemplateArguments, evaluateTemplateArguments } from '../templates/instantiation';
import { evaluateBinary } from './binary';
import { evaluateIndex } from './indexing';
import { evaluateMember } from './member-access';
import { enclosingTemplate } from './names';
import { evaluatePrimary } from './primaries';
import { evaluatePostfix } from './unary';

export const QUALIFIER_BITS: Readonly<Record<Qualifier, number>> = {
  const: Attribute.Const,
  immutable: Attribute.Immutable,
  shared: Attribute.Shared,
  inout: Attribute.Inout,
};

/** The operand along which an expression can form a chain of any length. */
function leftOperand(node: Expression): Expression | undefined {
  switch (node.kind) {
    case 'Member':
    case 'QualifiedMember':
    case 'Index':
      return node.object;
    case 'Call':
      return node.callee;
    case 'TemplateInstance':
      return node.template;
    case 'Binary':
      return node.left;
    case 'Postfix':
      return node.operand;
    default:
      return undefined;
  }
}

/** The last name in `a.b.name!(...)`. */
export function wordOf(node: Expression): Word | undefined {
  const named = node.kind === 'TemplateInstance' ? node.template : node;
  if (named.kind === 'Identifier') return named;
  return named.kind === 'Member' || named.kind === 'QualifiedMember' || named.kind === 'ModuleScoped'
    ? named.name
    : undefined;
}

/** A function that is only named stays uncalled: see `evaluateValue`. */
export function evaluate(node: Expression, scope: Scope): Meaning {
  const meanings = scope.notes?.meanings;
  const known = meanings?.get(node);
  if (known) return known;
  const { budget } = scope.program;
  if (!budget.enter()) return judged(UNKNOWN, scope);
  try {
    let chain: Expression[] | undefined;
    let first = node;
    for (let left = leftOperand(first); left && !meanings?.has(first); left = leftOperand(first)) {
      (chain ??= []).push(first);
      first = left;
    }
    let meaning = meanings?.get(first) ?? judged(evaluatePrimary(first, scope), scope);
    meanings?.set(first, meaning);
    for (let link = chain?.pop(); link; link = chain?.pop()) {
      budget.nextLink();
      meaning = judged(extend(link, meaning, scope), scope);
      meanings?.set(link, meaning);
    }
    return meaning;
  } finally {
    budget.leave();
  }
}

export function evaluateValue(node: Expression, scope: Scope): Meaning {
  const meaning = evaluate(node, scope);
  if (meaning.kind !== 'overloads') return meaning;
  const { budget } = scope.program;
  if (!budget.enter()) return judged(UNKNOWN, scope);
  try {
    return judged(valueOf(meaning, scope), scope);
  } finally {
    budget.leave();
  }
}

export function evaluateType(node: Expression, scope: Scope): Type {
  return asType(evaluate(node, scope));
}

/** Lets a trial know of any part that fails or that Graft does not know. */
function judged(meaning: Meaning, scope: Scope): Meaning {
  if (!scope.notes?.isTrial) return meaning;
  if (meaning === INVALID) demand(scope, 'no');
  else if (isVague(meaning)) doubt(scope);
  return meaning;
}

/** The meaning of one link of a chain, given that of its left operand. */
function extend(node: Expression, left: Meaning, scope: Scope): Meaning {
  if (left === INVALID) return left;
  switch (node.kind) {
    case 'Member':
      return evaluateMember(left, node.name, scope);
    case 'QualifiedMember':
      return qualifiedMember(left, node, scope);
    case 'Index':
      return evaluateIndex(left, node, scope);
    case 'Binary':
      return evaluateBinary(left, node, scope);
    case 'Postfix':
      return evaluatePostfix(left, node, scope);
    case 'Call': {
      const given = evaluateArguments(node.arguments.items, scope);
      const callee = node.callee.kind === 'Keyword' ? constructorCall(left) : left;
      return given ? call(callee, given, scope, wordOf(node.callee)) : INVALID;
    }
    case 'TemplateInstance': {
      const given = evaluateTemplateArguments(node.arguments, scope);
      const template = enclosingTemplate(node.template, scope) ?? left;
      if (template.kind === 'overloads') return applyTemplateArguments(template, given, scope);
      const isPlain =
        template.kind === 'value' || (template.kind === 'type' && !('symbol' in template && template.symbol.instance));
      return isPlain && !isVague(template) ? INVALID : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

/** `this(...)` and `super(...)` call a constructor. */
function constructorCall(self: Meaning): Meaning {
  return self.kind === 'value' && self.type.form === 'aggregate' ? constructorsOf(self.type) : UNKNOWN;
}
