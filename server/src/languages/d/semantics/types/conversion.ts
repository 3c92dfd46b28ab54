// Implicit conversions.
import { Attribute, type Node } from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import { typeOfValue, rvalue, type Value } from '../model/meaning';
import type { DSymbol } from '../model/symbol';
import { every, type Truth, both, truth } from '../model/truth';
import {
  UNKNOWN_TYPE,
  unqualified,
  VOID,
  withElement,
  withQualifiers,
  type FunctionType,
  type Type,
  arrayOf,
  calledType,
  isArray,
  isBasic,
  isReference,
  keywordOf,
  NORETURN,
  NULL_TYPE,
  qualified,
  READ_ONLY,
} from '../model/type';
import { indexOf } from '../names/declaration-index';
import { meaningOf } from '../names/symbol-meaning';
import {
  MAX_FIELD_DEPTH,
  fieldsOf,
  ancestryOf,
  derivesFrom,
  enumBase,
  memberScope,
  typeDeclaredBy,
  underlying,
} from './aggregates';
import {
  truthOfMatch,
  CONVERTS,
  EXACT,
  MAY_CONVERT,
  MAY_MATCH,
  MAY_QUALIFY,
  NO_MATCH,
  provided,
  QUALIFIES,
  weaker,
  type Match,
} from './match';
import { aliasThisTarget, MAX_ALIAS_THIS_STEPS } from './members';
import { arithmeticType, isCharacter, numberFacts, rangeOf, type NumberFacts } from './numbers';
import { qualifiersConvert, sameButQualifiers, sameParameters, sameType, viewableAs } from './relations';

const GUARANTEES = Attribute.Safe | Attribute.Trusted | Attribute.Pure | Attribute.Nothrow | Attribute.Nogc;

export function convert(value: Value, to: Type, steps = 0): Match {
  const from = value.type;
  if (value.symbol?.node.kind === 'FunctionLiteral') return convertLambda(value, value.symbol, to);
  if (from === to) return from.dependent ? MAY_MATCH : EXACT;
  if (from.form === 'unknown' || to.form === 'unknown') return MAY_MATCH;
  if (isBasic(from, NORETURN)) return CONVERTS;
  const direct = convertDirectly(value, to);
  if (direct !== NO_MATCH) return (from.dependent || to.dependent) && sameType(from, to) !== 'no' ? MAY_MATCH : direct;
  if (from.form === 'enum') {
    const base = enumBase(from.symbol);
    const match = convert({ ...value, type: qualified(base, from.qualifiers) }, to, steps);
    return weaker(CONVERTS, match === NO_MATCH ? convert({ ...value, type: base }, to, steps) : match);
  }
  const forward = steps < MAX_ALIAS_THIS_STEPS ? aliasThisTarget(value) : undefined;
  if (!forward || forward.target.kind === 'sequence') return NO_MATCH;
  if (forward.target.kind !== 'value') return MAY_MATCH;
  return provided(convert(forward.target, to, steps + 1), forward.sure ? 'yes' : 'unknown');
}

function convertDirectly(value: Value, to: Type): Match {
  const from = value.type;
  const [source, target] = [numberFacts(from), numberFacts(to)];
  if (source && target) return source === target ? QUALIFIES : convertNumber(value, source, target);
  if (isBasic(from, NULL_TYPE)) return isBasic(to, NULL_TYPE) || acceptsNull(underlying(to)) ? QUALIFIES : NO_MATCH;
  if (value.elements && isArray(to)) return convertElements(value.elements, from, to);
  if (value.latitude && value.latitude !== 'returned' && isArray(from) && isCharacter(from.element)) {
    const asLiteral = convertStringLiteral(from.element, to);
    // Text that the compiler can compute converts as a literal does.
    if (asLiteral && value.latitude === 'literal') return asLiteral;
    if (asLiteral === CONVERTS && from.element.qualifiers & Attribute.Immutable) return MAY_CONVERT;
  }
  const [fromFunction, toFunction] = [calledType(from), calledType(to)];
  if (fromFunction && toFunction) return from.form === to.form ? convertFunction(fromFunction, toFunction) : NO_MATCH;

  const match = 'element' in from ? convertContainer(value, from, to) : convertNamed(from, to);
  const mayBeUnique = value.latitude === 'returned' || (value.latitude === 'computed' && !value.lvalue);
  if (match !== NO_MATCH || !mayBeUnique) return match;
  // What nothing else refers to converts to any qualifier.
  if (sameButQualifiers(from, to) !== 'no') return MAY_QUALIFY;
  const related = from.form === 'aggregate' && to.form === 'aggregate' && derivesFrom(from.symbol, to.symbol) !== 'no';
  return related || (isArray(from) && isArray(to) && isBasic(to.element, VOID)) ? MAY_CONVERT : NO_MATCH;
}

function acceptsNull(type: Type): boolean {
  return (
    type.form === 'array' ||
    type.form === 'pointer' ||
    type.form === 'map' ||
    type.form === 'delegate' ||
    isReference(type)
  );
}

function convertNumber(value: Value, source: NumberFacts, target: NumberFacts): Match {
  if (target.family === 'float') return CONVERTS;
  if (source.family === 'float') return NO_MATCH;
  if (target.bits >= source.bits) return CONVERTS;
  if (typeof value.constant !== 'bigint') return value.latitude === 'computed' ? MAY_CONVERT : NO_MATCH;
  const { min, max } = rangeOf(target);
  return min <= value.constant && value.constant <= max ? CONVERTS : NO_MATCH;
}

function convertStringLiteral(character: Type, to: Type): Match | undefined {
  if (!('element' in to) || to.form === 'map' || !isCharacter(to.element)) return undefined;
  if (to.form === 'static-array') return MAY_MATCH;
  if (!(to.element.qualifiers & READ_ONLY)) return NO_MATCH;
  return to.form === 'array' && isBasic(to.element, character) ? undefined : CONVERTS;
}

function convertElements(
  elements: readonly Value[],
  from: Type,
  to: Extract<Type, { form: 'array' | 'static-array' }>,
): Match {
  if (to.form === 'static-array' && to.length !== undefined && to.length !== BigInt(elements.length)) return NO_MATCH;
  if (isBasic(to.element, VOID)) return elements.length === 0 ? QUALIFIES : CONVERTS;
  const start = elements.length === 0 ? CONVERTS : to.dependent || from.dependent ? MAY_MATCH : EXACT;
  const match = elements.reduce((worst, element) => weaker(worst, convert(element, to.element)), start);
  return to.form === 'static-array' && match.level === EXACT.level ? MAY_MATCH : match;
}

function convertContainer(value: Value, from: Extract<Type, { element: Type }>, to: Type): Match {
  if (!('element' in to)) return NO_MATCH;
  if (from.form === 'static-array' && to.form === 'static-array') {
    if (from.length !== undefined && to.length !== undefined && from.length !== to.length) return NO_MATCH;
    const elements = convert(rvalue(from.element), to.element);
    return elements.level >= QUALIFIES.level || isReference(from.element)
      ? provided(elements, from.length === to.length ? 'yes' : 'unknown')
      : NO_MATCH;
  }
  if (from.form === 'array' && to.form === 'static-array') {
    return value.latitude && value.latitude !== 'returned' && sameButQualifiers(from.element, to.element) !== 'no'
      ? MAY_CONVERT
      : NO_MATCH;
  }
  const decays = from.form === 'static-array' && to.form === 'array';
  if (from.form !== to.form && !decays) return NO_MATCH;
  if (from.form === 'map' && to.form === 'map') {
    // A map literal converts entry by entry.
    if (value.latitude === 'literal') return MAY_MATCH;
    return provided(QUALIFIES, both(viewableAs(from.element, to.element), sameButQualifiers(from.key, to.key)));
  }
  const same = viewableAs(from.element, to.element);
  if (same !== 'no') return provided(decays ? CONVERTS : QUALIFIES, same);
  if (isBasic(from.element, NORETURN)) return CONVERTS;
  if (from.element.form === 'function' && isBasic(to.element, VOID)) return CONVERTS;
  if (!qualifiersConvert(from.element.qualifiers, to.element.qualifiers)) return NO_MATCH;
  if (isBasic(to.element, VOID)) return CONVERTS;
  const covariant = to.element.qualifiers & READ_ONLY && isReference(from.element) && isReference(to.element);
  if (covariant && convertNamed(from.element, to.element) !== NO_MATCH) return MAY_QUALIFY;
  return from.element.form === 'enum' && viewableAs(underlying(from.element), to.element) !== 'no'
    ? MAY_QUALIFY
    : NO_MATCH;
}

function convertNamed(from: Type, to: Type): Match {
  const same = sameButQualifiers(from, to);
  const convertible = qualifiersConvert(from.qualifiers, to.qualifiers);
  if (same !== 'no') {
    if (convertible) return provided(QUALIFIES, same);
    const copies = copiesAs(from, to.qualifiers);
    const mayConstruct =
      keywordOf(from) === 'struct' && from.form === 'aggregate' && indexOf(memberScope(from.symbol)).names.has('this');
    return provided(
      QUALIFIES,
      both(same, copies === 'no' && mayConstruct && hasCopyConstructor(from.symbol) ? 'unknown' : copies),
    );
  }
  if (from.form !== 'aggregate' || to.form !== 'aggregate' || !isReference(from) || !isReference(to) || !convertible)
    return NO_MATCH;
  return provided(CONVERTS, derivesFrom(from.symbol, to.symbol));
}

/** Whether a copy of a value may take other qualifiers. A struct is copied field by field. */
function copiesAs(type: Type, qualifiers: number, depth = 0): Truth {
  if (type.form === 'unknown' || depth > MAX_FIELD_DEPTH) return 'unknown';
  // The compiler does not look at what an enum is based on, nor at a delegate's context.
  if (type.form !== 'aggregate') return 'yes';
  if (isReference(type)) return truth(qualifiersConvert(type.qualifiers, qualifiers));
  const fields = fieldsOf(type.symbol);
  if (!fields) return 'unknown';
  const copies = every(fields, (field) => {
    let declared = typeOfValue(meaningOf(field));
    while (declared.form === 'static-array') declared = declared.element;
    const [from, to] = [qualified(declared, type.qualifiers), qualified(declared, qualifiers)];
    return 'element' in from ? truthOfMatch(convert(rvalue(from), to)) : copiesAs(from, to.qualifiers, depth + 1);
  });
  // Of fields that overlap, one that converts is enough.
  return copies === 'no' && mayOverlap(type.symbol.node) ? 'unknown' : copies;
}

function mayOverlap(aggregate: Node): boolean {
  let found = false;
  walk(aggregate, (node) => {
    const isPart = node === aggregate || (node.kind !== 'Function' && !(node.kind === 'Aggregate' && node.name));
    found ||= isPart && node.kind === 'Aggregate' && node.keyword === 'union';
    return isPart;
  });
  return found;
}

function hasCopyConstructor(symbol: DSymbol): boolean {
  const constructors = indexOf(memberScope(symbol)).names.get('this') ?? [];
  return constructors.some(
    ({ node }) => node.kind === 'Function' && (node.parameters.at(0)?.attributes ?? 0) & Attribute.Ref,
  );
}

function convertFunction(from: FunctionType, to: FunctionType): Match {
  const parameters = sameParameters(from, to);
  const results = sameType(from.result, to.result);
  if (parameters === 'no') return NO_MATCH;
  if (results === 'no') return convert(rvalue(from.result), to.result) === NO_MATCH ? NO_MATCH : MAY_QUALIFY;
  const needed = to.attributes & GUARANTEES & ~from.attributes;
  return provided(EXACT, both(both(parameters, results), needed ? 'unknown' : 'yes'));
}

function convertLambda(value: Value, lambda: DSymbol, to: Type): Match {
  if (to.form === 'unknown' || value.type === to) return to.dependent ? MAY_MATCH : EXACT;
  const target = calledType(underlying(to));
  if (!target) return to.form === 'pointer' && isBasic(to.element, VOID) ? MAY_CONVERT : NO_MATCH;
  const own = calledType(value.type);
  if (own) {
    // Whether a literal is a function or a delegate depends on what it captures, and its result adapts to its target.
    const match = convertFunction(own, target);
    if (match === NO_MATCH) return sameParameters(own, target) === 'no' ? match : MAY_CONVERT;
    return target.form === 'delegate' ? match : provided(match, 'unknown');
  }
  const { signature } = target;
  const count = lambda.node.kind === 'FunctionLiteral' ? lambda.node.parameters.length : 0;
  return provided(
    MAY_MATCH,
    signature.variadic === 'unknown' ? 'unknown' : truth(count === signature.parameters.length),
  );
}

/** The type of `condition ? a : b`. Unknown where Graft cannot tell, and undefined where there is none. */
export function commonType(a: Value, b: Value): Type | undefined {
  const [first, second] = [a.type, b.type];
  if (first === second) return first;
  if (first.form === 'unknown' || second.form === 'unknown') return UNKNOWN_TYPE;
  if (isBasic(first, NORETURN) || isBasic(second, NORETURN)) return isBasic(first, NORETURN) ? second : first;
  if (first.variants === second.variants && !isReference(first)) {
    return 'element' in first || first.form === 'basic'
      ? unqualified(first)
      : qualified(unqualified(first), Attribute.Const);
  }
  if (isCharacter(first) && isCharacter(second)) return UNKNOWN_TYPE;
  const arithmetic = arithmeticType(underlying(first), underlying(second));
  if (arithmetic) return arithmetic;
  const [forward, backward] = [convert(a, second), convert(b, first)];
  if (forward.level > backward.level && forward.sure) return second;
  if (backward.level > forward.level && backward.sure) return first;
  if (forward !== NO_MATCH || backward !== NO_MATCH) return UNKNOWN_TYPE;
  if (first.form === 'aggregate' && second.form === 'aggregate') return commonBase(first, second);
  if (!('element' in first) || !('element' in second))
    return first.form === 'aggregate' || second.form === 'aggregate' ? UNKNOWN_TYPE : undefined;
  if (sameButQualifiers(first.element, second.element) !== 'yes') return UNKNOWN_TYPE;
  const element = withQualifiers(first.element, Attribute.Const);
  return isArray(first) ? arrayOf(element) : withElement(first, element);
}

function commonBase(a: Extract<Type, { form: 'aggregate' }>, b: typeof a): Type {
  const classes = ancestryOf(a.symbol).ancestors.filter((ancestor) => ancestor.kind === 'class');
  const base =
    a.qualifiers === b.qualifiers ? classes.find((ancestor) => derivesFrom(b.symbol, ancestor) !== 'no') : undefined;
  return base && derivesFrom(b.symbol, base) === 'yes' ? qualified(typeDeclaredBy(base), a.qualifiers) : UNKNOWN_TYPE;
}
