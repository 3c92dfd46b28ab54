import { Attribute } from '../../syntax/ast';
import { flatten, type Meaning } from '../model/meaning';
import type { DSymbol } from '../model/symbol';
import { BOOL, isBasic, withQualifiers, type FunctionType, type Type } from '../model/type';

/** Template arguments nested deeper than this are shown as `...`. */
const MAX_SHOWN_DEPTH = 4;

const QUALIFIER_WORDS = [
  [Attribute.Const, 'const'],
  [Attribute.Inout, 'inout'],
  [Attribute.Immutable, 'immutable'],
  [Attribute.Shared, 'shared'],
] as const;
const STRING_NAMES: Readonly<Record<string, string>> = { char: 'string', wchar: 'wstring', dchar: 'dstring' };

/** A type as D source. What Graft does not know is `?`. */
export function typeText(type: Type, depth = 0, implied = 0): string {
  const own = type.qualifiers & ~implied;
  const text = shapeText(type, depth);
  return QUALIFIER_WORDS.reduce((inner, [bit, word]) => (own & bit ? `${word}(${inner})` : inner), text);
}

function shapeText(type: Type, depth: number): string {
  const inner = (element: Type): string => typeText(element, depth, type.qualifiers);
  switch (type.form) {
    case 'unknown':
    case 'basic':
      return type.name;
    case 'array': {
      const { element } = type;
      const isString =
        element.form === 'basic' && element.qualifiers === Attribute.Immutable && element.name in STRING_NAMES;
      return isString ? STRING_NAMES[element.name] : `${inner(element)}[]`;
    }
    case 'static-array':
      return `${inner(type.element)}[${type.length ?? '?'}]`;
    case 'map':
      return `${inner(type.element)}[${typeText(type.key, depth)}]`;
    case 'pointer':
      return type.element.form === 'function'
        ? functionText(type.element, ' function', depth)
        : `${inner(type.element)}*`;
    case 'aggregate':
    case 'enum':
      return symbolText(type.symbol, depth);
    default:
      return functionText(type, type.form === 'delegate' ? ' delegate' : '', depth);
  }
}

function functionText({ signature, result }: FunctionType, keyword: string, depth: number): string {
  const parameters = signature.parameters.map(({ type, attributes }) => {
    const passing = attributes & Attribute.Ref ? 'ref ' : attributes & Attribute.Out ? 'out ' : '';
    return passing + typeText(type, depth);
  });
  if (signature.variadic === 'untyped') parameters.push('...');
  return `${typeText(result, depth)}${keyword}(${parameters.join(', ')}${signature.variadic === 'typed' ? '...' : ''})`;
}

function symbolText({ name, scope }: DSymbol, depth: number): string {
  const instance = scope.kind === 'template' && scope.owner?.name === name ? scope.instance : undefined;
  if (!instance) return name || 'anonymous class';
  if (depth >= MAX_SHOWN_DEPTH) return `${name}!(...)`;
  const texts = flatten(instance.arguments).map((argument) => meaningText(argument, depth + 1));
  return texts.length === 1 && /^\w+$/.test(texts[0]) ? `${name}!${texts[0]}` : `${name}!(${texts.join(', ')})`;
}

/** A template argument as D source. */
export function meaningText(meaning: Meaning, depth = 0): string {
  switch (meaning.kind) {
    case 'type':
      return typeText(meaning, depth);
    case 'value':
      if (typeof meaning.constant === 'string') return JSON.stringify(meaning.constant);
      if (meaning.symbol) return meaning.symbol.name || 'lambda';
      if (meaning.constant === undefined) return '?';
      return isBasic(withQualifiers(meaning.type, 0), BOOL)
        ? String(meaning.constant !== 0n)
        : String(meaning.constant);
    case 'overloads':
      return meaning.hits.at(0)?.symbol.name || 'lambda';
    case 'sequence':
      return `(${meaning.items.map((item) => meaningText(item, depth)).join(', ')})`;
    case 'package':
      return meaning.name;
    case 'namespace':
      return meaning.instance?.template.name ?? meaning.scope.owner?.name ?? '?';
    default:
      return '?';
  }
}
