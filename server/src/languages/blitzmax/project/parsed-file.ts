import type { Host } from '../../../core/host';
import type { SourceFile } from '../../../text/source-file';
import type { Span } from '../../../text/span';
import type { TextChange } from '../../../text/text-change';
import type { Body, FileDirective, ModuleDirective, ParsedBody, Statement, SyntaxTree } from '../syntax/ast';
import { applyBodyEdit } from '../syntax/body-edit';
import { conditionalAt } from '../syntax/navigation';
import { parseBody, parseFile } from '../syntax/parse';
import { isSourcePath } from './file-lookup';
import { forEachNested } from './nested-statements';

export type Directive = FileDirective | ModuleDirective;

/** How far an edit went: into one body, into declarations, or into what the file imports and includes. */
export type EditDepth = 'body' | 'declarations' | 'directives';

/** A module's name in lower case, or a file's path as written. */
export function directiveTarget(directive: Directive): string {
  return directive.kind === 'FileDirective' ? directive.path : directive.names.map(({ key }) => key).join('.');
}

export function directiveSpan(directive: Directive): Span {
  if (directive.kind === 'FileDirective') return { start: directive.pathSpan.start, end: directive.pathSpan.end };
  return { start: directive.names[0].start, end: directive.names[directive.names.length - 1].end };
}

/** A file with its syntax tree, which follows the file's edits. */
export class ParsedFile {
  tree: SyntaxTree;
  /** The directives that name BlitzMax code, in order. */
  directives: readonly Directive[] = [];
  private readonly revisions = new WeakMap<Body, number>();

  constructor(
    private readonly host: Host,
    public source: SourceFile,
  ) {
    this.tree = this.parse();
  }

  get path(): string {
    return this.source.path;
  }

  edit(source: SourceFile, change: TextChange): EditDepth {
    this.source = source;
    const edited = applyBodyEdit(this.tree, source.text, change);
    if (edited) {
      this.revisions.set(edited, this.revisionOf(edited) + 1);
      return 'body';
    }
    const before = this.header();
    this.tree = this.parse();
    return before === this.header() ? 'declarations' : 'directives';
  }

  /** Counts the edits inside a body. */
  revisionOf(body: Body): number {
    return this.revisions.get(body) ?? 0;
  }

  body(body: Body): ParsedBody {
    if (!body.parsed) this.host.count('parse-body', this.path);
    return parseBody(this.tree, body);
  }

  private parse(): SyntaxTree {
    this.host.count('parse-declarations', this.path);
    const tree = parseFile(this.source.text);
    this.directives = directivesAmong(tree.statements);
    return tree;
  }

  /** All that decides the shape of the file's unit, as one text to compare. */
  private header(): string {
    const { tree } = this;
    const lines = this.directives.map((directive) => {
      const conditional = conditionalAt(tree, directive.start);
      const condition = conditional ? tree.text.slice(conditional.start, conditional.end) : '';
      return `${condition} ${directive.keyword} ${directiveTarget(directive)}`;
    });
    return [tree.mode, ...lines].join('\n');
  }
}

export function directivesAmong(statements: readonly Statement[]): Directive[] {
  const found: Directive[] = [];
  const visit = (node: Statement): void => {
    if (node.kind === 'ExternBlock') node.members.forEach(visit);
    else if (node.kind === 'ModuleDirective') found.push(node);
    else if (node.kind === 'FileDirective') {
      if (node.keyword === 'include' || (node.keyword === 'import' && isSourcePath(node.path))) found.push(node);
    }
  };
  for (const statement of statements) {
    visit(statement);
    forEachNested(statement, visit);
  }
  return found;
}
