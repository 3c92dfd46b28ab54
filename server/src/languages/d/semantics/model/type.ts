// Types are interned: two types that Graft fully knows are the same type exactly when they are the same object.
import { Attribute } from '../../syntax/ast';
import { BUILT_IN_ARENA, newer, nextId, type Arena } from './arena';
import type { DSymbol } from './symbol';

export const QUALIFIERS = Attribute.Const | Attribute.Immutable | Attribute.Shared | Attribute.Inout;
export const READ_ONLY = Attribute.Const | Attribute.Immutable | Attribute.Inout;

export interface ParameterType {
  readonly type: Type;
  /** `ref`, `out`, `lazy`, `auto` and their like, as `Attribute` bits. */
  readonly attributes: number;
  readonly name: string | undefined;
  readonly optional: boolean;
}

export interface Signature {
  readonly parameters: readonly ParameterType[];
  /** `typed` is `T[] rest...`. `unknown` means that a parameter may stand for any number of parameters. */
  readonly variadic: 'no' | 'untyped' | 'typed' | 'unknown';
}

type Shape =
  /** A type that Graft cannot tell, or the parameter `name` of a template that is not instantiated. */
  | { readonly form: 'unknown'; readonly name: string; readonly base?: () => Type }
  | { readonly form: 'basic'; readonly name: string }
  | { readonly form: 'array'; readonly element: Type }
  | { readonly form: 'pointer'; readonly element: Type }
  | { readonly form: 'static-array'; readonly element: Type; readonly length: bigint | undefined }
  | { readonly form: 'map'; readonly element: Type; readonly key: Type }
  | { readonly form: 'aggregate'; readonly symbol: DSymbol }
  | { readonly form: 'enum'; readonly symbol: DSymbol }
  | ({ readonly form: 'function' } & FunctionShape)
  | ({ readonly form: 'delegate' } & FunctionShape);

interface FunctionShape {
  readonly signature: Signature;
  readonly result: Type;
  readonly attributes: number;
}

interface Identity {
  readonly kind: 'type';
  readonly id: number;
  /** `Attribute` bits. They are transitive: an element always carries those of its array. */
  readonly qualifiers: number;
  readonly arena: Arena;
  /** Whether any part of it is unknown. */
  readonly dependent: boolean;
  /** The types that differ from this one in their outermost qualifiers alone, by qualifiers. */
  readonly variants: (Type | undefined)[];
  array: Type | undefined;
  pointer: Type | undefined;
}

export type Type = Identity & Shape;
export type TypeOf<Form extends Type['form']> = Extract<Type, { form: Form }>;
export type FunctionType = TypeOf<'function' | 'delegate'>;

function create(
  shape: Shape,
  arena: Arena,
  dependent: boolean,
  qualifiers = 0,
  variants: Identity['variants'] = [],
): Type {
  const id = nextId();
  const type: Type = {
    kind: 'type',
    id,
    qualifiers,
    arena,
    dependent,
    variants,
    array: undefined,
    pointer: undefined,
    ...shape,
  };
  variants[qualifiers] = type;
  return type;
}

function intern(key: string, shape: Shape, arena: Arena, dependent: boolean): Type {
  const types = (arena.types ??= new Map<string, Type>());
  let type = types.get(key);
  if (!type) types.set(key, (type = create(shape, arena, dependent)));
  return type;
}

export function basicType(name: string): Type {
  return BUILT_IN_ARENA.types?.get(name) ?? intern(name, { form: 'basic', name }, BUILT_IN_ARENA, false);
}

/** `base` gives the type in `T : Base`. */
export function opaqueType(name: string, arena: Arena, base?: () => Type): Type {
  return create({ form: 'unknown', name, base }, arena, true);
}

export function declaredType(form: 'aggregate' | 'enum', symbol: DSymbol): Type {
  return create({ form, symbol }, symbol.scope.arena, symbol.scope.dependent);
}

export function arrayOf(element: Type): Type {
  return (element.array ??= create({ form: 'array', element }, element.arena, element.dependent));
}

export function pointerTo(element: Type): Type {
  return (element.pointer ??= create({ form: 'pointer', element }, element.arena, element.dependent));
}

/** A static array and its elements always have the same qualifiers. */
export function staticArrayOf(element: Type, length: bigint | undefined): Type {
  const shape: Shape = { form: 'static-array', element, length };
  const key = `${element.id}[${length}]`;
  const types = (element.arena.types ??= new Map<string, Type>());
  let type = types.get(key);
  if (!type) {
    type = create(shape, element.arena, element.dependent || length === undefined, element.qualifiers);
    types.set(key, type);
  }
  return type;
}

export function mapOf(key: Type, element: Type): Type {
  const arena = newer(key.arena, element.arena);
  return intern(`${element.id}:${key.id}`, { form: 'map', element, key }, arena, key.dependent || element.dependent);
}

export function functionType(form: FunctionType['form'], signature: Signature, result: Type, attributes: number): Type {
  let { arena, dependent } = result;
  let key = `${form}${attributes}:${result.id}:${signature.variadic}`;
  for (const parameter of signature.parameters) {
    arena = newer(arena, parameter.type.arena);
    dependent ||= parameter.type.dependent;
    key += `,${parameter.type.id} ${parameter.attributes} ${parameter.name} ${parameter.optional}`;
  }
  return intern(key, { form, signature, result, attributes }, arena, dependent || signature.variadic === 'unknown');
}

/** The type with exactly these outermost qualifiers. What it points to keeps its own, and gains these. */
export function withQualifiers(type: Type, wanted: number): Type {
  const qualifiers = wanted & Attribute.Immutable ? Attribute.Immutable : wanted;
  if (qualifiers === type.qualifiers || type.form === 'function') return type;
  if (type.form === 'static-array') return staticArrayOf(withQualifiers(type.element, qualifiers), type.length);
  const base = 'element' in type ? withElement(type, qualified(type.element, qualifiers)) : type;
  return base.variants[qualifiers] ?? create(shapeOf(base), base.arena, base.dependent, qualifiers, base.variants);
}

function shapeOf(type: Type): Shape {
  switch (type.form) {
    case 'unknown':
      return { form: type.form, name: type.name, base: type.base };
    case 'basic':
      return { form: type.form, name: type.name };
    case 'array':
    case 'pointer':
      return { form: type.form, element: type.element };
    case 'static-array':
      return { form: type.form, element: type.element, length: type.length };
    case 'map':
      return { form: type.form, element: type.element, key: type.key };
    case 'aggregate':
    case 'enum':
      return { form: type.form, symbol: type.symbol };
    default:
      return { form: type.form, signature: type.signature, result: type.result, attributes: type.attributes };
  }
}

/** The same kind of container, without qualifiers of its own, around another element. */
export function withElement(container: Extract<Type, { element: Type }>, element: Type): Type {
  if (container.form === 'static-array') return staticArrayOf(element, container.length);
  if (container.form === 'map') return mapOf(container.key, element);
  return container.form === 'array' ? arrayOf(element) : pointerTo(element);
}

/** Adds the qualifiers among `attributes`. */
export function qualified(type: Type, attributes: number): Type {
  const added = attributes & QUALIFIERS;
  return added === 0 ? type : withQualifiers(type, type.qualifiers | added);
}

export function unqualified(type: Type): Type {
  return withQualifiers(type, 0);
}

export const UNKNOWN_TYPE = opaqueType('?', BUILT_IN_ARENA);
export const VOID = basicType('void');
export const BOOL = basicType('bool');
export const INT = basicType('int');
export const SIZE_T = basicType('ulong');
export const NULL_TYPE = basicType('typeof(null)');
export const NORETURN = basicType('noreturn');
export const STRING = arrayOf(qualified(basicType('char'), Attribute.Immutable));

export function isBasic(type: Type, basic: Type): boolean {
  return type.variants === basic.variants;
}

export function isArray(type: Type): type is TypeOf<'array' | 'static-array'> {
  return type.form === 'array' || type.form === 'static-array';
}

/** `class`, `interface`, `struct` or `union`. */
export function keywordOf(type: Type): string | undefined {
  return type.form === 'aggregate' && type.symbol.node.kind === 'Aggregate' ? type.symbol.node.keyword : undefined;
}

export function isReference(type: Type): boolean {
  const keyword = keywordOf(type);
  return keyword === 'class' || keyword === 'interface';
}

/** The class or interface whose members a template's type parameter is sure to have. */
export function knownBaseOf(type: Type): Type | undefined {
  const base = type.form === 'unknown' ? type.base?.() : undefined;
  return base && isReference(base) ? qualified(base, type.qualifiers) : undefined;
}

/** What calling a function, a function pointer or a delegate calls. */
export function calledType(type: Type): FunctionType | undefined {
  if (type.form === 'function' || type.form === 'delegate') return type;
  return type.form === 'pointer' && type.element.form === 'function' ? type.element : undefined;
}
