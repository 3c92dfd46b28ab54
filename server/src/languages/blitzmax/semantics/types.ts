import type { TypeParameterSymbol, TypeSymbol } from './symbols';

export type Type =
  | UnknownType
  | { readonly kind: 'void' | 'null' | 'string' | 'object' }
  | NumberType
  | DeclaredType
  | ArrayType
  | PointerType
  | FunctionType
  | ParameterType
  | StaticType;

export interface UnknownType {
  readonly kind: 'unknown';
  /** It may come from a module that is not there. */
  readonly missingModule: boolean;
  /** The name that was written, where there was one. */
  readonly name?: string;
}

export interface NumberType {
  readonly kind: 'number';
  readonly name: string;
  /** The type of a constant such as `1`, which any number type accepts. */
  readonly constant: boolean;
}

/** A type, interface, struct or enum. */
export interface DeclaredType {
  readonly kind: 'declared';
  readonly symbol: TypeSymbol;
  readonly arguments: readonly Type[];
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
  readonly rank: number;
}

export interface PointerType {
  readonly kind: 'pointer';
  readonly target: Type;
}

export interface ParameterShape {
  readonly type: Type;
  readonly byReference: boolean;
  readonly optional: boolean;
}

/** The type of a function pointer or a closure, and the signature of a routine. */
export interface FunctionType {
  readonly kind: 'function';
  readonly parameters: readonly ParameterShape[];
  readonly returns: Type;
  readonly closure: boolean;
}

export interface ParameterType {
  readonly kind: 'parameter';
  readonly symbol: TypeParameterSymbol;
}

/** A type's name used as a value, as in `TPlayer.Create()`. */
export interface StaticType {
  readonly kind: 'static';
  readonly type: Type;
}

export type Substitution = ReadonlyMap<TypeParameterSymbol, Type>;

export const UNKNOWN: UnknownType = { kind: 'unknown', missingModule: false };
export const MISSING: UnknownType = { kind: 'unknown', missingModule: true };
export const VOID: Type = { kind: 'void' };
export const NULL: Type = { kind: 'null' };
export const STRING: Type = { kind: 'string' };
export const OBJECT: Type = { kind: 'object' };

const number = (name: string, constant = false): NumberType => ({ kind: 'number', name, constant });

const BYTE = number('Byte');
export const INT = number('Int');
const FLOAT = number('Float');
export const LONG = number('Long');
export const ULONG = number('ULong');
export const DOUBLE = number('Double');
export const SIZE = number('Size_T');
export const BYTE_POINTER: Type = { kind: 'pointer', target: BYTE };
export const INT_CONSTANT = number('Int', true);
export const FLOAT_CONSTANT = number('Float', true);

const OTHER_NUMBERS = ['Short', 'UInt', 'LongInt', 'ULongInt', 'WParam', 'LParam'];
const VECTORS = ['Int128', 'Float64', 'Float128', 'Double128'];

/** The types that are keywords, by their names in lower case. */
export const BUILT_IN_TYPES: ReadonlyMap<string, Type> = new Map([
  ['string', STRING],
  ['object', OBJECT],
  ...[BYTE, INT, LONG, ULONG, FLOAT, DOUBLE, SIZE, ...[...OTHER_NUMBERS, ...VECTORS].map((name) => number(name))].map(
    (type): [string, Type] => [type.name.toLowerCase(), type],
  ),
]);

/** What comes of using a value of this type in a way that Graft cannot follow. */
export function unknownFrom(type: Type): UnknownType {
  return type.kind === 'unknown' && type.missingModule ? MISSING : UNKNOWN;
}

export function variableNumber(type: NumberType): NumberType {
  return type === INT_CONSTANT ? INT : type === FLOAT_CONSTANT ? FLOAT : type;
}

/** The type of a use of a `Const`. */
export function constantOf(type: Type): Type {
  return type === INT ? INT_CONSTANT : type === FLOAT ? FLOAT_CONSTANT : type;
}

/** The type of a variable that holds a value of this type. */
export function storedType(type: Type): Type {
  if (type.kind === 'number') return variableNumber(type);
  if (type.kind === 'array') return { ...type, element: storedType(type.element) };
  return type.kind === 'static' || type.kind === 'null' ? UNKNOWN : type;
}

function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'declared':
      return type.arguments;
    case 'array':
      return [type.element];
    case 'pointer':
      return [type.target];
    case 'function':
      return [type.returns, ...type.parameters.map((parameter) => parameter.type)];
    default:
      return [];
  }
}

/** Whether the type, or a part of it, is unknown or stands for whatever a generic is given. */
export function isOpen(type: Type): boolean {
  return type.kind === 'unknown' || type.kind === 'parameter' || partsOf(type).some(isOpen);
}

/** A type that is declared once in each of two `?` branches is one type. */
export function sameDeclaration(a: TypeSymbol, b: TypeSymbol): boolean {
  return a === b || (a.key === b.key && a.unit === b.unit && a.scope === b.scope);
}

function sameShape(a: Type, b: Type): boolean {
  switch (a.kind) {
    case 'unknown':
      return b.kind === a.kind && a.name !== undefined && a.name.toLowerCase() === b.name?.toLowerCase();
    case 'number':
      return b.kind === a.kind && a.name === b.name;
    case 'declared':
      return b.kind === a.kind && sameDeclaration(a.symbol, b.symbol);
    case 'array':
      return b.kind === a.kind && a.rank === b.rank;
    case 'function':
      return b.kind === a.kind && a.closure === b.closure;
    case 'parameter':
      return b.kind === a.kind && a.symbol.index === b.symbol.index && a.symbol.ofRoutine === b.symbol.ofRoutine;
    default:
      return b.kind === a.kind;
  }
}

export function sameType(a: Type, b: Type): boolean {
  if (a === b) return a.kind !== 'unknown' || a.name !== undefined;
  if (!sameShape(a, b)) return false;
  const ours = partsOf(a);
  const theirs = partsOf(b);
  return ours.length === theirs.length && ours.every((part, index) => sameType(part, theirs[index]));
}

export function sameParameters(a: readonly ParameterShape[], b: readonly ParameterShape[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ type, byReference }, index) => byReference === b[index].byReference && sameType(type, b[index].type))
  );
}

export function substitute(type: Type, substitution: Substitution | undefined): Type {
  if (!substitution) return type;
  switch (type.kind) {
    case 'parameter':
      return substitution.get(type.symbol) ?? type;
    case 'declared':
      return substituteInstance(type, substitution);
    case 'array':
      return { ...type, element: substitute(type.element, substitution) };
    case 'pointer':
      return { ...type, target: substitute(type.target, substitution) };
    case 'function':
      return substituteSignature(type, substitution);
    default:
      return type;
  }
}

export function substituteInstance(type: DeclaredType, substitution: Substitution | undefined): DeclaredType {
  if (!substitution || type.arguments.length === 0) return type;
  return { ...type, arguments: type.arguments.map((argument) => substitute(argument, substitution)) };
}

export function substituteSignature(type: FunctionType, substitution: Substitution | undefined): FunctionType {
  if (!substitution) return type;
  const parameters = type.parameters.map((shape) => ({ ...shape, type: substitute(shape.type, substitution) }));
  return { ...type, parameters, returns: substitute(type.returns, substitution) };
}

/** What an instance of a generic type puts for its type parameters. */
export function substitutionOf({ symbol, arguments: given }: DeclaredType): Substitution | undefined {
  if (given.length === 0) return undefined;
  return new Map(symbol.typeParameters.map((parameter, index) => [parameter, given[index] ?? UNKNOWN]));
}

/** The type as source text. `nameOf` may qualify the declared types. A type that has no spelling shows as `?`. */
export function typeText(type: Type, nameOf = (symbol: TypeSymbol): string => symbol.name): string {
  const text = (part: Type): string => typeText(part, nameOf);
  switch (type.kind) {
    case 'unknown':
      return type.name ?? '?';
    case 'void':
      return '';
    case 'null':
      return 'Null';
    case 'string':
      return 'String';
    case 'object':
      return 'Object';
    case 'number':
      return type.name;
    case 'declared':
      return nameOf(type.symbol) + (type.arguments.length > 0 ? `<${type.arguments.map(text).join(', ')}>` : '');
    case 'array':
      return `${text(type.element)}[${','.repeat(type.rank - 1)}]`;
    case 'pointer':
      return `${text(type.target)} Ptr`;
    case 'parameter':
      return type.symbol.name;
    case 'static':
      return text(type.type);
    case 'function': {
      const parameters = type.parameters.map(
        (shape, index) => `arg${index + 1}:${text(shape.type)}${shape.byReference ? ' Var' : ''}`,
      );
      const signature = `${text(type.returns)}(${parameters.join(', ')})`;
      return type.closure ? `Closure<${signature}>` : signature;
    }
  }
}
