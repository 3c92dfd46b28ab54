// How two types stand to each other, leaving aside conversions that change a value.
import { Attribute } from '../../syntax/ast';
import { both, every, truth, type Truth } from '../model/truth';
import { READ_ONLY, withElement, withQualifiers, type FunctionType, type Type } from '../model/type';

const PASSING = Attribute.Ref | Attribute.Out | Attribute.Lazy;

export function sameType(a: Type, b: Type): Truth {
  if (a === b) return a.dependent ? 'unknown' : 'yes';
  if (a.form === 'unknown' || b.form === 'unknown') return 'unknown';
  return a.qualifiers === b.qualifiers ? sameShape(a, b, sameType) : 'no';
}

/** Compares all but the outermost qualifiers, with `compareElements` for what the types hold. */
function sameShape(a: Type, b: Type, compareElements: (a: Type, b: Type) => Truth): Truth {
  if (a.form === 'unknown' || b.form === 'unknown') return 'unknown';
  if (a.form !== b.form) return 'no';
  if (a.variants === b.variants && !('element' in a)) return a.dependent ? 'unknown' : 'yes';
  if ('element' in a && 'element' in b) {
    const elements = compareElements(a.element, b.element);
    if (a.form === 'map' && b.form === 'map') return both(elements, compareElements(a.key, b.key));
    if (a.form !== 'static-array' || b.form !== 'static-array') return elements;
    return both(elements, a.length === undefined || b.length === undefined ? 'unknown' : truth(a.length === b.length));
  }
  if ('symbol' in a && 'symbol' in b) {
    if (a.symbol.path !== b.symbol.path || a.symbol.node.start !== b.symbol.node.start) return 'no';
    // A type inside a body is made anew each time that the body is read, and so is an instance that takes a lambda.
    return a.dependent || b.dependent || a.arena !== b.arena ? differsInArguments(a, b) : 'no';
  }
  // Graft does not infer attributes, so it cannot tell two function types to be the same.
  return 'signature' in a && 'signature' in b ? both(sameSignature(a, b), 'unknown') : 'no';
}

function differsInArguments(a: Extract<Type, { form: 'aggregate' | 'enum' }>, b: typeof a): Truth {
  const [first, second] = [a.symbol.instance?.arguments, b.symbol.instance?.arguments];
  const differs = first?.some((argument, index) => {
    const other = second?.[index];
    return argument.kind === 'type' && other?.kind === 'type' && sameType(argument, other) === 'no';
  });
  return differs ? 'no' : 'unknown';
}

export function sameParameters({ signature: a }: FunctionType, { signature: b }: FunctionType): Truth {
  if (a.variadic === 'unknown' || b.variadic === 'unknown') return 'unknown';
  if (a.parameters.length !== b.parameters.length) return 'no';
  return every(a.parameters, ({ type, attributes }, index) => {
    const other = b.parameters[index];
    if ((attributes ^ other.attributes) & PASSING) return 'unknown';
    const same = sameType(type, other.type);
    return same === 'no' && sameButQualifiers(type, other.type) !== 'no' ? 'unknown' : same;
  });
}

function sameSignature(a: FunctionType, b: FunctionType): Truth {
  return both(sameParameters(a, b), sameType(a.result, b.result));
}

export function sameButQualifiers(a: Type, b: Type): Truth {
  return sameShape(a, b, sameButQualifiers);
}

/** Whether data with the first qualifiers may be seen as having the second. `inout` in the target stands for any. */
export function qualifiersConvert(from: number, to: number): boolean {
  if (from === to) return true;
  if (!(to & (Attribute.Const | Attribute.Inout))) return false;
  return from === Attribute.Immutable || (from & Attribute.Shared) === (to & Attribute.Shared);
}

/** Whether data of one type may be seen, in place, as the other. */
export function viewableAs(from: Type, to: Type): Truth {
  if (from.form === 'unknown' || to.form === 'unknown') return 'unknown';
  if (!qualifiersConvert(from.qualifiers, to.qualifiers)) return 'no';
  return sameShape(from, to, to.qualifiers & READ_ONLY || hasInout(to) || from.form === 'map' ? viewableAs : sameType);
}

export function hasInout(type: Type): boolean {
  return (type.qualifiers & Attribute.Inout) !== 0 || ('element' in type && hasInout(type.element));
}

/** The qualifiers that `inout` in a parameter stands for, given the argument. */
export function inoutBinding(parameter: Type, argument: Type, isOutermost = true): number | undefined {
  const inner =
    'element' in parameter && 'element' in argument
      ? inoutBinding(parameter.element, argument.element, false)
      : undefined;
  // An array or a pointer is copied, so only what it refers to counts.
  return parameter.qualifiers & Attribute.Inout && !(isOutermost && inner !== undefined)
    ? argument.qualifiers & READ_ONLY
    : inner;
}

export function replaceInout(type: Type, qualifiers: number): Type {
  if (!hasInout(type)) return type;
  const own = type.qualifiers & Attribute.Inout ? (type.qualifiers & ~Attribute.Inout) | qualifiers : type.qualifiers;
  return withQualifiers('element' in type ? withElement(type, replaceInout(type.element, qualifiers)) : type, own);
}
