// What a declared name stands for. Each is worked out once, when it is first needed.
import { Attribute, type Alias, type Enum, type EnumMember, type Variable } from '../../syntax/ast';
import { evaluate, evaluateType, evaluateValue } from '../expressions/evaluate';
import { lambdaMeaning } from '../bodies/functions';
import { asType, constant, constantOf, INVALID, lvalue, sequenceOf, UNKNOWN } from '../model/meaning';
import type { Hit, Meaning, Overloads, Value } from '../model/meaning';
import { noteLambda } from '../model/notes';
import type { DSymbol } from '../model/symbol';
import { declaredType, INT, isBasic, qualified, READ_ONLY, UNKNOWN_TYPE, VOID, type Type } from '../model/type';
import { enumBase, memberScope, typeDeclaredBy } from '../types/aggregates';
import { convertConstant } from '../types/numbers';
import { indexOf } from './declaration-index';
import { distinctHits, type Found } from './found';
import { expandMixin } from './mixins';
import { declaredByCondition, findSelected } from './scope-members';

export function meaningOf(symbol: DSymbol): Meaning {
  if (symbol.meaning) return symbol.meaning;
  // What refers to itself is unknown.
  symbol.meaning = UNKNOWN;
  return (symbol.meaning = symbol.infer ? symbol.infer() : declaredMeaning(symbol));
}

export function overloadsOf(symbol: DSymbol): Overloads {
  return { kind: 'overloads', hits: [{ symbol, sure: true, set: symbol.scope }], open: false };
}

function declaredMeaning(symbol: DSymbol): Meaning {
  const { node, scope } = symbol;
  if (node.kind !== 'Variable' && scope.source && scope.arena === scope.source.arena && scope.enclosing('block')) {
    scope.source.lendsBodySymbols = true;
  }
  if (symbol.templateParameters) return overloadsOf(symbol);
  switch (node.kind) {
    case 'Function':
      return overloadsOf(symbol);
    case 'FunctionLiteral':
      return lambdaMeaning(symbol, node);
    case 'Variable':
      return variableMeaning(symbol, node);
    case 'Alias':
      return aliasMeaning(symbol, node);
    case 'Aggregate':
      return qualified(declaredType('aggregate', symbol), symbol.attributes);
    case 'Enum':
      return declaredType('enum', symbol);
    case 'EnumMember':
      return symbol.declaration?.kind === 'Enum' ? enumMemberMeaning(symbol, node, symbol.declaration) : UNKNOWN;
    case 'TemplateMixin': {
      const inner = expandMixin(node, scope);
      return inner ? { kind: 'namespace', scope: inner } : UNKNOWN;
    }
    case 'ClassExtension':
      return { kind: 'namespace', scope: memberScope(symbol) };
    case 'Import': {
      const module = scope.module.findImport(node.module.text);
      return module ? { kind: 'package', name: module.name, module } : UNKNOWN;
    }
    case 'ImportBinding':
      return meaningOfFound(findSelected(symbol, node));
    case 'Name': {
      const bound = declaredByCondition(scope, symbol.declaration, node.text, node.start);
      return bound ? meaningOf(bound) : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

/** One meaning for everything that a lookup found. Functions and templates overload; anything else must agree. */
export function meaningOfFound({ hits, open }: Found): Meaning {
  if (hits.length === 0) return UNKNOWN;
  if (hits.length === 1 && hits[0].symbol.node.kind !== 'Function') {
    const only = meaningOf(hits[0].symbol);
    if (only.kind !== 'overloads' || only.templateArguments) return only;
  }
  if (hits.every(({ symbol }) => symbol.node.kind === 'Function')) return { kind: 'overloads', hits, open };
  const meanings = hits.map(({ symbol }) => meaningOf(symbol));

  if (!meanings.some((meaning) => meaning.kind === 'overloads')) return meanings.reduce(agreed);

  const plain = (meaning: Meaning): meaning is Overloads => meaning.kind === 'overloads' && !meaning.templateArguments;
  const expanded = hits.flatMap((hit, index): readonly Hit[] => {
    const meaning = meanings[index];
    if (!plain(meaning) || meaning.hits[0]?.symbol === hit.symbol) return [hit];
    // An alias of an overload set keeps its sets apart; several aliases of one name join theirs.
    const set = (target: Hit): Hit['set'] => (hits.length === 1 ? target.set : hit.set);
    return meaning.hits.map((target) => ({
      ...hit,
      symbol: target.symbol,
      sure: hit.sure && target.sure,
      set: set(target),
      via: hit.symbol,
    }));
  });
  const anyOpen = open || meanings.some((meaning) => meaning.kind === 'overloads' && meaning.open);
  return { kind: 'overloads', hits: distinctHits(expanded), open: anyOpen };
}

/** What is known of a thing that is one of two. */
export function agreed(a: Meaning, b: Meaning): Meaning {
  if (a === b) return a;
  if (a.kind !== 'value' || b.kind !== 'value' || a.type !== b.type) return UNKNOWN;
  if (a.constant !== undefined && a.constant === b.constant) return a;
  return { kind: 'value', type: a.type, lvalue: a.lvalue && b.lvalue, latitude: 'computed' };
}

function aliasMeaning(symbol: DSymbol, node: Alias): Meaning {
  const { declaration, scope, name } = symbol;
  const reassigned = indexOf(scope).directives.some(
    (entry) => entry.node.kind === 'AliasAssignment' && entry.node.name.text === name,
  );
  const target = node.target ?? (declaration?.kind === 'AliasDeclaration' ? declaration.aliases[0].target : undefined);
  if (!target || reassigned) return UNKNOWN;
  const meaning = evaluate(target, scope);
  if (meaning.kind === 'type') return qualified(meaning, symbol.attributes);
  if (meaning.kind !== 'overloads') return meaning;
  // An alias names the functions, never the object that they were reached through.
  const hits = meaning.hits.map(({ symbol: function_, sure, set }) => ({ symbol: function_, sure, set }));
  return { kind: 'overloads', hits, open: meaning.open, templateArguments: meaning.templateArguments };
}

function variableMeaning(symbol: DSymbol, { initializer }: Variable): Meaning {
  const { declaration, scope, attributes } = symbol;
  const written = declaration?.kind === 'VariableDeclaration' ? declaration.type : undefined;
  const declared = written && evaluate(written, scope);
  if (declared?.kind === 'sequence')
    return sequenceOf(declared.items.map((item) => lvalue(qualified(asType(item), attributes))));
  if (declared?.kind === 'unknown') return UNKNOWN;

  const manifest = (attributes & Attribute.Enum) !== 0;
  const mayBeConstant =
    manifest || (((attributes | (declared ? asType(declared).qualifiers : 0)) & READ_ONLY) !== 0 && !symbol.needsThis);
  const initial =
    initializer && (!declared || (mayBeConstant && initializer.kind !== 'ArrayLiteral'))
      ? evaluateValue(initializer, scope)
      : UNKNOWN;
  if (!declared && initial.kind !== 'value') {
    if (initial === INVALID && manifest) return INVALID;
    return initial.kind === 'sequence' || initial === UNKNOWN ? initial : lvalue(UNKNOWN_TYPE);
  }
  const inferred = initial.kind === 'value' && !isBasic(initial.type, VOID) ? initial.type : UNKNOWN_TYPE;
  const type = qualified(declared ? asType(declared) : inferred, attributes);
  if (!mayBeConstant) return { kind: 'value', type, lvalue: true, symbol };
  const value = convertConstant(constantOf(initial), type);
  const latitude = initial.kind === 'value' && initial.latitude === 'literal' && !declared ? 'literal' : 'computed';
  // A manifest constant stands for its literal, which converts element by element.
  const elements = manifest && initial.kind === 'value' ? initial.elements : undefined;
  return { kind: 'value', type, lvalue: !manifest, symbol, constant: value, latitude, elements };
}

/** Tells a lambda with untyped parameters which type it is converted to. */
export function expectType(meaning: Meaning, expected: Type): void {
  const lambda =
    meaning.kind === 'value' ? meaning.symbol : meaning.kind === 'overloads' ? meaning.hits[0]?.symbol : undefined;
  if (lambda?.isGenericLambda) noteLambda(lambda, { expected });
  if (meaning.kind === 'value' && 'element' in expected)
    for (const element of meaning.elements ?? []) expectType(element, expected.element);
}

function enumMemberMeaning(symbol: DSymbol, node: EnumMember, { members, name, baseType }: Enum): Value {
  const { scope } = symbol;
  let at = members.indexOf(node);
  let steps = 0n;
  for (; at > 0 && !members[at].value; at--) steps++;
  const { value, type: ownType } = members[at];
  const start = value ? evaluateValue(value, scope) : constant(INT, 0n);
  const counted =
    start.kind === 'value' && typeof start.constant === 'bigint' ? start.constant + steps : constantOf(start);
  const written = ownType ?? baseType;
  const anonymousType = (): Type =>
    written ? evaluateType(written, scope) : start.kind === 'value' ? start.type : UNKNOWN_TYPE;
  const type = name ? typeDeclaredBy(scope.owner) : anonymousType();
  const base = name && scope.owner ? enumBase(scope.owner) : type;
  return { kind: 'value', type, symbol, constant: convertConstant(counted, base), latitude: 'computed' };
}
