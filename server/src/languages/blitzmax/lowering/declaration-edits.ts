// Function Shout:String(Self Extends String)  becomes  Function Shout:String(self_:String) {extension}
import type { TextEdit } from '../../../text/edits';
import type { Routine, SyntaxTree } from '../syntax/ast';
import { isBlank, skipBackWhile } from '../syntax/characters';
import { walk } from '../syntax/children';
import { parseBody } from '../syntax/parse';
import { insertion, replacement } from './call-edits';

const MARK = 'extension';

/** Whether the header uses syntax that the stock compiler does not accept. */
export function usesExtends({ parameters, trailingExtends }: Routine): boolean {
  return trailingExtends !== undefined || parameters.some(({ extendsKeyword }) => extendsKeyword);
}

export function plainDeclaration(tree: SyntaxTree, routine: Routine): TextEdit[] {
  return [...withoutExtends(tree.text, routine), ...marked(tree.text, routine), ...withoutSelf(tree, routine)];
}

function withoutExtends(text: string, { parameters: [receiver], trailingExtends }: Routine): TextEdit[] {
  const edits: TextEdit[] = [];
  if (receiver.extendsKeyword && receiver.type) {
    edits.push(replacement(text, { start: receiver.name.end, end: receiver.type.start }, ':'));
  }
  if (trailingExtends) {
    const { start, end, type } = trailingExtends;
    if (!receiver.type) edits.push(insertion(receiver.name.end, `:${text.slice(type.start, type.end)}`));
    edits.push(replacement(text, { start: skipBackWhile(text, start, isBlank), end }, ''));
  }
  return edits;
}

/** The compiler takes one list of metadata, after `Inline` and before every other closing word. */
function marked(text: string, { metadata, parameterList, headerEnd }: Routine): TextEdit[] {
  if (metadata.some(({ name }) => name.key === MARK)) return [];
  if (metadata.length > 0) return [insertion(metadata[0].start, `${MARK} `)];
  const clauses = text.slice(parameterList.end, headerEnd);
  const emptyBraces = clauses.indexOf('{');
  if (emptyBraces >= 0) return [insertion(parameterList.end + emptyBraces + 1, MARK)];
  const later = clauses.search(/[ \t]*(\b(export|nodebug)\b|")/i);
  return [insertion(later < 0 ? headerEnd : parameterList.end + later, ` {${MARK}}`)];
}

/** The compiler accepts a parameter named `Self`, and then does not let the body use it. */
function withoutSelf(tree: SyntaxTree, routine: Routine): TextEdit[] {
  const [{ name }] = routine.parameters;
  if (name.key !== 'self') return [];
  const { body, end } = routine.continuedBy ?? routine;
  const taken = tree.text.slice(routine.parameterList.start, end).toLowerCase();
  let newText = 'self_';
  while (taken.includes(newText)) newText += '_';

  const edits = [{ start: name.start, end: name.end, newText }];
  if (!body || routine.continuedBy) return edits;
  parseBody(tree, body);
  walk(body, (node) => {
    const isUse = node.kind === 'Self' || (node.kind === 'NamedType' && node.name.key === 'self');
    if (isUse) edits.push({ start: node.start, end: node.end, newText });
    // The methods of a nested type have a Self of their own.
    return node.kind !== 'TypeDeclaration';
  });
  return edits;
}
