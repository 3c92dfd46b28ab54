// Without parentheses or separators between its parts, BlitzMax reads `Print (a).F()` as `(Print(a)).F()`.
import type { TextEdit } from '../../../text/edits';
import type { SyntaxTree } from './ast';
import { isBlank, skipBackWhile } from './characters';
import { nodesAt } from './navigation';

interface Guards {
  readonly before: readonly TextEdit[];
  readonly after: readonly TextEdit[];
}

const NO_GUARDS: Guards = { before: [], after: [] };
const insert = (offset: number, newText: string): TextEdit => ({ start: offset, end: offset, newText });

/** The edits that keep `newText`, in the place of the expression at `start`, from joining the code before it. */
export function keepApart(tree: SyntaxTree, start: number, newText: string): Guards {
  if (!/^[([.]/.test(newText)) return NO_GUARDS;
  const nodes = nodesAt(tree, start + 1);
  const index = nodes.findLastIndex((node) => node.start < start);
  if (index < 0) return NO_GUARDS;
  const [parent, outermost] = nodes.slice(index);
  const gap = skipBackWhile(tree.text, start, isBlank);
  const earlier = tree.text.slice(Math.max(gap - 'Then'.length - 1, 0), gap);

  if (parent.kind === 'Call') {
    if (parent.open !== undefined || parent.arguments[0] !== outermost) return NO_GUARDS;
    return { before: [{ start: gap, end: start, newText: '(' }], after: [insert(parent.end, ')')] };
  }
  const followsWord = parent.kind === 'Cast' || (parent.kind === 'Unary' && parent.operator !== 'not');
  if (followsWord && /[\w\]]$/.test(earlier))
    return { before: [insert(start, '(')], after: [insert(outermost.end, ')')] };

  const isStatement = outermost.kind === 'ExpressionStatement' || outermost.kind === 'Assignment';
  if (!isStatement || /(^|[\r\n;]|\bthen|\belse)$/i.test(earlier)) return NO_GUARDS;
  const followsCondition = parent.kind === 'IfBranch' && parent.condition.end === gap;
  return { before: [insert(gap, followsCondition ? ' Then' : ';')], after: [] };
}
