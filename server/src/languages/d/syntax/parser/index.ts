import type { Span } from '../../../../text/span';
import type {
  Block,
  Body,
  Declaration,
  Expression,
  Module,
  ModuleDeclaration,
  ParsedBody,
  SyntaxProblem,
} from '../ast';
import type { BraceRepairs } from '../lexer/brace-repair';
import { parseMembers } from './aggregates';
import { parseHead, type Surroundings } from './attributes';
import { compact, Cursor, NestingTooDeep, NONE, type SkippedMembers } from './cursor';
import { parseAfterHead, parseDeclaration } from './declarations';
import { parseExpression } from './expressions';
import { parseModuleDeclaration } from './imports';
import { parseSequence } from './lists';
import { parseBlock } from './statements';

/** What parsing some declarations finds, besides the declarations. */
export interface Findings {
  readonly bodies: readonly Body[];
  readonly problems: readonly SyntaxProblem[];
  /** Whether nothing outside a body depends on what is inside one. */
  readonly bodiesStandAlone: boolean;
}

export interface ParsedModule extends Findings {
  readonly root: Module;
  readonly skippedMembers: readonly SkippedMembers[];
}

export interface ParsedMembers extends Findings {
  readonly members: readonly Declaration[];
}

/** Parses all but the bodies, and the members of types and templates. */
export function parseModule(text: string, repairs?: BraceRepairs): ParsedModule {
  // A file that starts with this word is a page of documentation, and holds no code.
  const codeEnd = text.startsWith('Ddoc') ? 0 : text.length;
  const cursor = new Cursor(text, { start: 0, end: codeEnd }, repairs);
  const bodies: Body[] = (cursor.skippedBodies = []);
  const skippedMembers: SkippedMembers[] = (cursor.skippedMembers = []);
  const surroundings: Surroundings = { attributes: 0, visibility: undefined, atModuleLevel: true };
  const members: Declaration[] = [];
  let declaration: ModuleDeclaration | undefined;
  const finished = withinNestingLimit(() => {
    const head = parseHead(cursor, surroundings);
    if (cursor.at('module')) declaration = parseModuleDeclaration(cursor, head);
    else if (cursor.index > 0) {
      const first = parseAfterHead(cursor, head, surroundings);
      if (first) members.push(first);
    }
    for (; ; cursor.advance()) {
      parseSequence(cursor, () => parseDeclaration(cursor, surroundings), members);
      if (cursor.at('end')) return true;
      cursor.unexpected('a declaration');
    }
  });
  const wasKept = (span: Span): boolean => finished ?? span.end <= (members.at(-1)?.end ?? 0);
  return {
    root: { kind: 'Module', start: 0, end: text.length, declaration, members: compact(members) },
    skippedMembers: skippedMembers.filter(wasKept),
    ...findingsOf(cursor, bodies.filter(wasKept), finished === true),
  };
}

export function parseSkippedMembers(text: string, braces: Span): ParsedMembers {
  const cursor = new Cursor(text, braces);
  const bodies: Body[] = (cursor.skippedBodies = []);
  const members = withinNestingLimit(() => parseMembers(cursor));
  return { members: members ?? NONE, ...findingsOf(cursor, members ? bodies : NONE, members !== undefined) };
}

function findingsOf(
  { problems, lookedInsideBody, tokens }: Cursor,
  bodies: readonly Body[],
  finished: boolean,
): Findings {
  return { bodies, problems, bodiesStandAlone: finished && !lookedInsideBody && tokens.flaws.length === 0 };
}

export function parseBody(text: string, { start, end }: Span, repairs?: BraceRepairs): ParsedBody {
  const cursor = new Cursor(text, { start, end }, repairs);
  const block: Block = withinNestingLimit(() => parseBlock(cursor)) ?? { kind: 'Block', start, end, statements: NONE };
  return { block, problems: cursor.problems };
}

/** Undefined unless the whole text is one faultless expression. */
export function parseExpressionText(text: string): Expression | undefined {
  const cursor = new Cursor(text, { start: 0, end: text.length });
  const expression = withinNestingLimit(() => parseExpression(cursor));
  return cursor.at('end') && cursor.problems.length === 0 ? expression : undefined;
}

/** The name on a file's `module` line. Reads no further than that line. */
export function declaredModuleName(text: string): string | undefined {
  const cursor = new Cursor(text, { start: 0, end: text.length });
  return withinNestingLimit(() => {
    const head = parseHead(cursor, { attributes: 0, visibility: undefined, atModuleLevel: true });
    return cursor.at('module') ? parseModuleDeclaration(cursor, head).name.text || undefined : undefined;
  });
}

function withinNestingLimit<T>(parse: () => T): T | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof NestingTooDeep) return undefined;
    throw error;
  }
}
