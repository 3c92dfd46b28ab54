import type { Host } from '../../../../core/host';
import { LineMap } from '../../../../text/line-map';
import { readText } from '../files';
import { parseJson } from './json';
import { FormatError } from './sdl';

/** Reads dub's files, and remembers which of them are broken. */
export class DubFiles {
  /** A whole sentence for each broken file. */
  readonly problems = new Map<string, string>();

  constructor(private readonly host: Host) {}

  /** Undefined when the file is missing or broken. */
  read<T>(path: string, parse: (text: string) => T): T | undefined {
    const text = readText(this.host, path);
    if (text !== undefined) return this.parse(path, text, parse);
    const unreadable = this.host.kindOf(path) === 'file' && this.host.whyUnreadable(this.host.realPath(path));
    if (unreadable) this.problems.set(path, unreadable.message);
    return undefined;
  }

  json(path: string): unknown {
    return this.read(path, parseJson);
  }

  parse<T>(path: string, text: string, parse: (text: string) => T): T | undefined {
    try {
      return parse(text);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      const line = new LineMap(text).lineOf(error.offset) + 1;
      this.problems.set(path, `Graft ignores ${path}, which is broken at line ${line}: ${error.message}.`);
      return undefined;
    }
  }
}
