import type * as ast from '../../syntax/ast';
import type { Arguments } from '../candidates';
import { resolveDotCall } from '../dot-calls';
import { resolvePlainCall } from '../plain-calls';
import { Scope } from '../scope';
import { signatureOf } from '../symbol-types';
import { RoutineSymbol } from '../symbols';
import { UNKNOWN, type Type } from '../types';
import type { Binder } from './binder';
import { bindRoutine } from './declarations';

/** Gives the parameters that a literal leaves untyped the types of the function that is wanted in its place. */
export function expectLiteral(binder: Binder, { routine }: ast.FunctionLiteral, wanted: Type | undefined): void {
  if (wanted?.kind !== 'function') return;
  routine.parameters.forEach((parameter, index) => {
    const type = wanted.parameters.at(index)?.type;
    if (type && !parameter.type) (binder.inferredParameters ??= new Map()).set(parameter, type);
  });
}

/** The type that a call wants for the argument after `earlier`, where the name and those values settle it. */
export function wantedArgument(
  binder: Binder,
  { name, start }: ast.Identifier | ast.Member,
  receiver: Type | undefined,
  earlier: Arguments['values'],
  count: number,
): Type | undefined {
  const values = Array.from({ length: count }, (_, index) => (index < earlier.length ? earlier[index] : UNKNOWN));
  const given = { values, typeArguments: [], uncertain: false };
  const place = binder.place(start);
  const { outcome, chosen } = receiver
    ? resolveDotCall({ receiver, key: name.key }, given, place)
    : resolvePlainCall(name.key, given, place);
  if (outcome !== 'resolved') return undefined;
  return chosen[0].signature?.parameters.at(earlier.length + Number(chosen[0].takesReceiver))?.type;
}

export function bindFunctionLiteral(binder: Binder, { routine, start }: ast.FunctionLiteral): Type {
  const outer = binder.scope;
  const symbol = new RoutineSymbol(routine, binder.file, outer ?? new Scope(undefined, routine));
  bindRoutine(binder, symbol);
  binder.scope = outer;
  binder.enter(start);
  const signature = signatureOf(symbol);
  // What is not written comes from where the literal is used.
  const parameters = signature.parameters.map((shape, index) =>
    routine.parameters[index].type ? shape : { ...shape, type: UNKNOWN },
  );
  return { ...signature, parameters, returns: routine.returnType ? signature.returns : UNKNOWN, closure: true };
}
