// Source text for new declarations.
import { firstFreeName } from '../../../core/free-name';
import { fullName } from '../semantics/full-names';
import { placeOf, type Place } from '../semantics/lookup';
import { memberSignature } from '../semantics/members';
import { lookUpType } from '../semantics/symbol-types';
import type { RoutineSymbol, TypeSymbol } from '../semantics/symbols';
import { type DeclaredType, type Type, typeText } from '../semantics/types';
import type { TypeNode } from '../syntax/ast';
import { isReservedWord } from '../syntax/keywords';

/** A type as it must be written at a place. Undefined when it has no spelling. */
export function spellType(type: Type, place: Place): string | undefined {
  const text = typeText(type, (symbol) =>
    lookUpType(place, symbol.key).length > 1 ? fullName(symbol, place.view) : symbol.name,
  );
  return type.kind === 'null' || text.includes('?') ? undefined : text;
}

/** What follows a declared name: `:Int`, or no colon where there is no type before a parameter list. */
export function annotation(spelling: string): string {
  return spelling === '' || spelling.startsWith('(') ? spelling : `:${spelling}`;
}

/** `wanted`, or else the first name like it that is no keyword and not among the lower-case `taken`. */
export function freeName(wanted: string, taken: ReadonlySet<string>): string {
  const base = isReservedWord(wanted.toLowerCase()) ? 'value' : wanted;
  return firstFreeName(base, (name) => taken.has(name.toLowerCase()));
}

/** A name for a value of a type: `player` for `TPlayer`. */
export function nameForValue(type: Type): string {
  if (type.kind === 'string') return 'text';
  if (type.kind === 'array') return 'values';
  if (type.kind !== 'declared') return 'value';
  return type.symbol.name
    .replace(/^[TISE](?=[A-Z])/, '')
    .replace(/^[A-Z]+?(?=[A-Z][a-z]|$)|^[A-Z]/, (start) => start.toLowerCase());
}

/** The header, from its name on, with which `type` overrides a routine that it inherits from `holder`. */
export function routineHeader(routine: RoutineSymbol, holder: DeclaredType, type: TypeSymbol): string {
  const { node } = routine;
  const { source } = routine.part.file;
  const place = placeOf(type);
  const { parameters, returns } = memberSignature(routine, holder);
  const typed = (known: Type, written: TypeNode | undefined): string =>
    annotation(spellType(known, place) ?? (written ? source.slice(written) : ''));
  const list = node.parameters.map((parameter, index) => {
    const { name, byReference, defaultValue, staticArray } = parameter;
    if (staticArray) return `StaticArray ${source.slice(parameter)}`;
    const suffix = (byReference ? ' Var' : '') + (defaultValue ? ` = ${source.slice(defaultValue)}` : '');
    return name.text + typed(parameters[index].type, parameter.type) + suffix;
  });
  const typeParameters = node.typeParameters.map(({ name }) => name.text).join(', ');
  const name =
    (node.isOperator ? `Operator ${routine.name}` : routine.name) + (typeParameters && `<${typeParameters}>`);
  // The legacy compiler does not know the word.
  const usesOverride = /\boverride\b/i.test(type.part.file.source.text);
  return `${name}${typed(returns, node.returnType)}(${list.join(', ')})${usesOverride ? ' Override' : ''}`;
}
