import type { DocBlock, ParameterDescription, SymbolDescription } from '../../../core/symbols';
import type { Span } from '../../../text/span';
import type * as ast from '../syntax/ast';
import { documentationBefore } from '../syntax/docs';
import { fullName, moduleOf, projectPath } from './full-names';
import { isClosure, signatureOf, typeOfVariable } from './symbol-types';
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

interface Header {
  readonly signature: string;
  readonly parameters: readonly ParameterDescription[];
}

function withParameters(symbol: BlitzSymbol, opening: string, list: readonly ast.Parameter[], closing = ''): Header {
  let signature = `${opening}(`;
  const parameters = list.map((parameter, index) => {
    if (index > 0) signature += ', ';
    const start = signature.length;
    signature += textOf(symbol, parameter).trim();
    return { name: parameter.name.text, span: { start, end: signature.length } };
  });
  return { signature: `${signature})${closing}`, parameters };
}

function routineHeader(symbol: RoutineSymbol): Header {
  const { start, parameterList, parameters, trailingExtends } = symbol.node;
  const opening = textOf(symbol, { start, end: parameterList.start }).trim();
  return withParameters(symbol, opening, parameters, trailingExtends && ` ${textOf(symbol, trailingExtends)}`);
}

/** A function pointer or a closure is shown as it is written, which keeps the names of its parameters. */
function pointerHeader(symbol: VariableSymbol): Header | undefined {
  const { node } = symbol;
  if (node.kind !== 'Variable' && node.kind !== 'Parameter') return undefined;
  const written = node.type?.kind === 'NamedType' && isClosure(node.type) ? node.type.typeArguments[0] : node.type;
  if (written?.kind !== 'FunctionType') return undefined;
  const word = node.kind === 'Variable' ? `${storageWords(node)} ` : '';
  const opening = word + textOf(symbol, { start: node.start, end: written.open });
  return withParameters(
    symbol,
    opening,
    written.parameters,
    textOf(symbol, { start: written.end, end: node.type?.end ?? written.end }),
  );
}

function headerOf(symbol: BlitzSymbol): Header | undefined {
  if (symbol.category === 'routine') return routineHeader(symbol);
  return symbol.category === 'variable' ? pointerHeader(symbol) : undefined;
}

function storageWords({ storage, readOnly }: ast.Variable): string {
  return STORAGE_WORDS[storage] + (readOnly ? ' ReadOnly' : '');
}

function valueText(symbol: VariableSymbol, value: ast.Expression | undefined): string {
  if (!value) return '';
  return value.end - value.start > LONGEST_VALUE ? ' = ...' : ` = ${textOf(symbol, value)}`;
}

function variableSignature(symbol: VariableSymbol): string {
  const { node, name } = symbol;
  if (node.kind === 'EnumMember') return `${symbol.owner?.name}.${name}${valueText(symbol, node.value)}`;
  if (node.kind === 'Parameter' && symbol.scope?.routine?.key !== '') return textOf(symbol, node);
  const type = typeOfVariable(symbol);
  const typed = type.kind === 'unknown' && !type.name ? name : `${name}:${typeText(type)}`;
  if (node.kind === 'Parameter') return node.type ? textOf(symbol, node) : typed;
  if (node.kind === 'Identifier') return `Local ${typed}`;
  return `${storageWords(node)} ${typed}${node.storage === 'const' ? valueText(symbol, node.initializer) : ''}`;
}

/** The declaration on one line. */
export function signatureText(symbol: BlitzSymbol): string {
  switch (symbol.category) {
    case 'routine':
      return routineHeader(symbol).signature;
    case 'variable':
      return pointerHeader(symbol)?.signature ?? variableSignature(symbol);
    case 'type':
      return textOf(symbol, { start: symbol.node.start, end: symbol.node.headerEnd }).trim();
    default:
      return textOf(symbol, symbol.node);
  }
}

export function describeSymbol(symbol: BlitzSymbol, view: View): SymbolDescription {
  const { file } = symbol;
  const routine = symbol.category === 'routine' ? symbol : undefined;
  const header = headerOf(symbol);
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
