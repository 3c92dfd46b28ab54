import type { AccessResult } from '../core/analysis';
import { counted, severityOf, type Severity } from '../core/diagnostics';
import { parentPath, isInside } from '../text/paths';
import type { Workspace } from '../workspace/workspace';
import { EXIT, outputFormat, parseOptions, UsageError, type Command } from './command';
import { formatDiagnostic, formatPlace, placeOf, printable, toReported } from './report';
import { displayPath, openTargets } from './targets';

interface Statistics {
  readonly files: number;
  readonly lines: number;
  readonly milliseconds: number;
  readonly peakMegabytes: number;
  readonly memberAccesses: number;
  readonly resolved: number;
  /** Accesses that cannot resolve, because the receiver's module is not there. */
  readonly missingModule: number;
}

export const checkCommand: Command = {
  usage: '[paths] [--format text|json] [--stats]',
  summary: 'Report errors and warnings',
  options: [
    '--format text|json  How to print the diagnostics',
    '--stats             Add lines, time, and how many member accesses resolved',
    '--unresolved        List the member accesses that did not resolve, on standard error',
  ],

  run(args) {
    const { values, positionals } = parseOptions(args, {
      format: { type: 'string' },
      stats: { type: 'boolean' },
      unresolved: { type: 'boolean' },
    });
    const format = outputFormat(values.format);
    const { workspace, paths, sources } = openTargets(positionals);
    if (sources.length === 0)
      throw new UsageError(`There are no source files in ${paths.map(displayPath).join(', ')}.`);
    const configs = workspace.configPaths.filter((config) =>
      paths.some((path) => isInside(path, config) || isInside(parentPath(config), path)),
    );

    const accesses: Record<AccessResult, number> = { resolved: 0, unresolved: 0, 'missing-module': 0 };
    const found = [...configs, ...sources].flatMap((path) => {
      const diagnostics = workspace.diagnostics(path, (name, result) => {
        accesses[result]++;
        if (!values.unresolved || result !== 'unresolved') return;
        const place = formatPlace(placeOf(workspace, path, name.start));
        console.error(printable(`${place}: ${workspace.files.read(path)?.slice(name)}`));
      });
      return diagnostics.map((diagnostic) => ({ path, diagnostic }));
    });
    const countOf = (severity: Severity): number =>
      found.filter(({ diagnostic }) => severityOf(diagnostic) === severity).length;
    const stats = values.stats ? statisticsOf(workspace, sources, accesses) : undefined;

    for (const notice of libraryNotices(workspace, sources)) console.error(printable(`graft: ${notice}`));
    if (format === 'json') {
      const diagnostics = found.map(({ path, diagnostic }) => toReported(workspace, path, diagnostic));
      console.log(JSON.stringify({ diagnostics, stats }, undefined, 2));
    } else {
      for (const { path, diagnostic } of found) console.log(`${formatDiagnostic(workspace, path, diagnostic)}\n`);
      const problems = `${counted(countOf('error'), 'error')} and ${counted(countOf('warning'), 'warning')}`;
      console.log(`${problems} in ${counted(sources.length, 'file')}.`);
      if (stats) console.log(formatStatistics(stats));
    }
    return countOf('error') > 0 ? EXIT.errorsInCode : EXIT.fine;
  },
};

function libraryNotices(workspace: Workspace, sources: readonly string[]): Set<string> {
  const analyses = new Set(sources.map((path) => workspace.document(path)?.analysis));
  return new Set([...analyses].flatMap((analysis) => analysis?.library().notice ?? []));
}

function statisticsOf(
  workspace: Workspace,
  sources: readonly string[],
  accesses: Readonly<Record<AccessResult, number>>,
): Statistics {
  // Counted from the start of the process, so that it is the time that the user waited.
  const milliseconds = Math.round(performance.now());
  const linesOf = (path: string): number => {
    const file = workspace.files.read(path);
    return file?.text ? file.lines.lineOf(file.text.length - 1) + 1 : 0;
  };
  return {
    files: sources.length,
    lines: sources.reduce((sum, path) => sum + linesOf(path), 0),
    milliseconds,
    peakMegabytes: Math.round(process.resourceUsage().maxRSS / 1024),
    memberAccesses: accesses.resolved + accesses.unresolved + accesses['missing-module'],
    resolved: accesses.resolved,
    missingModule: accesses['missing-module'],
  };
}

function formatStatistics(stats: Statistics): string {
  const { lines, milliseconds, resolved, missingModule } = stats;
  const resolvable = stats.memberAccesses - missingModule;
  const share = resolvable > 0 ? ` (${((100 * resolved) / resolvable).toFixed(2)}%)` : '';
  const rest = missingModule > 0 ? `; ${missingModule} more need a module that is not there` : '';
  const rate = Math.round((1000 * lines) / milliseconds);
  return [
    `${counted(lines, 'line')} in ${milliseconds} ms (${rate} lines/s), ${stats.peakMegabytes} MB at most.`,
    `${resolved} of ${resolvable} member accesses resolved${share}${rest}.`,
  ].join('\n');
}
