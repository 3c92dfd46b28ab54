import { version } from '../../../package.json';
import { UnsafeOutputError } from '../features/lowering/mirror';
import { CannotStartError } from '../system/processes';
import { DiskError } from '../workspace/output-disk';
import { buildCommand } from './build';
import { checkCommand } from './check';
import { EXIT, UsageError, type Command } from './command';
import { listCommand } from './list';
import { lowerCommand } from './lower';
import { lspCommand } from './lsp';
import { runCommand } from './run';

const COMMANDS = new Map<string, Command>([
  ['lsp', lspCommand],
  ['check', checkCommand],
  ['list', listCommand],
  ['lower', lowerCommand],
  ['build', buildCommand],
  ['run', runCommand],
]);

/** Failures whose message says all that the user needs. */
const EXPLAINED = [UsageError, UnsafeOutputError, DiskError, CannotStartError];

const HELP_FLAGS = ['--help', '-h'];

function overview(): string {
  const rows = [...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(7)}${summary}`);
  return ['Usage: graft <command> [options]', '', ...rows, '', 'graft <command> --help explains a command.'].join('\n');
}

function helpFor(name: string, { usage, summary, options }: Command): string {
  return [`Usage: graft ${name} ${usage}`, '', `${summary}.`, '', ...options.map((line) => `  ${line}`)].join('\n');
}

function print(text: string): number {
  console.log(text);
  return EXIT.fine;
}

async function main([name, ...args]: string[]): Promise<number | undefined> {
  if (name === undefined) throw new UsageError(`Name a command.\n\n${overview()}`);
  if (name === '--version') return print(version);
  if (name === 'help' && COMMANDS.has(args[0])) return main([args[0], '--help']);
  if (name === 'help' || HELP_FLAGS.includes(name)) return print(overview());
  const command = COMMANDS.get(name);
  if (!command) throw new UsageError(`There is no command '${name}'.\n\n${overview()}`);
  // What follows `--` belongs to the user's program.
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  return own.some((arg) => HELP_FLAGS.includes(arg)) ? print(helpFor(name, command)) : command.run(args);
}

main(process.argv.slice(2)).then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    const isExplained = error instanceof Error && EXPLAINED.some((kind) => error instanceof kind);
    console.error(isExplained ? `graft: ${error.message}` : error);
    process.exitCode = EXIT.wrongCall;
  },
);
