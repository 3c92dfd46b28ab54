import type { Severity } from '../../../core/diagnostics';
import type { CompilerOutput, OutputReader } from '../../../core/toolchain';

const BCC_HEADLINE = /^Compile (Error|Warning): ?(.*)$/;
const BCC_PLACE = /^\[(.+);(\d+);(\d+)\]$/;
const C_MESSAGE = /^(.+?):(\d+):(?:(\d+):)? (?:fatal )?(error|warning|note): (.*)$/;
const C_SEVERITIES: Readonly<Record<string, Severity>> = { error: 'error', warning: 'warning', note: 'information' };

/** Reads what bmk passes on: bcc's messages, whose place comes on their last line, and the C compiler's. */
export class BmkOutputReader implements OutputReader {
  /** The lines of a bcc message whose place is still to come. */
  private held: string[] = [];

  read(line: string): readonly CompilerOutput[] {
    if (BCC_HEADLINE.test(line)) {
      const unfinished = this.finish();
      this.held = [line];
      return unfinished;
    }
    if (this.held.length === 0) return line ? [cMessage(line) ?? line] : [];
    const place = BCC_PLACE.exec(line);
    if (place) return [this.bccMessage(place)];
    this.held.push(line);
    return line && !line.startsWith('Build Error') ? [] : this.finish();
  }

  finish(): readonly CompilerOutput[] {
    return this.held.splice(0).filter(Boolean);
  }

  private bccMessage([, path, line, column]: RegExpExecArray): CompilerOutput {
    const [first, ...details] = this.held.splice(0);
    const [, kind, headline] = BCC_HEADLINE.exec(first) ?? [];
    const severity = kind === 'Error' ? 'error' : 'warning';
    const text = [headline, ...details].map((part) => part.trim()).join(' ');
    // bcc gives column 0 when it knows none.
    return { path, line: Number(line), column: Number(column) || undefined, severity, text };
  }
}

function cMessage(line: string): CompilerOutput | undefined {
  const match = C_MESSAGE.exec(line);
  if (!match) return undefined;
  const [, path, row, column, kind, text] = match;
  return { path, line: Number(row), column: Number(column) || undefined, severity: C_SEVERITIES[kind], text };
}
