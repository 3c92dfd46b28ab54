import type { DocBlock, ParameterDescription, SymbolDescription } from '../../../core/symbols';
import type { Span } from '../../../text/span';
import type * as ast from '../syntax/ast';
import { documentationBefore } from '../syntax/docs';
import { fullName, moduleOf, projectPath } from './full-names';
import { signatureOf, typeOfVariable } from './symbol-types';
import type { BlitzSymbol, RoutineSymbol, VariableSymbol } from './symbols';
import { typeText, UNKNOWN } from './types';
import type { View } from './view';

const LONGEST_VALUE = 80;
const STORAGE_WORDS = { local: 'Local', global: 'Global', const: 'Const', field: 'Field' } as const;

/** Source text on one line, without its comments and continuation marks. */
function textOf({ part }: BlitzSymbol, span: Span): string {
  const text = part.file.tree.text.slice(span.start, span.end);
  if (!/[\t\r\n]| {2}/.test(text)) return text;
  return text.replace(
    /("[^"\r\n]*")|(?:\.\.)?[ \t]*(?:'[^\r\n]*)?[\r\n]\s*|\s+/g,
    (_, quoted?: string) => quoted ?? ' ',
  );
}

function routineSignature(symbol: RoutineSymbol): { signature: string; parameters: ParameterDescription[] } {
  const { node } = symbol;
  let signature = `${textOf(symbol, { start: node.start, end: node.parameterList.start }).trim()}(`;
  const parameters = node.parameters.map((parameter, index) => {
    if (index > 0) signature += ', ';
    const start = signature.length;
    signature += textOf(symbol, parameter).trim();
    return { name: parameter.name.text, span: { start, end: signature.length } };
  });
  signature += ')';
  if (node.trailingExtends) signature += ` ${textOf(symbol, node.trailingExtends)}`;
  return { signature, parameters };
}

function valueText(symbol: VariableSymbol, value: ast.Expression | undefined): string {
  if (!value) return '';
  return value.end - value.start > LONGEST_VALUE ? ' = ...' : ` = ${textOf(symbol, value)}`;
}

function variableSignature(symbol: VariableSymbol): string {
  const { node, name } = symbol;
  if (node.kind === 'EnumMember') return `${symbol.owner?.name}.${name}${valueText(symbol, node.value)}`;
  if (node.kind === 'Parameter') return textOf(symbol, node);
  const type = typeOfVariable(symbol);
  const typed = type.kind === 'unknown' && !type.name ? name : `${name}:${typeText(type)}`;
  if (node.kind === 'Identifier') return `Local ${typed}`;
  const word = STORAGE_WORDS[node.storage] + (node.readOnly ? ' ReadOnly' : '');
  return `${word} ${typed}${node.storage === 'const' ? valueText(symbol, node.initializer) : ''}`;
}

/** The declaration on one line. */
export function signatureText(symbol: BlitzSymbol): string {
  switch (symbol.category) {
    case 'routine':
      return routineSignature(symbol).signature;
    case 'variable':
      return variableSignature(symbol);
    case 'type':
      return textOf(symbol, { start: symbol.node.start, end: symbol.node.headerEnd }).trim();
    default:
      return textOf(symbol, symbol.node);
  }
}

export function describeSymbol(symbol: BlitzSymbol, view: View): SymbolDescription {
  const { file } = symbol;
  const routine = symbol.category === 'routine' ? symbol : undefined;
  const header = routine && routineSignature(routine);
  const type = routine
    ? signatureOf(routine).returns
    : symbol.category === 'variable'
      ? typeOfVariable(symbol)
      : UNKNOWN;
  return {
    fullName: fullName(symbol, view),
    signature: header?.signature ?? signatureText(symbol),
    parameters: header?.parameters,
    type: type.kind === 'void' || (type.kind === 'unknown' && !type.name) ? undefined : typeText(type),
    owner: symbol.owner?.name,
    module: moduleOf(file) ?? projectPath(file, symbol.path),
    receiver: routine?.isExtension ? typeText(signatureOf(routine).parameters[0].type) : undefined,
  };
}

export function documentationOf(symbol: BlitzSymbol): readonly DocBlock[] {
  const { source } = symbol.part.file;
  const { node, kind } = symbol;
  if (kind === 'parameter' || kind === 'type-parameter' || node.kind === 'Identifier') return [];
  // A variable's node starts after its `Field` or `Global`.
  const start = node.kind === 'Variable' ? source.lines.startOf(source.lines.lineOf(node.start)) : node.start;
  return documentationBefore(source.text, start);
}
