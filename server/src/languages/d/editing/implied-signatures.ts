// Signatures that no function declares: those of a delegate and of a struct literal.
import type { Overload } from '../../../core/occurrences';
import { type Meaning, typeOfValue } from '../semantics/model/meaning';
import type { DSymbol } from '../semantics/model/symbol';
import { calledType, keywordOf, type ParameterType } from '../semantics/model/type';
import { meaningOf } from '../semantics/names/symbol-meaning';
import { fieldsOf } from '../semantics/types/aggregates';
import { typeText } from '../semantics/types/display';

export function impliedOverloads(callee: Meaning): Overload[] {
  if (callee.kind === 'value') {
    const { symbol, type } = callee;
    const called = calledType(type);
    return symbol && called
      ? [overload(symbol, `${typeText(called.result)} ${symbol.name}`, called.signature.parameters)]
      : [];
  }
  if (callee.kind !== 'type' || callee.form !== 'aggregate' || keywordOf(callee) !== 'struct') return [];
  const fields = fieldsOf(callee.symbol)?.map((field) => ({ name: field.name, type: typeOfValue(meaningOf(field)) }));
  return fields ? [overload(callee.symbol, typeText(callee), fields)] : [];
}

function overload(symbol: DSymbol, head: string, given: readonly Pick<ParameterType, 'name' | 'type'>[]): Overload {
  let signature = `${head}(`;
  const parameters = given.map(({ name = '', type }, index) => {
    if (index > 0) signature += ', ';
    const start = signature.length;
    signature += `${typeText(type)} ${name}`.trimEnd();
    return { name, span: { start, end: signature.length } };
  });
  return { symbol, receiverIsFirstParameter: false, shownAs: { signature: `${signature})`, parameters } };
}
