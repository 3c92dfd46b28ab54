// Declarations on one line, as their source spells them.
import type { ParameterDescription } from '../../../core/symbols';
import type { Span } from '../../../text/span';
import { Attribute, type FunctionDeclaration, type Node, type Variable, type VariableDeclaration } from './ast';
import { Scanner } from './lexer/scanner';
import type { SyntaxTree } from './syntax-tree';

export interface Signature {
  readonly signature: string;
  readonly parameters?: readonly ParameterDescription[];
}

/** Values and constraints can run for pages. */
const MAX_PART_LENGTH = 160;

/** The code in a span without its comments and line breaks, cut short after `maxLength`. */
export function oneLine(text: string, { start, end }: Span, maxLength = Infinity): string {
  const scanner = new Scanner(text, start, end);
  let line = '';
  for (
    let previousEnd = start, kind = scanner.next();
    kind !== 'end';
    previousEnd = scanner.end, kind = scanner.next()
  ) {
    const isApart =
      line !== '' && scanner.start > previousEnd && !/[([]$/.test(line.slice(-1)) && !/^[),\]]$/.test(kind);
    line += (isApart ? ' ' : '') + text.slice(scanner.start, scanner.end).replace(/\s*[\r\n]\s*/g, ' ');
    if (line.length > maxLength) return `${line.slice(0, maxLength).replace(/[\ud800-\udbff]$/, '')}…`;
  }
  return line;
}

/** The signature of the declaration whose name starts at an offset. */
export function signatureAt(tree: SyntaxTree, nameOffset: number): Signature | undefined {
  const path = tree.pathAt(nameOffset);
  const depth = path.findLastIndex((node) => node.kind === 'Name') - 1;
  return depth < 1 ? undefined : signatureOf(tree.file.text, path[depth], path[depth - 1]);
}

function signatureOf(text: string, node: Node, parent: Node): Signature {
  const upTo = (end: number, start = node.start): Signature => ({
    signature: oneLine(text, { start, end }, 2 * MAX_PART_LENGTH),
  });
  switch (node.kind) {
    case 'Function':
      return functionSignature(text, node);
    case 'Variable':
      return parent.kind === 'VariableDeclaration' ? variableSignature(text, node, parent) : upTo(node.end);
    case 'Alias':
      return { signature: `alias ${upTo(node.end).signature}` };
    case 'Aggregate':
    case 'ClassExtension':
      return upTo(node.start + node.headerLength);
    case 'Enum':
      return upTo((node.baseType ?? node.name ?? node).end);
    case 'Template': {
      const lastPart = node.constraint ?? node.templateParameters.at(-1) ?? node.name;
      return upTo(afterClosingParenthesis(text, lastPart.end));
    }
    case 'ModuleName':
      return { signature: `module ${node.text}` };
    default:
      return upTo(node.end);
  }
}

function variableSignature(text: string, variable: Variable, declaration: VariableDeclaration): Signature {
  const prefix = oneLine(text, { start: declaration.start, end: declaration.variables[0].start });
  const isConstant = (declaration.attributes & (Attribute.Enum | Attribute.Immutable)) !== 0;
  const shown = isConstant ? variable : variable.name;
  return { signature: `${prefix} ${oneLine(text, shown, MAX_PART_LENGTH)}` };
}

function functionSignature(text: string, node: FunctionDeclaration): Signature {
  const { name, templateParameters, constraint } = node;
  const beforeList = templateParameters
    ? afterClosingParenthesis(text, (templateParameters.at(-1) ?? name).end)
    : name.end;
  const afterList = afterClosingParenthesis(text, node.parameters.at(-1)?.end ?? beforeList);
  let signature = `${oneLine(text, { start: node.start, end: beforeList })}(${node.form === 'postblit' ? 'this' : ''}`;
  const parameters = node.parameters.map((parameter, index) => {
    if (index > 0) signature += ', ';
    const start = signature.length;
    signature += oneLine(text, parameter, MAX_PART_LENGTH);
    return { name: parameter.name?.text ?? '', span: { start, end: signature.length } };
  });
  if (node.variadic) signature += parameters.length > 0 ? ', ...' : '...';

  const headerEnd = constraint?.start ?? (node.contracts.at(0) ?? node.body)?.start ?? node.end;
  const attributes = oneLine(text, { start: afterList, end: headerEnd }).replace(/(?:\bif ?\(|\bdo|\bbody|=>|;)$/, '');
  const condition = constraint ? `if (${oneLine(text, constraint, MAX_PART_LENGTH)})` : '';
  return { signature: [`${signature})`, attributes.trim(), condition].filter(Boolean).join(' '), parameters };
}

/** In half-typed code that lacks one, `from` itself. */
function afterClosingParenthesis(text: string, from: number): number {
  const scanner = new Scanner(text, from, text.length);
  for (let kind = scanner.next(); ; kind = scanner.next()) {
    if (kind === ')') return scanner.end;
    if (kind === 'end' || kind === '{' || kind === ';') return from;
  }
}
