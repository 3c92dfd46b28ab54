import type { Work } from '../../../core/host';
import type { SourceFile } from '../../../text/source-file';
import { type Span, touches } from '../../../text/span';
import type { TextChange } from '../../../text/text-change';
import type { Block, Body, Module, Node, ParsedBody, SyntaxProblem } from './ast';
import { type BraceRepairs, findBraceRepairs } from './lexer/brace-repair';
import { bracketsEnd } from './lexer/extents';
import {
  type Findings,
  parseBody,
  type ParsedMembers,
  type ParsedModule,
  parseModule,
  parseSkippedMembers,
} from './parser';
import type { SkippedMembers } from './parser/cursor';
import { childrenOf, walk } from './walk';

/**
 * One file's declarations. The members of its types and templates are parsed when they are first read, and bodies
 * when they are asked for, so a file that is only imported costs little.
 */
export class SyntaxTree {
  readonly root: Module;
  private readonly repairs: BraceRepairs | undefined;
  private parts: (() => Findings)[];
  private whole: Findings | undefined;

  constructor(
    public file: SourceFile,
    private readonly count?: (work: Work, path: string) => void,
  ) {
    count?.('parse-declarations', file.path);
    const first = parseModule(file.text);
    const isSuspect = first.problems.length > 0 || !first.bodiesStandAlone;
    this.repairs = isSuspect ? findBraceRepairs(file.text) : undefined;
    const parsed = this.repairs ? withRepairs(file.text, this.repairs) : first;
    this.root = parsed.root;
    this.parts = [() => parsed, ...parsed.skippedMembers.map((skipped) => parseMembersOnFirstRead(this, skipped))];
  }

  /** Those outside bodies. */
  get problems(): readonly SyntaxProblem[] {
    return this.findings.problems;
  }

  /** The bodies that are parsed on demand, in order. */
  get bodies(): readonly Body[] {
    return this.findings.bodies;
  }

  private get findings(): Findings {
    if (!this.whole) {
      const parts = this.parts.map((part) => part());
      this.parts = [];
      this.whole = {
        problems: parts.flatMap((part) => part.problems).sort(byStart),
        bodies: parts.flatMap((part) => part.bodies).sort(byStart),
        bodiesStandAlone: parts.every((part) => part.bodiesStandAlone),
      };
    }
    return this.whole;
  }

  parseBody(body: Body): ParsedBody {
    if (body.parsed) return body.parsed;
    this.count?.('parse-body', this.file.path);
    return (body.parsed = parseBody(this.file.text, body, this.repairs));
  }

  block(body: Body): Block {
    return this.parseBody(body).block;
  }

  /** Frees a body's tree. A body that is parsed with the code around it keeps it. */
  dropBody(body: Body): void {
    if (this.bodies[this.firstBodyEndingAfter(body.start)] === body) body.parsed = undefined;
  }

  /**
   * Follows an edit that stays inside one body, and gives that body. It and the bodies that moved lose their trees.
   * After any other edit this tree stays as it was, and a new one is needed.
   */
  applyEdit(file: SourceFile, change: TextChange): Body | undefined {
    const index = this.firstBodyEndingAfter(change.start);
    const body = this.bodies.at(index);
    if (!this.findings.bodiesStandAlone || !body || change.start <= body.start || change.oldEnd >= body.end)
      return undefined;
    const distance = change.newEnd - change.oldEnd;
    if (bracketsEnd(file.text, body.start) !== body.end + distance) return undefined;

    this.file = file;
    body.parsed = undefined;
    if (distance === 0) return body;
    for (const later of this.bodies.slice(index)) later.parsed = undefined;
    // The closing brace moves too, and a problem may be reported on it.
    const from = body.end - 1;
    const shift = (span: { start: number; end: number }): boolean => {
      if (span.end <= from) return false;
      if (span.start >= from) span.start += distance;
      span.end += distance;
      return true;
    };
    walk(this.root, shift);
    this.problems.forEach(shift);
    return body;
  }

  /** The nodes that touch an offset, from the root to the innermost. Parses no body but the one that holds it. */
  pathAt(offset: number): Node[] {
    const path: Node[] = [];
    for (let node: Node | undefined = this.root; node; node = childAt(node, offset)) {
      path.push(node);
      if (node.kind === 'Body') this.parseBody(node);
    }
    return path;
  }

  private firstBodyEndingAfter(offset: number): number {
    let low = 0;
    let high = this.bodies.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.bodies[middle].end > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** Where two children meet, a name wins over a bracket, what is written over what is missing, and else the later one. */
function childAt(parent: Node, offset: number): Node | undefined {
  const touching = childrenOf(parent).filter((child) => touches(child, offset));
  const named = touching.find((child) => child.kind === 'Name');
  const last = touching.findLast(({ start, end }) => start < end) ?? touching.at(-1);
  return named ?? (last?.kind === 'ArgumentList' && last.start === offset ? touching[0] : last);
}

function byStart(a: Span, b: Span): number {
  return a.start - b.start;
}

function withRepairs(text: string, repairs: BraceRepairs): ParsedModule {
  const parsed = parseModule(text, repairs);
  const gaveUp = parsed.problems.some((problem) => problem.code === 'limit-exceeded');
  return {
    ...parsed,
    problems: gaveUp ? parsed.problems : [...parsed.problems, ...repairs.problems],
    bodiesStandAlone: false,
  };
}

/** Every edit that the tree follows reads all members first, so the braces are still where they were. */
function parseMembersOnFirstRead(tree: SyntaxTree, skipped: SkippedMembers): () => Findings {
  let parsed: ParsedMembers | undefined;
  const parse = (): ParsedMembers => (parsed ??= parseSkippedMembers(tree.file.text, skipped));
  Object.defineProperty(skipped.owner, 'members', { get: () => parse().members });
  return parse;
}
