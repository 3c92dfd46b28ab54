import type { Syntax } from '../../../core/language';
import { foldsOf } from './folds';
import { formatEdits } from './format';
import { isReservedWord } from './keywords';
import { nodesAt } from './navigation';
import { parseFile } from './parse';

export const blitzmaxSyntax: Syntax = {
  caseSensitive: false,

  whyInvalidName(name) {
    if (!/^[a-z_]\w*$/i.test(name)) {
      return `'${name}' is not a BlitzMax name, which has only letters from A to Z, digits and '_', and no digit first.`;
    }
    return isReservedWord(name.toLowerCase()) ? `'${name}' is a BlitzMax keyword.` : undefined;
  },

  folds: (file) => foldsOf(parseFile(file.text)),

  enclosingSpans(file, offset) {
    return nodesAt(parseFile(file.text), offset)
      .reverse()
      .filter(
        (node, index, nodes) => index === 0 || node.end - node.start > nodes[index - 1].end - nodes[index - 1].start,
      )
      .map(({ start, end }) => ({ start, end }));
  },

  format: (file, options) => formatEdits(parseFile(file.text), options),
};
