// A module's imports and inactive branches, found without looking into more bodies than hold one.
import type { ImportLink } from '../../../../core/occurrences';
import { byStart, type Span } from '../../../../text/span';
import type { Body, Branch } from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import { Inspector } from '../inspection/inspector';
import type { DModule } from '../model/module';

function mentions({ tree }: DModule, body: Body, word: RegExp): boolean {
  return word.test(tree.file.slice(body));
}

export function importLinksOf(module: DModule): ImportLink[] {
  const { tree, program, path } = module;
  const links: ImportLink[] = [];
  walk(tree.root, (node) => {
    if (node.kind === 'Body') return mentions(module, node, /\bimport\b/) && tree.parseBody(node);
    const target = node.kind === 'Import' ? program.project.findModule(node.module.text, path) : undefined;
    if (node.kind === 'Import' && target) links.push({ start: node.module.start, end: node.module.end, target });
    return true;
  });
  return links;
}

const IMPORT_LIST = /\bimport\s+((?:[\w\s.,=\u0080-\uffff]|\/\/.*|\/\*.*?\*\/)+)/g;
const IMPORT_IN_PLACE = /\b(?:imported|from)!\(?"([\w.]+)"/g;
const IMPORT_COMMENT = /\/\/.*|\/\*.*?\*\//g;

/** Reads the text, not the tree: that parses no body, finds imports in string mixins, and one too many does no harm. */
export function dependenciesOf({ tree, program, path }: DModule): string[] {
  const names = new Set(Array.from(tree.file.text.matchAll(IMPORT_IN_PLACE), ([, name]) => name));
  for (const [, list] of tree.file.text.matchAll(IMPORT_LIST)) {
    for (const item of list.replace(IMPORT_COMMENT, '').split(','))
      names.add(item.slice(item.indexOf('=') + 1).replace(/\s/g, ''));
  }
  return [...names].flatMap((name) => (name && program.project.findModule(name, path)) || []);
}

export function inactiveSpansOf(module: DModule): Span[] {
  const spans: Span[] = [];
  const inactive = ({ members }: Branch): void => {
    if (members.length > 0) spans.push({ start: members[0].start, end: members[members.length - 1].end });
  };
  const enterBody = (body: Body): boolean => mentions(module, body, /\b(version|static\s+if)\b/);
  new Inspector(module, { inactive, enterBody }).run();
  return spans.sort(byStart);
}
