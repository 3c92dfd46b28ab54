import { runAttached } from '../system/processes';
import { EXIT, type Command } from './command';
import { compile, COMPILE_HELP } from './compile';

export const runCommand: Command = {
  usage: '<main> [options] [-- arguments]',
  summary: 'Build a program, run it in the folder of its main file, and exit with its exit code',
  options: [...COMPILE_HELP, '-- ARGUMENTS        Handed to the program'],

  async run(args) {
    const split = args.includes('--') ? args.indexOf('--') : args.length;
    const compiled = await compile(args.slice(0, split));
    if (!compiled) return EXIT.errorsInCode;
    return runAttached({ program: compiled.program, arguments: args.slice(split + 1), folder: compiled.home });
  },
};
