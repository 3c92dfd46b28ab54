// Finds the doc comment that belongs to a declaration.
import type { DocBlock } from '../../../../core/symbols';
import type { Span } from '../../../../text/span';
import type { DeclarationOf, Node } from '../ast';
import { hasLineBreak } from '../lexer/characters';
import { commentsAfter } from '../lexer/comments';
import type { SyntaxTree } from '../syntax-tree';
import { walk } from '../walk';
import { ddocBlocks, dedent, parameterItem } from './blocks';

type Documentable = Extract<Node, DeclarationOf<string>>;

const DOC_OPENER = /^\/(?:\/\/|\*\*(?!\/)|\+\+(?!\/))/;
const DITTO = /^\s*ditto\.?\s*$/i;
const MAX_EXAMPLE_LINES = 30;

/** The documentation of the declaration whose name starts at an offset. */
export function documentationAt(tree: SyntaxTree, nameOffset: number): DocBlock[] {
  const { text } = tree.file;
  const path = tree.pathAt(nameOffset);
  const named = path.at(-2);
  const depth = path.findLastIndex(isDocumentable);
  const owner = path[depth];
  if (depth < 0 || !isDocumentable(owner)) return [];
  const blocks = documentationOf(text, owner, path.slice(0, depth));
  if (named?.kind !== 'Parameter' && named?.kind !== 'TemplateParameter') return blocks;
  const label = parameterItem(named.name?.text ?? '', '');
  const entry = blocks.find((block) => block.kind === 'item' && block.text.startsWith(label));
  return entry ? [{ kind: 'paragraph', text: entry.text.slice(label.length) }] : [];
}

function isDocumentable(node: Node): node is Documentable {
  return 'leadingLength' in node;
}

/** Whether its members count as members of what is around it. */
function isTransparent({ kind }: Node): boolean {
  return kind === 'AttributeBlock' || kind === 'Conditional' || kind === 'Branch' || kind === 'StaticForeach';
}

function documentationOf(text: string, declaration: Documentable, ancestors: readonly Node[]): DocBlock[] {
  const scopeDepth = ancestors.findLastIndex((ancestor) => !isTransparent(ancestor));
  const scope = ancestors[scopeDepth];
  const siblings = declarationsIn(scope);
  const position = siblings.indexOf(declaration);
  // A comment before `version (X)` or an attribute block covers the declarations in it.
  const covering = [
    declaration,
    ...ancestors
      .slice(scopeDepth + 1)
      .filter(isDocumentable)
      .reverse(),
  ];
  let comment = covering.map((node) => commentOf(text, node)).find((found) => found !== undefined);
  for (let earlier = position - 1; comment !== undefined && DITTO.test(comment); earlier--) {
    comment = earlier < 0 ? undefined : (commentOf(text, siblings[earlier]) ?? comment);
    if (earlier >= 0 && siblings[earlier].kind === 'Unittest') comment = 'ditto';
  }

  const blocks = ddocBlocks(comment ?? '');
  if (scope.kind === 'Template' && declaresName(declaration, scope.name.text)) {
    const outer = documentationOf(text, scope, ancestors.slice(0, scopeDepth));
    return blocks.length > 0 && outer.length > 0 ? [...outer.slice(0, 1), ...blocks] : [...outer, ...blocks];
  }
  const wantsExample = blocks.length > 0 && !blocks.some(({ kind }) => kind === 'code');
  return wantsExample ? [...blocks, ...exampleIn(text, siblings.at(position + 1))] : blocks;
}

function declaresName(declaration: Documentable, name: string): boolean {
  const parts =
    declaration.kind === 'VariableDeclaration'
      ? declaration.variables
      : declaration.kind === 'AliasDeclaration'
        ? declaration.aliases
        : [declaration];
  return parts.some((part) => 'name' in part && part.name?.text === name);
}

function declarationsIn(scope: Node): Documentable[] {
  const declarations: Documentable[] = [];
  walk(scope, (node) => {
    if (node !== scope && isDocumentable(node)) declarations.push(node);
    return node === scope || isTransparent(node);
  });
  return declarations;
}

/** A documented unit test is an example for the declaration before it. */
function exampleIn(text: string, next: Documentable | undefined): DocBlock[] {
  if (next?.kind !== 'Unittest' || !next.body || commentOf(text, next) === undefined) return [];
  const lines = text.slice(next.body.start + 1, next.body.end - 1).split(/\r\n?|\n/);
  if (lines.length > MAX_EXAMPLE_LINES) return [];
  return [
    { kind: 'heading', text: 'Example' },
    { kind: 'code', text: dedent(lines) },
  ];
}

/** The doc comments before a declaration, and one that follows it on its last line. */
function commentOf(text: string, { kind, start, end, leadingLength }: Documentable): string | undefined {
  const previousEnd = start - leadingLength;
  const trailsPrevious = (comment: Span): boolean =>
    previousEnd > 0 && !hasLineBreak(text, previousEnd, comment.start) && hasLineBreak(text, comment.end, start);
  const afterComma = kind === 'EnumMember' ? end + (/^[ \t]*,/.exec(text.slice(end, end + 80))?.[0].length ?? 0) : end;
  const endsItsLine = (comment: Span): boolean =>
    !hasLineBreak(text, afterComma, comment.start) &&
    /^[ \t]*(?:[\r\n]|$)/.test(text.slice(comment.end, comment.end + 80));
  const comments = [
    ...commentsAfter(text, previousEnd).filter((comment) => comment.end <= start && !trailsPrevious(comment)),
    ...commentsAfter(text, afterComma).filter(endsItsLine),
  ]
    .map((comment) => text.slice(comment.start, comment.end))
    .filter((comment) => DOC_OPENER.test(comment));
  return comments.length > 0 ? comments.map(withoutMarks).join('\n') : undefined;
}

function withoutMarks(comment: string): string {
  if (comment.startsWith('//')) return comment.replace(/^\/+<?/, '');
  const [opener, margin, closer] =
    comment[1] === '*' ? [/^\/\*+/, /^[ \t]*\*+/gm, /\*+\/$/] : [/^\/\++/, /^[ \t]*\++/gm, /\++\/$/];
  return comment.replace(closer, '').replace(opener, '').replace(/\r\n?/g, '\n').replace(margin, '');
}
