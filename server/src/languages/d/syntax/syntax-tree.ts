import type { Work } from '../../../core/host';
import type { SourceFile } from '../../../text/source-file';
import { touches } from '../../../text/span';
import type { TextChange } from '../../../text/text-change';
import type { Block, Body, Module, Node, ParsedBody, SyntaxProblem } from './ast';
import { type BraceRepairs, findBraceRepairs } from './lexer/brace-repair';
import { bracketsEnd } from './lexer/extents';
import { parseBody, parseModule } from './parser';
import { childrenOf, walk } from './walk';

/** One file's declarations, and its bodies as they are asked for. */
export class SyntaxTree {
  readonly root: Module;
  /** Those outside bodies. */
  readonly problems: readonly SyntaxProblem[];
  /** The bodies that are parsed on demand, in order. */
  readonly bodies: readonly Body[];
  private readonly repairs: BraceRepairs | undefined;
  private readonly bodiesStandAlone: boolean;

  constructor(
    public file: SourceFile,
    private readonly count?: (work: Work, path: string) => void,
  ) {
    count?.('parse-declarations', file.path);
    let parsed = parseModule(file.text);
    const isSuspect = parsed.problems.length > 0 || !parsed.bodiesStandAlone;
    this.repairs = isSuspect ? findBraceRepairs(file.text) : undefined;
    if (this.repairs) parsed = parseModule(file.text, this.repairs);
    this.root = parsed.root;
    this.bodies = parsed.bodies;
    this.problems = this.repairs ? withRepairs(parsed.problems, this.repairs) : parsed.problems;
    this.bodiesStandAlone = parsed.bodiesStandAlone && !this.repairs;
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
    if (!this.bodiesStandAlone || !body || change.start <= body.start || change.oldEnd >= body.end) return undefined;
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

/** Where two children meet, a name wins over a bracket, and else the later one. */
function childAt(parent: Node, offset: number): Node | undefined {
  const touching = childrenOf(parent).filter((child) => touches(child, offset));
  const named = touching.find((child) => child.kind === 'Name');
  const last = touching.at(-1);
  return named ?? (last?.kind === 'ArgumentList' && last.start === offset ? touching[0] : last);
}

function withRepairs(problems: readonly SyntaxProblem[], repairs: BraceRepairs): SyntaxProblem[] {
  const gaveUp = problems.some((problem) => problem.code === 'limit-exceeded');
  return [...problems, ...(gaveUp ? [] : repairs.problems)].sort((a, b) => a.start - b.start);
}
