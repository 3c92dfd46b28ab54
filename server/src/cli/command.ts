import { parseArgs, type ParseArgsConfig } from 'node:util';

export const EXIT = { fine: 0, errorsInCode: 1, wrongCall: 2 } as const;

export interface Command {
  /** What follows `graft NAME` in the usage line. */
  readonly usage: string;
  readonly summary: string;
  /** Lines that explain the options. */
  readonly options: readonly string[];
  /** Returns the exit code, or nothing for a command that keeps running. */
  run(args: string[]): number | undefined | Promise<number | undefined>;
}

/** A wrong call or a missing tool. Its message is all that the user sees. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<T extends Options> = ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>>;

export function parseOptions<const T extends Options>(args: string[], options: T): Parsed<T> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}. See --help.`, { cause: error });
  }
}

export function outputFormat(value: string | undefined): 'text' | 'json' {
  if (value === undefined || value === 'text') return 'text';
  if (value === 'json') return value;
  throw new UsageError(`--format takes text or json, not '${value}'.`);
}
