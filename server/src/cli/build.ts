import { EXIT, type Command } from './command';
import { compile, COMPILE_HELP } from './compile';
import { displayPath } from './targets';

export const buildCommand: Command = {
  usage: '<main> [options]',
  summary: 'Lower a program, and compile it with bmk or a D compiler',
  options: COMPILE_HELP,

  async run(args) {
    const compiled = await compile(args);
    if (!compiled) return EXIT.errorsInCode;
    console.log(`Built ${displayPath(compiled.program)}`);
    return EXIT.fine;
  },
};
