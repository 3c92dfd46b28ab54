import type {
  Declaration,
  EnumDeclaration,
  EnumMember,
  ExternBlock,
  MetadataEntry,
  Modifier,
  Storage,
  TypeDeclaration,
  TypeNode,
  Variable,
  Variables,
  Visibility,
} from './ast';
import { atNextItem, blockKind, closeBlock, leaveBlock, type OpenBlock, openBlock } from './blocks';
import { areAlternatives, isUnderCondition } from './conditionals';
import { parseDirective } from './parse-directives';
import { parseExpression } from './parse-expressions';
import { acceptModifier, parseConstraints, parseMetadata, parseTypeParameters } from './parse-headers';
import { parseList } from './parse-lists';
import { parseRoutine } from './parse-routines';
import { parseStatements } from './parse-statements';
import {
  acceptWordBeforeName,
  parseAnnotation,
  parseDeclaredName,
  parseDeclaredType,
  parseNamedType,
} from './parse-types';
import { type Mutable, NONE, type Parser } from './parser';
import { isName, isSeparator, leavesStatement, Token } from './tokens';

const TYPE_BLOCKS = {
  type: blockKind('Type', 'End Type', Token.EndType, Token.EndInterface, Token.EndStruct),
  interface: blockKind('Interface', 'End Interface', Token.EndInterface, Token.EndType, Token.EndStruct),
  struct: blockKind('Struct', 'End Struct', Token.EndStruct, Token.EndType, Token.EndInterface),
};
const ENUM = blockKind('Enum', 'End Enum', Token.EndEnum);
const EXTERN = blockKind('Extern', 'End Extern', Token.EndExtern);

/** It does not move unless a declaration starts here. */
export function parseDeclaration(
  parser: Parser,
  owner: TypeDeclaration['keyword'] | undefined,
): Declaration | undefined {
  switch (parser.token) {
    case Token.Local:
      return parseVariables(parser, 'local');
    case Token.Const:
      return parseVariables(parser, 'const');
    case Token.Global:
      return parseVariables(parser, 'global');
    case Token.ThreadedGlobal:
      return isName(parser.peek()) ? parseVariables(parser, 'global') : undefined;
    case Token.Field:
      if (!owner) parser.report(parser, 'A field belongs inside a type.');
      return parseVariables(parser, 'field');
    case Token.Function:
    case Token.Method:
      return parseRoutine(parser, owner);
    case Token.Type:
      return parseTypeDeclaration(parser, 'type');
    case Token.Interface:
      return isName(parser.peek()) ? parseTypeDeclaration(parser, 'interface') : undefined;
    case Token.Struct:
      return isName(parser.peek()) ? parseTypeDeclaration(parser, 'struct') : undefined;
    case Token.Enum:
      return isName(parser.peek()) ? parseEnum(parser) : undefined;
    case Token.Extern:
      return parseExtern(parser);
    default:
      return undefined;
  }
}

/** Takes `Private` or a word like it, which holds until the next one. */
export function acceptVisibility(parser: Parser): boolean {
  if (parser.at(Token.Protected) || parser.at(Token.Internal)) {
    const following = parser.peek();
    if (!leavesStatement(following) && following !== Token.Function && following !== Token.Internal) return false;
  } else if (!parser.at(Token.Public) && !parser.at(Token.Private)) return false;
  parser.visibility = parser.takeName().key as Visibility;
  return true;
}

function parseVariables(parser: Parser, storage: Storage): Variables {
  const { start } = parser;
  parser.next();
  let readOnly = false;
  let staticArray = false;
  const variables = parseList(parser, () => {
    for (;;) {
      if (acceptWordBeforeName(parser, 'readonly')) readOnly = true;
      else if (acceptWordBeforeName(parser, 'staticarray')) staticArray = true;
      else break;
    }
    const variable = parseNameAndType(parser, storage);
    variable.readOnly = readOnly;
    variable.staticArray = staticArray;
    variable.inferred = parser.accept(Token.ColonEquals);
    if (variable.inferred || parser.accept(Token.Equals)) {
      const value = parseExpression(parser);
      if (!parser.external || storage === 'const') variable.initializer = value;
    }
    variable.metadata = parseMetadata(parser);
    variable.end = parser.previousEnd;
    return variable;
  });
  return { kind: 'Variables', start, end: parser.previousEnd, storage, variables };
}

/** The variable of a `For Local` or a `Catch`. */
export function parseBareVariable(parser: Parser): Variable {
  const variable = parseNameAndType(parser, 'local');
  variable.inferred = parser.at(Token.ColonEquals);
  return variable;
}

function parseNameAndType(parser: Parser, storage: Storage): Mutable<Variable> {
  const name = parseDeclaredName(parser);
  const type = parseDeclaredType(parser);
  return {
    kind: 'Variable',
    start: name.start,
    end: parser.previousEnd,
    storage,
    visibility: parser.visibility,
    name,
    type,
    inferred: false,
    initializer: undefined,
    readOnly: false,
    staticArray: false,
    external: parser.external,
    metadata: NONE,
  };
}

function parseTypeList(parser: Parser): TypeNode[] {
  return parseList(parser, () => parseNamedType(parser));
}

function parseTypeDeclaration(parser: Parser, keyword: TypeDeclaration['keyword']): TypeDeclaration {
  const { visibility, external } = parser;
  const block = openBlock(parser, TYPE_BLOCKS[keyword]);
  const name = parseDeclaredName(parser);
  const typeParameters = parseTypeParameters(parser);
  let constraints: TypeDeclaration['constraints'] = NONE;
  let bases: readonly TypeNode[] = NONE;
  let interfaces: readonly TypeNode[] = NONE;
  let modifiers: readonly Modifier[] = NONE;
  let metadata: readonly MetadataEntry[] = NONE;
  while (!isSeparator(parser.token)) {
    const modifier = acceptModifier(parser);
    if (modifier) modifiers = [...modifiers, modifier];
    else if (parser.accept(Token.Extends)) bases = parser.accept(Token.Null) ? NONE : parseTypeList(parser);
    else if (parser.acceptWord('implements')) interfaces = parseTypeList(parser);
    else if (parser.atWord('where')) constraints = parseConstraints(parser);
    else if (parser.at(Token.OpenBrace)) metadata = parseMetadata(parser);
    else if (!(external && parser.accept(Token.Equals)) && !parser.accept(Token.String)) break;
  }
  const headerEnd = parser.previousEnd;

  parser.visibility = 'public';
  const { members, includesMembers } = parseMembers(parser, block, keyword);
  parser.visibility = visibility;
  const anotherHeaderFollows = atAlternativeHeader(parser, block);
  const afterMembers = parser.start;
  if (anotherHeaderFollows) leaveBlock(parser, block);
  const closerStart = !anotherHeaderFollows && closeType(parser, block) ? afterMembers : undefined;
  const declaration: TypeDeclaration = {
    kind: 'TypeDeclaration',
    start: block.start,
    end: parser.previousEnd,
    keyword,
    name,
    visibility,
    typeParameters,
    constraints,
    bases,
    interfaces,
    modifiers,
    metadata,
    external,
    headerEnd,
    members,
    includesMembers,
    closerStart,
    alternatives: NONE,
    continuedBy: undefined,
  };
  parser.typeHeaders.add(declaration, anotherHeaderFollows);
  return declaration;
}

/** `?` branches may make one declaration a struct for one compiler and a type for another. */
function closeType(parser: Parser, block: OpenBlock): boolean {
  const { closer, closing, stops } = block.kind;
  const isOtherCloser = !parser.at(closer) && stops.includes(parser.token);
  if (isOtherCloser && !isUnderCondition(parser, parser.start)) parser.expected(`'${closing}'`);
  return closeBlock(parser, block, isOtherCloser ? parser.token : closer);
}

function atTypeHeader(parser: Parser): boolean {
  return parser.at(Token.Type) || parser.at(Token.Struct) || parser.at(Token.Interface);
}

function parseMembers(
  parser: Parser,
  block: OpenBlock,
  owner: TypeDeclaration['keyword'],
): Pick<TypeDeclaration, 'members' | 'includesMembers'> {
  const members: Declaration[] = [];
  let includesMembers = false;
  while (atNextItem(parser, block) && !atAlternativeHeader(parser, block)) {
    if (acceptVisibility(parser)) continue;
    const { start } = parser;
    const member = parser.at(Token.Local) ? undefined : parseDeclaration(parser, owner);
    if (member) members.push(member);
    else if (parser.at(Token.Include)) {
      parseDirective(parser);
      includesMembers = true;
    } else if (parser.start === start) {
      parser.expected("a member, such as 'Field', 'Method' or 'Function'");
      parser.next();
    }
  }
  return { members, includesMembers };
}

function atAlternativeHeader(parser: Parser, block: OpenBlock): boolean {
  return atTypeHeader(parser) && areAlternatives(parser, block.start, parser.start);
}

function parseEnum(parser: Parser): EnumDeclaration {
  const { visibility } = parser;
  const block = openBlock(parser, ENUM);
  const name = parser.name();
  const baseType = parseAnnotation(parser);
  const flags = parser.acceptWord('flags');
  const headerEnd = parser.previousEnd;
  const members: EnumMember[] = [];
  while (atNextItem(parser, block) && !leavesStatement(parser.token) && !parser.at(Token.Function)) {
    const memberName = parser.name();
    const value = parser.accept(Token.Equals) ? parseExpression(parser) : undefined;
    if (memberName.key)
      members.push({ kind: 'EnumMember', start: memberName.start, end: parser.previousEnd, name: memberName, value });
    parser.accept(Token.Comma);
  }
  closeBlock(parser, block);
  const end = parser.previousEnd;
  return { kind: 'EnumDeclaration', start: block.start, end, name, visibility, baseType, flags, headerEnd, members };
}

function parseExtern(parser: Parser): ExternBlock {
  const { external, visibility } = parser;
  const block = openBlock(parser, EXTERN);
  // A calling convention, such as "win32".
  parser.accept(Token.String);
  const isPrivate = parser.accept(Token.Private);
  if (isPrivate) parser.visibility = 'private';
  parser.external = true;
  const members = parseStatements(parser, block);
  parser.external = external;
  if (isPrivate) parser.visibility = visibility;
  closeBlock(parser, block);
  return { kind: 'ExternBlock', start: block.start, end: parser.previousEnd, members };
}
