import type { Body, FunctionLiteral, MetadataEntry, Modifier, Name, Routine, TypeDeclaration } from './ast';
import { blockKind, closeBlock, gapEnd, leaveBlock, type OpenBlock, openBlock } from './blocks';
import { isBinaryOperator, takeBinaryOperator } from './parse-expressions';
import { acceptModifier, parseConstraints, parseMetadata, parseTypeParameters } from './parse-headers';
import { parseStatements } from './parse-statements';
import { parseDeclaredName, parseDeclaredType, parseType } from './parse-types';
import { type Mutable, NONE, type Parser } from './parser';
import { skipBody } from './skip-body';
import { isSeparator, Token } from './tokens';

const FUNCTION = blockKind('Function', 'End Function', Token.EndFunction);
const METHOD = blockKind('Method', 'End Method', Token.EndMethod);

export function parseRoutine(parser: Parser, owner: TypeDeclaration['keyword'] | undefined): Routine {
  const keyword = parser.at(Token.Method) ? 'method' : 'function';
  if (keyword === 'method' && !owner) parser.report(parser, "A method belongs inside a type. Here, write 'Function'.");
  const block = openBlock(parser, keyword === 'method' ? METHOD : FUNCTION);
  const operator = keyword === 'method' ? acceptOperatorName(parser) : undefined;
  const name = operator ?? (parser.at(Token.New) ? parser.takeName() : parseDeclaredName(parser));
  const routine = parseHeader(parser, block.start, keyword, name, operator !== undefined);

  const { modifiers } = routine;
  if (parser.external || modifiers.includes('abstract') || (owner === 'interface' && !modifiers.includes('default'))) {
    leaveBlock(parser, block);
  } else if (parser.deferredBodies) parser.deferredBodies.push(deferBody(parser, block, routine));
  else parseBodyNow(parser, block, routine);
  return routine;
}

export function parseFunctionLiteral(parser: Parser): FunctionLiteral {
  const block = openBlock(parser, FUNCTION);
  const routine = parseHeader(parser, block.start, 'function', parser.emptyName(), false);
  parseBodyNow(parser, block, routine);
  return { kind: 'FunctionLiteral', start: routine.start, end: routine.end, routine };
}

function acceptOperatorName(parser: Parser): Name | undefined {
  if (!parser.atWord('operator')) return undefined;
  const following = parser.peek();
  if (
    !isBinaryOperator(following) &&
    following !== Token.CompoundAssignment &&
    following !== Token.OpenBracket &&
    following !== Token.ColonEquals
  ) {
    return undefined;
  }
  parser.next();
  const { start, end } = parser;
  let text: string;
  if (parser.accept(Token.OpenBracket)) {
    parser.expect(Token.CloseBracket, ']');
    text = parser.accept(Token.Equals) ? '[]=' : '[]';
  } else if (isBinaryOperator(following)) text = takeBinaryOperator(parser);
  else {
    text = parser.text.slice(start, end).toLowerCase();
    parser.next();
  }
  return { kind: 'Name', start, end: parser.previousEnd, text, key: text };
}

function parseHeader(
  parser: Parser,
  start: number,
  keyword: Routine['keyword'],
  name: Name,
  isOperator: boolean,
): Mutable<Routine> {
  const typeParameters = parseTypeParameters(parser);
  const type = parseDeclaredType(parser);
  const signature = type?.kind === 'FunctionType' ? type : undefined;
  if (!signature) parser.expected("'('");
  const parameterList = { start: signature?.open ?? parser.previousEnd, end: signature?.end ?? parser.previousEnd };

  let trailingExtends: Routine['trailingExtends'];
  let constraints: Routine['constraints'] = NONE;
  let modifiers: readonly Modifier[] = NONE;
  let metadata: readonly MetadataEntry[] = NONE;
  while (!isSeparator(parser.token)) {
    const clauseStart = parser.start;
    const modifier = acceptModifier(parser);
    if (modifier) modifiers = [...modifiers, modifier];
    else if (parser.at(Token.OpenBrace)) metadata = [...metadata, ...parseMetadata(parser)];
    else if (parser.atWord('where')) constraints = parseConstraints(parser);
    else if (parser.accept(Token.Extends)) {
      const extended = parseType(parser);
      trailingExtends = { start: clauseStart, end: extended.end, type: extended };
    } else if (parser.external && parser.accept(Token.Equals)) {
      if (!parser.accept(Token.String)) parser.expected("the linker's name, in quotes");
    } else if (parser.recovering && !parser.at(Token.EndFunction) && !parser.at(Token.EndMethod)) parser.next();
    else if (!parser.accept(Token.String)) break;
  }
  const end = parser.previousEnd;
  return {
    kind: 'Routine',
    start,
    end,
    keyword,
    name,
    isOperator,
    visibility: parser.visibility,
    typeParameters,
    constraints,
    returnType: signature ? signature.returnType : type,
    parameters: signature?.parameters ?? NONE,
    parameterList,
    trailingExtends,
    modifiers,
    metadata,
    external: parser.external,
    headerEnd: end,
    body: undefined,
    alternatives: NONE,
    continuedBy: undefined,
  };
}

function parseBodyNow(parser: Parser, block: OpenBlock, routine: Mutable<Routine>): void {
  const { deferredBodies, visibility } = parser;
  parser.deferredBodies = undefined;
  const statements = parseStatements(parser, block);
  parser.deferredBodies = deferredBodies;
  parser.visibility = visibility;
  const end = parser.at(block.kind.closer) ? parser.start : gapEnd(parser);
  closeBlock(parser, block);
  routine.end = parser.previousEnd;
  routine.body = {
    kind: 'Body',
    start: routine.headerEnd,
    end: Math.min(end, routine.end),
    parsed: { statements, errors: NONE },
  };
}

function deferBody(parser: Parser, block: OpenBlock, routine: Mutable<Routine>): Body {
  const { kind, start } = block;
  const headerFailed = parser.recovering;
  parser.recovering = false;
  leaveBlock(parser, block);
  const ending = skipBody(parser, start, kind.closer);
  const end = ending === 'closer' ? parser.start : gapEnd(parser);
  parser.previousEnd = end;
  if (ending === 'closer') {
    if (!parser.at(kind.closer))
      parser.report(parser, `Expected '${kind.closing}', but found ${parser.describeToken()}.`);
    parser.closedBlocks.push({ kind, start, closerStart: end });
    parser.next();
  } else if (ending === 'unclosed' && !headerFailed)
    parser.report(block, `This '${kind.opening}' has no '${kind.closing}'.`);
  routine.end = parser.previousEnd;
  parser.routineHeaders.add(routine, ending === 'alternative');
  return (routine.body = { kind: 'Body', start: routine.headerEnd, end, parsed: undefined });
}
