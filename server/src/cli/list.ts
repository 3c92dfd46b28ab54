import { listExtensions, type ListedExtension, type ListedType } from '../features/extension-tree';
import { runToEnd } from '../workspace/steps';
import type { Workspace } from '../workspace/workspace';
import { EXIT, outputFormat, parseOptions, type Command } from './command';
import { formatPlace, placeOf, printable, type Place } from './report';
import { openTargets } from './targets';

interface Row extends Place {
  readonly type: string | undefined;
  readonly name: string;
  readonly fullName: string;
  readonly module: string;
  readonly signature: string;
  readonly clashes: readonly string[];
  readonly overrides: readonly Row[];
}

export const listCommand: Command = {
  usage: '[paths] [--type T] [--format text|json]',
  summary: 'List every extension by type, with clashes marked',
  options: ['--type T            Only the extensions of this type', '--format text|json  How to print the list'],

  run(args) {
    const { values, positionals } = parseOptions(args, { type: { type: 'string' }, format: { type: 'string' } });
    const format = outputFormat(values.format);
    const { workspace, sources } = openTargets(positionals);
    const shown = new Set(sources);
    const isInstalled = (path: string): boolean => !workspace.scan.sources.has(path);
    const isShown = (path: string): boolean => shown.has(path) || (positionals.length === 0 && isInstalled(path));
    const types = runToEnd(listExtensions(workspace, isShown))
      .filter((type) => values.type === undefined || isNamed(workspace, type, values.type))
      .map(({ name, language, modules }) => ({
        name,
        language,
        rows: modules.flatMap(({ extensions }) => extensions).map((extension) => toRow(workspace, extension)),
      }));

    if (format === 'json') {
      const extensions = types.flatMap(({ name, language, rows }) =>
        rows.map((row) => ({ language, ...row, type: name })),
      );
      console.log(JSON.stringify({ extensions }, undefined, 2));
    } else if (types.length === 0) {
      console.log(values.type === undefined ? 'No extensions.' : `No extensions of ${values.type}.`);
    } else {
      const lines = types.flatMap(({ name, rows }) => [name, ...rows.flatMap(formatRow)]);
      console.log(lines.map(printable).join('\n'));
    }
    return EXIT.fine;
  },
};

/** The name may be qualified, and in any letter case where the language allows that. */
function isNamed(workspace: Workspace, { name, language, symbol }: ListedType, wanted: string): boolean {
  const caseSensitive = workspace.languages.find(({ id }) => id === language)?.syntax.caseSensitive;
  const fold = (text: string): string => (caseSensitive ? text : text.toLowerCase());
  const analysis = symbol && symbol.name === name ? workspace.document(symbol.path)?.analysis : undefined;
  const fullName = symbol && analysis ? analysis.describe(symbol).fullName : name;
  return fold(name) === fold(wanted) || fold(`.${fullName}`).endsWith(fold(`.${wanted}`));
}

function toRow(workspace: Workspace, { symbol, description, clashes, overrides }: ListedExtension): Row {
  const { receiver, owner, fullName, module, signature } = description;
  return {
    type: receiver ?? owner,
    name: symbol.name,
    fullName,
    module,
    signature,
    ...placeOf(workspace, symbol.path, symbol.nameSpan.start),
    clashes,
    overrides: overrides.map((override) => toRow(workspace, override)),
  };
}

function formatRow(row: Row): string[] {
  const clash = row.clashes.length > 0 ? `  [clash with ${row.clashes.join(', ')}]` : '';
  return [
    `  ${row.fullName}  ${formatPlace(row)}${clash}`,
    `      ${row.signature}`,
    ...row.overrides.map((override) => `      overridden for ${override.type}  ${formatPlace(override)}`),
  ];
}
