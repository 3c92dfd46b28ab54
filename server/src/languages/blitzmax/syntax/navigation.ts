import { touches } from '../../../text/span';
import type { Body, Conditional, Node, SyntaxTree } from './ast';
import { forEachChild } from './children';
import { lastIndexFrom } from './conditionals';
import { parseBody } from './parse';

/** The one of `tree.bodies` that holds the cursor. */
export function bodyAt(tree: SyntaxTree, offset: number): Body | undefined {
  const body = tree.bodies[lastIndexFrom(tree.bodies, offset)] as Body | undefined;
  return body && offset <= body.end ? body : undefined;
}

/** The `?` line in force at an offset. A bare `?` has no condition. */
export function conditionalAt(tree: SyntaxTree, offset: number): Conditional | undefined {
  return tree.conditionals[lastIndexFrom(tree.conditionals, offset)];
}

/** The nodes that the cursor touches, from the file inwards. Between two neighbours it takes the one that is a word. */
export function nodesAt(tree: SyntaxTree, offset: number): Node[] {
  const path: Node[] = [];
  for (let node: Node | undefined = tree; node; node = childAt(tree.text, node, offset)) {
    if (node.kind === 'Body') parseBody(tree, node);
    path.push(node);
  }
  return path;
}

function childAt(text: string, parent: Node, offset: number): Node | undefined {
  let found: Node | undefined;
  forEachChild(parent, (child) => {
    if (!touches(child, offset)) return;
    if (!found || (found.start < offset && !/\w/.test(text[offset - 1]))) found = child;
  });
  return found;
}
