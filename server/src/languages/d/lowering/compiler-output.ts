import type { Severity } from '../../../core/diagnostics';
import type { CompilerOutput, OutputReader } from '../../../core/toolchain';

/** `app.d(3,5): Error: text` from ldc2 and dmd. Code from a string mixin is in `app.d-mixin-3`. */
const DMD_MESSAGE =
  /^(?<path>.+?\.di?)(?:-mixin-(?<mixinLine>\d+))?\((?<line>\d+)(?:,(?<column>\d+))?\): (?<rest>.*)$/i;
/** `app.d:3:5: error: text` from gdc. */
const GCC_MESSAGE = /^(?<path>.+?\.di?)(?:-mixin-(?<mixinLine>\d+))?:(?<line>\d+)(?::(?<column>\d+))?: (?<rest>.*)$/i;
const LABEL = /^(error|warning|deprecation|note): /i;

const SEVERITIES: Readonly<Record<string, Severity>> = { error: 'error', warning: 'warning', deprecation: 'warning' };

function readLine(output: string): CompilerOutput {
  const groups = (DMD_MESSAGE.exec(output) ?? GCC_MESSAGE.exec(output))?.groups;
  if (!groups) return output;
  const { path, mixinLine, line, column, rest } = groups;
  return {
    path,
    line: Number(mixinLine ?? line),
    column: column && !mixinLine ? Number(column) : undefined,
    severity: SEVERITIES[LABEL.exec(rest)?.[1].toLowerCase() ?? ''] ?? 'information',
    text: rest.replace(LABEL, '').trim(),
  };
}

/** Every D compiler puts a message and its place on one line. */
export const COMPILER_OUTPUT: OutputReader = { read: (line) => [readLine(line)], finish: () => [] };
