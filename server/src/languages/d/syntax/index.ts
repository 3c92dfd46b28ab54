import type { Syntax } from '../../../core/language';
import type { SourceFile } from '../../../text/source-file';
import type { Span } from '../../../text/span';
import { folds } from './folds';
import { KEYWORDS } from './lexer/tokens';
import { SyntaxTree } from './syntax-tree';

export const dSyntax: Syntax = { caseSensitive: true, namedArgumentMark: ':', whyInvalidName, folds, enclosingSpans };

function whyInvalidName(name: string): string | undefined {
  if (KEYWORDS.has(name)) return `'${name}' is a keyword in D.`;
  if (!/^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(name)) {
    return `'${name}' is not a D name: a name starts with a letter or '_', and goes on with letters, digits and '_'.`;
  }
  return name.startsWith('__') ? `D reserves names that start with two underscores, such as '${name}'.` : undefined;
}

function enclosingSpans(file: SourceFile, offset: number): Span[] {
  return new SyntaxTree(file)
    .pathAt(offset)
    .filter(
      (node, depth, path) =>
        node.start < node.end && (node.start !== path[depth - 1]?.start || node.end !== path[depth - 1]?.end),
    )
    .map(({ start, end }) => ({ start, end }))
    .reverse();
}
