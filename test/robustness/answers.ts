// Every feature's answer as plain data, so that two workspaces can be compared.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { nameLocation } from '../../server/src/core/symbols';
import { actionsAt, settle } from '../../server/src/features/actions/index';
import { codeLenses } from '../../server/src/features/code-lens';
import { completeAt, completionDetails } from '../../server/src/features/completion';
import { definitionsAt, typeDefinitionsAt } from '../../server/src/features/definition';
import { listExtensions } from '../../server/src/features/extension-tree';
import { format } from '../../server/src/features/formatting';
import { incomingCalls, outgoingCalls, subtypesAt, supertypesAt } from '../../server/src/features/hierarchy';
import { hoverAt } from '../../server/src/features/hover';
import { implementationsAt } from '../../server/src/features/implementation';
import { extensionModuleHints, parameterNameHints } from '../../server/src/features/inlay-hints';
import { loweredText } from '../../server/src/features/lowering/lowered-text';
import { foldedLines, selectionSpans } from '../../server/src/features/ranges';
import { referencesAt } from '../../server/src/features/references';
import { rename } from '../../server/src/features/rename';
import { semanticTokens } from '../../server/src/features/semantic-tokens';
import { signatureHelpAt } from '../../server/src/features/signature-help';
import { findSymbols } from '../../server/src/features/workspace-symbols';
import { applyEdits, groupByPath } from '../../server/src/text/edits';
import { decode } from '../../server/src/text/encoding';
import { runToEnd } from '../../server/src/workspace/steps';
import { readCase } from '../support/case-file';
import { CHECKOUT } from '../support/paths';

const CASES = join(CHECKOUT, 'test/cases');
const SOURCE = /\.(bmx|di?)$/i;

/** The projects of the behaviour cases, which between them use every rule. Texts are by name. */
export const SAMPLES = readdirSync(CASES, { recursive: true })
  .filter((name) => name.endsWith('.case'))
  .sort()
  .map((name) => {
    const texts = Object.entries(readCase(join(CASES, name)).files).map(([file, bytes]) => [file, decode(bytes).text]);
    return {
      name,
      files: Object.fromEntries(texts),
      sources: texts.map(([file]) => file).filter((file) => SOURCE.test(file)),
    };
  });

export const sample = fc
  .constantFrom(...SAMPLES.map(({ name }) => name))
  .map((name) => SAMPLES.find((candidate) => candidate.name === name));

const KEYS = [
  '',
  '.',
  '(',
  ')',
  ',',
  '\n',
  ' ',
  'x',
  '"',
  "'",
  '{',
  '}',
  ';',
  ':',
  '!',
  '?',
  '/*',
  'Rem\n',
  '\nEnd Method\n',
  '😀',
];

/** A slip of the keyboard, a cut or a paste. */
export const mutation = fc.noBias(
  fc.record({
    how: fc.constantFrom('type', 'type', 'cut', 'paste', 'copy-line', 'cut-line', 'truncate'),
    at: fc.nat(),
    from: fc.nat(),
    size: fc.nat(12),
    key: fc.constantFrom(...KEYS),
  }),
);

export function mutate(text, { how, at, from, size, key }) {
  const [here, there] = [at, from].map((offset) => offset % (text.length + 1));
  const lines = text.split('\n');
  if (how === 'copy-line') return lines.toSpliced(at % lines.length, 0, lines[from % lines.length]).join('\n');
  if (how === 'cut-line') return lines.toSpliced(at % lines.length, 1).join('\n');
  const added = { type: key, paste: text.slice(there, there + size) }[how] ?? '';
  const removed = { cut: size, truncate: text.length }[how] ?? 0;
  return (text.slice(0, here) + added + text.slice(here + removed)).toWellFormed();
}

const span = ({ start, end }) => [start, end];
const places = (found) => found.map(({ symbol }) => nameLocation(symbol));
const unordered = (items) => items.map((item) => JSON.stringify(item)).sort();

/** Applying the edits also shows that they do not overlap. */
function outcome(workspace, result) {
  const texts = [...groupByPath(result.edits ?? [])].map(([path, edits]) =>
    applyEdits(workspace.files.read(path).text, edits),
  );
  return result.refused ?? texts.sort();
}

export function fileAnswers({ workspace }, path) {
  const document = workspace.document(path);
  const diagnostics = workspace
    .diagnostics(path)
    .map((found) => [span(found), found.code, found.message, places(found.related ?? [])]);
  if (!document) return { diagnostics };
  const whole = { start: 0, end: document.file.text.length };
  return {
    diagnostics,
    tokens: runToEnd(semanticTokens(document, whole)),
    hints: [extensionModuleHints(document, whole), parameterNameHints(document, whole)],
    lenses: runToEnd(codeLenses(workspace, document)).map((lens) => [
      span(lens.span),
      lens.title,
      unordered(lens.places),
    ]),
    links: document.analysis.importLinks(path).map((link) => [span(link), link.target]),
    inactive: document.analysis.inactiveSpans(path).map(span),
    folds: runToEnd(foldedLines(document)),
    formatted: applyEdits(document.file.text, format(document, { indent: '\t' })),
    lowered: loweredText(document).text,
    symbols: places(runToEnd(findSymbols(workspace, ''))),
    extensions: runToEnd(listExtensions(workspace)).map(({ name, modules }) => [
      name,
      modules.map(({ extensions }) => places(extensions)),
    ]),
  };
}

export function answersAt({ workspace }, path, offset) {
  // Trying out an edit replaces the document.
  const document = () => workspace.document(path);
  const items = completeAt(document(), offset)?.items ?? [];
  const hover = hoverAt(document(), offset);
  const inOrder = items.toSorted(
    (a, b) => a.sortText.localeCompare(b.sortText) || String(a.source).localeCompare(b.source),
  );
  const actions = () => runToEnd(actionsAt(workspace, document(), { start: offset, end: offset }));
  return {
    completions: unordered(items.map(({ suggestion, sortText }) => [suggestion.name, sortText])),
    details: inOrder.slice(-2).map(({ suggestion }) => completionDetails(document(), suggestion)),
    hover: hover && [span(hover.span), hover.text],
    definitions: [definitionsAt(document(), offset), typeDefinitionsAt(document(), offset)],
    signature: signatureHelpAt(document(), offset),
    selection: selectionSpans(document(), offset).map(span),
    implementations: unordered(runToEnd(implementationsAt(workspace, document(), offset))),
    references: unordered(
      runToEnd(referencesAt(workspace, document(), offset)).map((use) => [use.document.path, span(use.occurrence)]),
    ),
    types: [supertypesAt(document(), offset), runToEnd(subtypesAt(workspace, document(), offset))]
      .map(places)
      .map(unordered),
    calls: [runToEnd(incomingCalls(workspace, document(), offset)), outgoingCalls(document(), offset)]
      .map(places)
      .map(unordered),
    actions: actions().map((action) => [action.title, outcome(workspace, runToEnd(settle(action)))]),
    renamed: Object.keys(runToEnd(rename(workspace, document(), offset, 'renamed'))),
  };
}
