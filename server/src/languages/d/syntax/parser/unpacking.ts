// Tuple unpacking, a preview feature. The names are declared, with a `Missing` type since theirs is not worked out.
import type { Missing, Name, Parameter, Variable, VariableDeclaration } from '../ast';
import { type Head, parseParameterAttributes } from './attributes';
import type { Cursor } from './cursor';
import { parseAssignment } from './expressions';
import { parseList } from './lists';
import { kindAfter, skipBrackets, skipType } from './lookahead';
import { bareParameter, parseVariableParameter } from './parameters';

/** At `(Type name, ...) =`, which with no attribute before it must not be taken for an assignment. */
export function atTypedUnpacking(cursor: Cursor): boolean {
  const { tokens, index } = cursor;
  if (!cursor.at('(') || kindAfter(tokens, skipBrackets(tokens, index)) !== '=') return false;
  let first = index;
  while (tokens.kindAt(first) === '(') first++;
  const name = skipType(tokens, first);
  const isTyped = kindAfter(tokens, name) === 'identifier' && tokens.kindAt(name - 1) !== '*';
  return isTyped || ['auto', 'const', 'immutable', 'ref'].includes(tokens.kindAt(first));
}

/** At `const (a, b) =`, given a qualifier. */
export function atQualifiedUnpacking({ tokens, index }: Cursor): boolean {
  return kindAfter(tokens, skipBrackets(tokens, index + 1)) === '=';
}

export function parseUnpackingDeclaration(cursor: Cursor, head: Head): VariableDeclaration {
  const type = unknownType(cursor.start);
  const variables: Variable[] = [];
  do {
    const names = parsePattern(cursor);
    const last = names.pop() ?? cursor.emptyName();
    const initializer = cursor.expect('=') ? parseAssignment(cursor) : undefined;
    for (const name of names) variables.push(variable(name, undefined));
    variables.push(variable(last, initializer));
  } while (cursor.accept(',') && cursor.at('('));
  cursor.expectSemicolon();
  return { kind: 'VariableDeclaration', ...head, end: cursor.previousEnd, type, variables };
}

/** A pattern in place of a lambda's parameter or a loop's variable. */
export function parseUnpackedParameters(cursor: Cursor): Parameter[] {
  return parsePattern(cursor).map((name) => ({ ...bareParameter(name), type: unknownType(name.start) }));
}

function parsePattern(cursor: Cursor): Name[] {
  cursor.enter();
  const names = parseList(cursor, ')', () => {
    parseParameterAttributes(cursor);
    return cursor.at('(') ? parsePattern(cursor) : (parseVariableParameter(cursor).name ?? []);
  });
  cursor.leave();
  return names.flat();
}

function unknownType(offset: number): Missing {
  return { kind: 'Missing', start: offset, end: offset };
}

function variable(name: Name, initializer: Variable['initializer']): Variable {
  const { start } = name;
  const { end } = initializer ?? name;
  return {
    kind: 'Variable',
    start,
    end,
    name,
    templateParameters: undefined,
    constraint: undefined,
    bitWidth: undefined,
    initializer,
  };
}
