// Facts about types that `__traits` asks for.
import { Attribute } from '../../syntax/ast';
import { typeOfValue } from '../model/meaning';
import { every, truth, type Truth } from '../model/truth';
import { isReference, type Type } from '../model/type';
import { indexOf } from '../names/declaration-index';
import { meaningOf } from '../names/symbol-meaning';
import { MAX_FIELD_DEPTH, fieldsOf, memberScope, underlying } from './aggregates';
import { numberFacts, type NumberFacts } from './numbers';

/** `yes` unless the type or a field disables a constructor, in which case Graft does not work out which. */
export function isCopyable(type: Type, depth = 0): Truth {
  const base = underlying(type);
  if (base.form === 'unknown' || depth > MAX_FIELD_DEPTH) return 'unknown';
  if (base.form === 'static-array') return isCopyable(base.element, depth + 1);
  if (base.form !== 'aggregate' || isReference(base)) return 'yes';
  const constructors = indexOf(memberScope(base.symbol)).names.get('this') ?? [];
  if (constructors.some(({ declaration }) => (declaration?.attributes ?? 0) & Attribute.Disable)) return 'unknown';
  const fields = fieldsOf(base.symbol);
  return fields ? every(fields, (field) => isCopyable(typeOfValue(meaningOf(field)), depth + 1)) : 'unknown';
}

function ofNumber(test: (facts: NumberFacts) => boolean): (type: Type) => Truth {
  return ofBase((type) => {
    const facts = numberFacts(type);
    return facts !== undefined && test(facts);
  });
}

function ofBase(test: (type: Type) => boolean): (type: Type) => Truth {
  return (type) => {
    const base = underlying(type);
    return base.form === 'unknown' ? 'unknown' : truth(test(base));
  };
}

function isZeroInit(type: Type): Truth {
  if (type.form === 'static-array') return isZeroInit(type.element);
  const family = numberFacts(type)?.family;
  if (family) return truth(family === 'integer' || family === 'bool');
  return 'element' in type || type.form === 'delegate' || isReference(type) ? 'yes' : 'unknown';
}

export const TYPE_TRAITS: ReadonlyMap<string, (type: Type) => Truth> = new Map([
  ['isArithmetic', ofNumber(() => true)],
  ['isFloating', ofNumber(({ family }) => family === 'float')],
  ['isIntegral', ofNumber(({ family }) => family !== 'float')],
  ['isUnsigned', ofNumber(({ signed }) => !signed)],
  ['isScalar', ofBase((type) => numberFacts(type) !== undefined || type.form === 'pointer')],
  ['isStaticArray', ofBase(({ form }) => form === 'static-array')],
  ['isAssociativeArray', ofBase(({ form }) => form === 'map')],
  [
    'isFinalClass',
    ofBase(
      (type) => type.form === 'aggregate' && isReference(type) && (type.symbol.attributes & Attribute.Final) !== 0,
    ),
  ],
  ['isZeroInit', isZeroInit],
  ['isCopyable', (type) => isCopyable(type)],
  [
    'isPOD',
    (type) => (type.dependent || type.form === 'aggregate' || type.form === 'static-array' ? 'unknown' : 'yes'),
  ],
]);
