// The parameters and the result of a function or a lambda.
import {
  Attribute,
  type Block,
  type Body,
  type Expression,
  type FunctionLiteral,
  type Parameter,
} from '../../syntax/ast';
import { evaluate, evaluateType, evaluateValue } from '../expressions/evaluate';
import {
  asType,
  asValue,
  lvalue,
  rvalue,
  sequenceOf,
  UNKNOWN,
  UNKNOWN_VALUE,
  type Meaning,
  type Value,
} from '../model/meaning';
import type { Scope, ScopeOptions } from '../model/scope';
import { DSymbol, type FunctionNode } from '../model/symbol';
import { both } from '../model/truth';
import {
  functionType,
  isBasic,
  isReference,
  pointerTo,
  qualified,
  QUALIFIERS,
  READ_ONLY,
  UNKNOWN_TYPE,
  VOID,
} from '../model/type';
import type { ParameterType, Signature, Type } from '../model/type';
import { overloadsOf } from '../names/symbol-meaning';
import { ArgumentKey } from '../templates/instance';
import { libraryResult } from '../templates/library-templates';
import { typeDeclaredBy } from '../types/aggregates';
import { commonType, convert } from '../types/conversion';
import { truthOfMatch } from '../types/match';
import { replaceInout } from '../types/relations';
import { visitStatement } from './statements';

const PASSING = Attribute.Ref | Attribute.Out | Attribute.Lazy | Attribute.Auto;
const UNKNOWN_SIGNATURE: Signature = { parameters: [], variadic: 'unknown' };

/** The attributes that are part of a function's type, as far as Graft compares them. */
export const TYPE_ATTRIBUTES =
  Attribute.Ref | Attribute.Safe | Attribute.Trusted | Attribute.Pure | Attribute.Nothrow | Attribute.Nogc;

export function functionNodeOf({ node }: DSymbol): FunctionNode | undefined {
  return node.kind === 'Function' || node.kind === 'FunctionLiteral' ? node : undefined;
}

/** The type of a parameter, or the types of one that is a sequence. */
function parameterMeaning({ type, attributes }: Parameter, scope: Scope, given: Type | undefined): Meaning {
  const qualifiers = (attributes & QUALIFIERS) | (attributes & Attribute.In ? Attribute.Const : 0);
  const meaning = type ? evaluate(type, scope) : (given ?? UNKNOWN_TYPE);
  if (meaning.kind === 'sequence') return sequenceOf(meaning.items.map((item) => qualified(asType(item), qualifiers)));
  return meaning === UNKNOWN ? meaning : qualified(asType(meaning), qualifiers);
}

export function signatureFrom(
  node: Pick<FunctionNode, 'parameters' | 'variadic'>,
  scope: Scope,
  given?: readonly Type[],
): Signature {
  const parameters: ParameterType[] = [];
  for (const [index, parameter] of node.parameters.entries()) {
    const meaning = parameterMeaning(parameter, scope, given?.[index]);
    if (meaning === UNKNOWN) return { parameters, variadic: 'unknown' };
    const optional = parameter.defaultValue !== undefined;
    for (const item of meaning.kind === 'sequence' ? meaning.items : [meaning]) {
      parameters.push({
        type: asType(item),
        attributes: parameter.attributes & PASSING,
        name: parameter.name?.text,
        optional,
      });
    }
  }
  return { parameters, variadic: node.variadic ? 'untyped' : node.parameters.at(-1)?.variadic ? 'typed' : 'no' };
}

export function signatureOf(symbol: DSymbol): Signature {
  if (symbol.signature) return symbol.signature;
  const node = functionNodeOf(symbol);
  symbol.signature = UNKNOWN_SIGNATURE;
  return (symbol.signature = node ? signatureFrom(node, symbol.scope, symbol.parameterTypes) : UNKNOWN_SIGNATURE);
}

/** The scope of a function's parameters, made once. */
export function functionScope(symbol: DSymbol): Scope {
  return (symbol.inner ??= openFunctionScope(symbol, {}));
}

export function openFunctionScope(symbol: DSymbol, options: ScopeOptions): Scope {
  const scope = symbol.scope.open('function', { ...options, owner: symbol });
  functionNodeOf(symbol)?.parameters.forEach((parameter, index) => {
    if (!parameter.name) return;
    const variable = scope.bind(parameter, () => {
      const meaning = parameterMeaning(parameter, symbol.scope, symbol.parameterTypes?.[index]);
      if (meaning.kind === 'sequence') return sequenceOf(meaning.items.map((item) => lvalue(asType(item))));
      return meaning.kind === 'type' ? { kind: 'value', type: meaning, lvalue: true, symbol: variable } : UNKNOWN;
    });
  });
  return scope;
}

export function blockOf(body: Body | Block, scope: Scope): Block | undefined {
  return body.kind === 'Block' ? body : (body.parsed?.block ?? scope.source?.tree.block(body));
}

export function isBlock(body: Body | Block | Expression): body is Body | Block {
  return body.kind === 'Body' || body.kind === 'Block';
}

export function resultOf(symbol: DSymbol): Type {
  if (symbol.result) return symbol.result;
  symbol.result = UNKNOWN_TYPE;
  const node = functionNodeOf(symbol);
  return (symbol.result = node ? declaredResult(symbol, node) : UNKNOWN_TYPE);
}

function declaredResult(symbol: DSymbol, node: FunctionNode): Type {
  if (node.kind === 'Function' && node.form !== 'function')
    return node.form === 'constructor' ? typeDeclaredBy(symbol.owner) : VOID;
  if (node.returnType)
    return evaluateType(node.returnType, node.returnType.kind === 'BasicType' ? symbol.scope : headerScope(symbol));
  if (symbol.scope.dependent && symbol.scope.module.isLibrary && !symbol.scope.notes) return UNKNOWN_TYPE;
  // A scope of its own, so that the body's tree is not kept unless the type refers to it.
  const inferred = inferResult(
    symbol,
    node,
    symbol.scope.notes ? functionScope(symbol) : openFunctionScope(symbol, {}),
  );
  return inferred === UNKNOWN_TYPE ? (libraryResult(symbol) ?? inferred) : inferred;
}

/** `typeof` in a return type sees the parameters, and not the qualifiers of a method's `this`. */
function headerScope(symbol: DSymbol): Scope {
  const view = symbol.scope.open('view');
  view.bound = functionScope(symbol).bound;
  return view;
}

function inferResult(symbol: DSymbol, { body }: FunctionNode, scope: Scope): Type {
  const join = (sure: readonly Value[], unsure: readonly Value[]): Type => {
    symbol.returnsTemporary = sure.some(({ type, lvalue }) => !lvalue && !type.dependent);
    return joinResults(sure, unsure);
  };
  if (!body) return UNKNOWN_TYPE;
  if (!isBlock(body)) return join([returnedValue(body, scope)], []);
  const block = blockOf(body, scope);
  if (!block) return UNKNOWN_TYPE;
  const sure: Value[] = [];
  const unsure: Value[] = [];
  let mayReturnUnseen = false;
  let certain = true;
  visitStatement(block, scope, {
    returns(value, where) {
      (certain ? sure : unsure).push(value ? returnedValue(value, where) : rvalue(VOID));
    },
    declaration(node) {
      mayReturnUnseen ||= node.kind === 'MixinDeclaration';
    },
    conditional(_node, presence, visit) {
      const outer = certain;
      certain &&= presence === 'yes';
      if (presence !== 'no') visit();
      certain = outer;
    },
  });
  if (sure.length + unsure.length === 0) return mayReturnUnseen ? UNKNOWN_TYPE : VOID;
  return join(sure, unsure);
}

function returnedValue(node: Expression, scope: Scope): Value {
  const value = asValue(evaluateValue(node, scope));
  return value.symbol?.isGenericLambda ? UNKNOWN_VALUE : value;
}

function joinResults(sure: readonly Value[], unsure: readonly Value[]): Type {
  if (sure.length === 0) return unsure.every(({ type }) => type === unsure[0].type) ? unsure[0].type : UNKNOWN_TYPE;
  const all = [...sure, ...unsure];
  const known = all.filter(({ type }) => type.form !== 'unknown');
  if (known.length === 0 || sure.every(({ type }) => type.form === 'unknown')) return UNKNOWN_TYPE;
  const joined = known.reduce((a, b) => rvalue(joinedResult(a, b))).type;
  // A result that Graft does not know, such as that of a recursive call, could widen a number or a class.
  const mayWiden = (joined.form === 'basic' && !isBasic(joined, VOID)) || isReference(joined);
  return known.length < all.length && mayWiden ? UNKNOWN_TYPE : joined;
}

/** Of two types that convert to each other, the compiler keeps the one that is returned first. */
function joinedResult(first: Value, next: Value): Type {
  const [forward, backward] = [convert(rvalue(first.type), next.type), convert(rvalue(next.type), first.type)];
  const mutual = both(truthOfMatch(forward), truthOfMatch(backward));
  if (mutual === 'yes') return first.type;
  const mayDifferInQualifiers =
    mutual === 'unknown' && first.type !== next.type && first.type.variants === next.type.variants;
  return mayDifferInQualifiers ? UNKNOWN_TYPE : (commonType(first, next) ?? UNKNOWN_TYPE);
}

/** What calling a function yields. `inout` is what that qualifier stands for in the arguments. */
export function callResult(callee: DSymbol, self: Value | Type | undefined, inout: number | undefined): Value {
  const { attributes, needsThis } = callee;
  const fromSelf =
    self?.kind === 'value' && attributes & Attribute.Inout ? self.type.qualifiers & READ_ONLY : undefined;
  const merged =
    inout === undefined || fromSelf === undefined || inout === fromSelf ? (inout ?? fromSelf) : Attribute.Const;
  const type = merged === undefined ? resultOf(callee) : replaceInout(resultOf(callee), merged);
  const withoutThis = needsThis && self?.kind === 'type';
  const isLvalue = (attributes & Attribute.Ref) !== 0 && !(attributes & Attribute.Auto && callee.returnsTemporary);
  return { kind: 'value', type, lvalue: isLvalue, latitude: 'returned', withoutThis };
}

export function typeOfFunction(symbol: DSymbol, form: 'function' | 'delegate'): Type {
  return functionType(form, signatureOf(symbol), resultOf(symbol), symbol.attributes & TYPE_ATTRIBUTES);
}

export function lambdaMeaning(symbol: DSymbol, { keyword }: FunctionLiteral): Meaning {
  if (symbol.isGenericLambda) return overloadsOf(symbol);
  const isDelegate = keyword ? keyword === 'delegate' : symbol.scope.enclosing('function') !== undefined;
  const type = isDelegate ? typeOfFunction(symbol, 'delegate') : pointerTo(typeOfFunction(symbol, 'function'));
  return { kind: 'value', type, symbol };
}

/** A lambda with untyped parameters, given the types of its arguments. Undefined when their number is wrong. */
export function specializeLambda(lambda: DSymbol, types: readonly Type[]): DSymbol | undefined {
  const parameters = functionNodeOf(lambda)?.parameters ?? [];
  if (types.length > parameters.length || parameters.slice(types.length).some(({ defaultValue }) => !defaultValue))
    return undefined;
  const key = new ArgumentKey(lambda.scope.arena);
  key.addSymbol(lambda);
  key.addAll(types);
  if (!key.dependent) lambda.calledWith ??= types;
  const lambdas = (key.arena.lambdas ??= new Map<string, DSymbol>());
  let specialized = lambdas.get(key.text);
  if (!specialized) {
    const scope = lambda.scope.open('view', { notes: null, arena: key.arena, dependent: key.dependent });
    lambdas.set(key.text, (specialized = new DSymbol(lambda.node, undefined, scope, undefined, types)));
  }
  return specialized;
}
