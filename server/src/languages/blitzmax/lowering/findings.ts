import type { Diagnostic } from '../../../core/diagnostics';
import { groupBy } from '../../../text/group-by';
import type { ParsedFile } from '../project/parsed-file';
import type { Engine } from '../semantics/engine';
import { isExtension } from '../semantics/symbols';
import { walk } from '../syntax/children';
import { usesExtends } from './declaration-edits';
import type { MentionIndex, Mentions } from './mentions';
import { Reader, type FileReadings } from './readings';
import { isQualified, Sites, type Site } from './sites';
import type { SourceSet } from './source-set';

/** What a file has to do with extensions. */
export interface FileFindings {
  /** By their names, in lower case. */
  readonly sites: ReadonlyMap<string, readonly Site[]>;
  readonly blockers: readonly Diagnostic[];
}

const NOTHING: FileFindings = { sites: new Map(), blockers: [] };

/** Examines each file once, however many others depend on the answer. */
export class Findings {
  private readonly byPath = new Map<string, FileFindings>();
  private readonly reader: Reader;

  constructor(
    private readonly engine: Engine,
    sources: SourceSet,
    private readonly mentions: MentionIndex,
  ) {
    this.reader = new Reader(engine, sources);
  }

  in(path: string): FileFindings {
    let findings = this.byPath.get(path);
    if (!findings) this.byPath.set(path, (findings = this.examine(path)));
    return findings;
  }

  private examine(path: string): FileFindings {
    const { project } = this.engine;
    const mentions = this.mentions.in(path);
    const mayDeclare = project.survey.mayDeclareExtensions(path);
    const file = mayDeclare || mentions.offsets.length > 0 ? project.file(path) : undefined;
    if (!file) return NOTHING;

    const read = this.reader.read(path, mentions);
    const found = new Sites(mentions.keys);
    for (const reading of read.readings) found.add(reading);
    const sites = [...found.byOffset.values()].filter(
      ({ uses, undecided, callee }) => uses.length > 0 || undecided.length > 0 || isQualified(callee),
    );
    const errorsCount =
      read.errors.length > 0 &&
      (sites.length > 0 ||
        found.blockers.length > 0 ||
        (mayDeclare && declaresExtension(file, read)) ||
        mayHideCall(file, read, mentions.keys));
    return {
      sites: groupBy(sites, ({ callee }) => callee.name.key),
      blockers: [...(errorsCount ? read.errors : []), ...found.blockers],
    };
  }
}

/** A receiver in a wrong place counts too. */
function declaresExtension({ tree }: ParsedFile, { readings, errors }: FileReadings): boolean {
  let found = errors.some(({ code }) => code === 'invalid-extension');
  walk(tree, (node) => !(found ||= node.kind === 'Routine' && usesExtends(node)));
  return found || readings.some(({ code }) => code.file.symbols.some(isExtension));
}

/** Whether an error is about an extension's name, or kept the parser from reading a line that may call one. */
function mayHideCall({ source }: ParsedFile, { errors }: FileReadings, keys: Mentions['keys']): boolean {
  return errors.some(({ code, start, end }) => {
    if (code !== 'syntax-error' && code !== 'limit-exceeded')
      return keys.has(source.slice({ start, end }).toLowerCase());
    const { lines, text } = source;
    const unread = code === 'syntax-error' ? lines.textOf(lines.lineOf(start)) : text.slice(start);
    return [...unread.matchAll(/\.\s*(\w+)/g)].some(([, word]) => keys.has(word.toLowerCase()));
  });
}
