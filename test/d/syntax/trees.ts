import { readFileSync } from 'node:fs';
import { SyntaxTree } from '../../../server/src/languages/d/syntax/syntax-tree';
import { childrenOf, walk } from '../../../server/src/languages/d/syntax/walk';
import { SourceFile } from '../../../server/src/text/source-file';

export const SAMPLE = readFileSync(new URL('sample.d', import.meta.url), 'utf8');

export const fileOf = (text) => new SourceFile('/sample.d', text);
export const parse = (text) => new SyntaxTree(fileOf(text));

/** Parses every body. */
export function problemsOf(tree) {
  const inBodies = tree.bodies.flatMap((body) => tree.parseBody(body).problems);
  return [...tree.problems, ...inBodies].sort((a, b) => a.start - b.start);
}

export function nodesOf(tree) {
  problemsOf(tree);
  const nodes = [];
  walk(tree.root, (node) => nodes.push(node));
  return nodes;
}

/** A node as nested kinds, with the source of each leaf. */
export function shapeOf(text, node) {
  const children = childrenOf(node).map((child) => shapeOf(text, child));
  if (children.length === 0) return text.slice(node.start, node.end) || '?';
  return `${node.operator ?? node.kind}(${children.join(' ')})`;
}
