import { parse, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { FormatError } from './sdl';

export type JsonObject = Readonly<Record<string, unknown>>;

/** Takes comments and last commas, as dub does. */
export function parseJson(text: string): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const first = errors.at(0);
  if (!first) return value;
  const words = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
  throw new FormatError(words.toLowerCase(), first.offset);
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const asObject = (value: unknown): JsonObject => (isObject(value) ? value : {});
export const asArray = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);
export const asString = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
export const asStrings = (value: unknown): string[] => asArray(value).flatMap((item) => asString(item) ?? []);
