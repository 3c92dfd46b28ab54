// Lowers a program and compiles it, for `build` and `run`.
import type { BuildOptions, CompilerOutput, Toolchain } from '../core/toolchain';
import { MessageMapper } from '../features/lowering/message-mapper';
import { defaultBuildFolder, planBuild, type Build } from '../features/lowering/plan-build';
import * as folders from '../system/build-folders';
import { runListening, type LineListener } from '../system/processes';
import { baseName, childPath, parentPath } from '../text/paths';
import type { Workspace } from '../workspace/workspace';
import { parseOptions, UsageError } from './command';
import { applySettings, reportBlockers, SETTINGS_HELP, SETTINGS_OPTIONS, write } from './lowering-steps';
import { printable } from './report';
import { openTargets, absolutePath } from './targets';

const OPTIONS = {
  debug: { type: 'boolean' },
  release: { type: 'boolean' },
  gui: { type: 'boolean' },
  console: { type: 'boolean' },
  compiler: { type: 'string' },
  flag: { type: 'string', multiple: true },
  output: { type: 'string' },
  out: { type: 'string' },
  ...SETTINGS_OPTIONS,
} as const;

export const COMPILE_HELP = [
  '--release, --debug  The kind of build; release unless told',
  '--console, --gui    The kind of program; console unless told',
  '--flag=ARG          One more argument for bmk or the D compiler; may be repeated',
  '--compiler NAME     ldc2, gdc, dmd, or the path of one of them or of bmk',
  '--output FILE       Where the program goes',
  '--out DIR           Where the lowered sources and objects go, in place of .graft/',
  ...SETTINGS_HELP,
];

export interface Compiled {
  readonly program: string;
  /** The folder of the main source. */
  readonly home: string;
}

type Values = ReturnType<typeof parseOptions<typeof OPTIONS>>['values'];

/** Undefined when the code has errors, which have then been printed. All output goes to standard error. */
export async function compile(args: string[]): Promise<Compiled | undefined> {
  const { values, positionals } = parseOptions(args, OPTIONS);
  const options = buildOptions(values);
  if (positionals.length !== 1) throw new UsageError('Name one main source file. See --help.');
  const { workspace, paths } = openTargets(positionals);
  applySettings(workspace, values);
  const main = workspace.document(paths[0]);
  if (!main) {
    throw new UsageError(workspace.files.whyUnreadable(paths[0])?.message ?? `'${positionals[0]}' is not a file.`);
  }

  const folder = workspace.files.realPath(values.out ? absolutePath(values.out) : defaultBuildFolder(workspace, main));
  const build = planBuild(workspace, main, options, { build: folder, temporary: folders.makeTemporaryFolder() });
  const { plan, mirror, mirrorFolder, workFolder } = build;
  if (reportBlockers(workspace, mirror)) return undefined;
  if ('problem' in plan) throw new UsageError(plan.problem);
  checkProgramPath(workspace, build, plan.program);

  await folders.waitOutLastBuild(workFolder);
  await write(mirror, mirrorFolder);
  folders.makeFolder(workFolder);
  folders.makeFolder(parentPath(plan.program));
  if (!values.out) folders.keepOutOfGit(parentPath(folder));
  folders.makeLinks(plan.links ?? []);

  // A build finds what earlier ones left: the objects of its mode, and the program.
  const records = [`${options.mode}.objects`, `${baseName(plan.program)}.program`].map(
    (name) => new folders.BuildRecord(childPath(workFolder, `${name}.options`)),
  );
  const chosen = JSON.stringify([options, main.analysis.library().path]);
  const isStale = records.some((record) => record.differsFrom(chosen));
  const mapper = new MessageMapper(workspace.files, build, plan);
  const command = (isStale ? plan.rebuildCommand : undefined) ?? plan.command;
  const status = await runListening(command, () => printer(main.analysis.lowering.toolchain, mapper));
  for (const record of records) record.save(isStale && status !== 0 ? '' : chosen);
  return status === 0 ? { program: plan.program, home: parentPath(main.path) } : undefined;
}

function buildOptions(values: Values): BuildOptions {
  if (values.debug && values.release) throw new UsageError('Choose one of --debug and --release.');
  if (values.gui && values.console) throw new UsageError('Choose one of --gui and --console.');
  const { compiler, output } = values;
  return {
    mode: values.debug ? 'debug' : 'release',
    application: values.gui ? 'gui' : 'console',
    compiler: compiler && /[\\/]/.test(compiler) ? absolutePath(compiler) : compiler,
    flags: values.flag ?? [],
    program: output ? absolutePath(output) : undefined,
  };
}

function checkProgramPath({ files, languages }: Workspace, { mirror }: Build, program: string): void {
  const real = files.realPath(program);
  const isSource =
    mirror.files.some(({ original }) => files.realPath(original) === real) ||
    languages.some(({ suffixes }) => suffixes.some((suffix) => real.toLowerCase().endsWith(suffix)));
  if (isSource) throw new UsageError(`The program would overwrite the source ${program}. Name another with --output.`);
  if (files.kindOf(program) === 'folder') {
    throw new UsageError(`The program cannot be '${baseName(program)}': ${program} is a folder. Use --output.`);
  }
}

function printer(toolchain: Toolchain, mapper: MessageMapper): LineListener {
  const reader = toolchain.outputReader();
  const print = (outputs: readonly CompilerOutput[]): void => {
    for (const output of outputs) console.error(printable(formatOutput(mapper.map(output))));
  };
  return { line: (text) => print(reader.read(text)), end: () => print(reader.finish()) };
}

function formatOutput(output: CompilerOutput): string {
  if (typeof output === 'string') return output;
  const { path, line, column = 1, severity, text } = output;
  return `${path}:${line}:${column}: ${severity === 'error' || severity === 'warning' ? severity : 'info'}: ${text}`;
}
