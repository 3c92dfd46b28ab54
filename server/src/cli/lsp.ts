import { parseOptions, type Command } from './command';

export const lspCommand: Command = {
  usage: '[--stdio]',
  summary: 'Serve an editor over the Language Server Protocol',
  options: [
    '--stdio               Speak over standard input and output (the default)',
    '--clientProcessId ID  Stop when that process ends',
  ],

  async run(args) {
    parseOptions(args, { stdio: { type: 'boolean' }, clientProcessId: { type: 'string' } });
    // Loaded here, so that the other commands do not pay for the protocol's libraries.
    const { serve } = await import('../lsp/server');
    serve(process.stdin, process.stdout);
    return undefined;
  },
};
