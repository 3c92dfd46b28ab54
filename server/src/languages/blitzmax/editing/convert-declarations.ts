// Function Pad(text:String)   ⇄   Function Pad(text Extends String)
import type { Refusal, Rewrite } from '../../../core/rewrites';
import type { TextEdit } from '../../../text/edits';
import type { Engine } from '../semantics/engine';
import { placeOf } from '../semantics/lookup';
import { signatureOf } from '../semantics/symbol-types';
import type { RoutineSymbol } from '../semantics/symbols';
import type { Routine } from '../syntax/ast';
import { isBlank, skipBackWhile, skipWhile } from '../syntax/characters';
import { annotation, freeName, nameForValue, spellType } from './declaration-text';

/** The file-level function whose header holds the cursor, after any other headers that share its body. */
function headersAt(engine: Engine, path: string, offset: number): RoutineSymbol[] {
  const routines = engine.file(path)?.symbols.filter((symbol) => symbol.category === 'routine') ?? [];
  const found = routines.find(({ node }) => node.start <= offset && offset <= node.headerEnd)?.node;
  if (!found?.body || found.keyword !== 'function') return [];
  const headers = routines.filter(({ node }) => (node.continuedBy ?? node) === (found.continuedBy ?? found));
  return headers.every(({ node }) => node.parameters.at(0)?.name.key) ? headers : [];
}

function asRewrite([{ name, path }]: readonly RoutineSymbol[], edits: readonly TextEdit[]): Rewrite {
  return { subject: name, edits: edits.map((edit) => ({ ...edit, path })) };
}

export function toExtension(engine: Engine, path: string, offset: number): Rewrite | Refusal | undefined {
  const headers = headersAt(engine, path, offset);
  if (headers.length === 0 || headers.some(({ isExtension }) => isExtension)) return undefined;
  const edits: TextEdit[] = [];
  for (const routine of headers) {
    const [{ name, type, defaultValue, staticArray }] = routine.node.parameters;
    if (defaultValue) return { refused: `'${name.text}' has a default value, which a receiver cannot have.` };
    const written = routine.part.file.tree.text.slice(name.end, type?.end ?? name.end).trim();
    const spelling = written.startsWith(':')
      ? written.slice(1).trimStart()
      : spellType(signatureOf(routine).parameters[0].type, placeOf(routine));
    if (staticArray || !spelling || /^\$[zw]/i.test(written)) {
      return { refused: `The type of '${name.text}' cannot be written after 'Extends'.` };
    }
    edits.push({ start: name.end, end: type?.end ?? name.end, newText: ` Extends ${spelling}` });
  }
  return asRewrite(headers, edits);
}

export function toPlainFunction(engine: Engine, path: string, offset: number): Rewrite | undefined {
  const headers = headersAt(engine, path, offset);
  if (headers.length === 0 || !headers.every(({ isExtension }) => isExtension)) return undefined;
  const { text } = headers[0].part.file.tree;
  const edits = headers.flatMap(({ node }) => [...withoutExtends(node, text), ...withoutMetadata(node, text)]);
  return asRewrite(headers, [...renameSelf(engine, headers), ...edits]);
}

function withoutExtends({ parameters: [receiver], trailingExtends }: Routine, text: string): TextEdit[] {
  const edits: TextEdit[] = [];
  const { name, type, extendsKeyword } = receiver;
  const extended = extendsKeyword ? type : type ? undefined : trailingExtends?.type;
  if (extended) {
    const newText = annotation(text.slice(extended.start, extended.end));
    edits.push({ start: name.end, end: type?.end ?? name.end, newText });
  }
  if (trailingExtends) {
    edits.push({ start: skipBackWhile(text, trailingExtends.start, isBlank), end: trailingExtends.end, newText: '' });
  }
  return edits;
}

function withoutMetadata({ metadata }: Routine, text: string): TextEdit[] {
  const entry = metadata.find(({ name }) => name.key === 'extension');
  if (!entry) return [];
  const start = skipBackWhile(text, entry.start, isBlank);
  const end = skipWhile(text, entry.end, isBlank);
  if (text[start - 1] !== '{') return [{ start, end: entry.end, newText: '' }];
  if (text[end] !== '}') return [{ start: entry.start, end, newText: '' }];
  return [{ start: skipBackWhile(text, start - 1, isBlank), end: end + 1, newText: '' }];
}

/** The compiler does not let a body use a parameter named `Self`. */
function renameSelf(engine: Engine, headers: readonly RoutineSymbol[]): TextEdit[] {
  const receivers = headers.map(({ node }) => node.parameters[0].name).filter(({ key }) => key === 'self');
  if (receivers.length === 0) return [];
  const [first] = headers;
  const span = { start: first.node.start, end: (first.node.continuedBy ?? first.node).end };
  const words = new Set(first.part.file.source.slice(span).toLowerCase().match(/\w+/g));
  const newText = freeName(nameForValue(signatureOf(first).parameters[0].type), words);
  const starts = new Set(receivers.map(({ start }) => start));
  return (engine.bind(first.path, span)?.names ?? [])
    .filter(({ targets }) => targets.some(({ path, nameSpan }) => path === first.path && starts.has(nameSpan.start)))
    .map(({ start, end }) => ({ start, end, newText }));
}
