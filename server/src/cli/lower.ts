import { counted } from '../core/diagnostics';
import { mirrorOfFolder } from '../features/lowering/plan-mirror';
import { isInside } from '../text/paths';
import { EXIT, parseOptions, UsageError, type Command } from './command';
import { applySettings, reportBlockers, SETTINGS_HELP, SETTINGS_OPTIONS, write } from './lowering-steps';
import { displayPath, openTargets, absolutePath } from './targets';

export const lowerCommand: Command = {
  usage: '<dir> --out <dir>',
  summary: 'Write a copy of a project in plain BlitzMax or D',
  options: ['--out DIR           A new or empty folder, or one that Graft wrote before', ...SETTINGS_HELP],

  async run(args) {
    const { values, positionals } = parseOptions(args, { out: { type: 'string' }, ...SETTINGS_OPTIONS });
    if (positionals.length !== 1) throw new UsageError('Name one folder to lower: graft lower <dir> --out <dir>');
    if (!values.out) throw new UsageError('Name the output folder: graft lower <dir> --out <dir>');
    const { workspace, paths, sources } = openTargets(positionals);
    const [folder] = paths;
    if (workspace.files.kindOf(folder) !== 'folder') throw new UsageError(`'${positionals[0]}' is not a folder.`);
    if (sources.length === 0) throw new UsageError(`There are no source files in ${displayPath(folder)}.`);
    const output = workspace.files.realPath(absolutePath(values.out));
    if (isInside(output, folder)) {
      throw new UsageError(`The output folder '${values.out}' holds the sources, which would be overwritten.`);
    }
    applySettings(workspace, values);

    const mirror = mirrorOfFolder(workspace, folder, output);
    if (reportBlockers(workspace, mirror)) return EXIT.errorsInCode;
    const { written, unchanged, removed } = await write(mirror, output);
    const rewritten = mirror.files.filter(({ bytes }) => bytes).length;
    const contents = `${counted(mirror.files.length, 'file')}, ${rewritten} of them lowered`;
    console.log(`${displayPath(output)}: ${contents}. ${written} written, ${unchanged} unchanged, ${removed} removed.`);
    return EXIT.fine;
  },
};
