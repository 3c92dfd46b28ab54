import type { Engine } from '../semantics/engine';
import { addTo } from '../../../text/group-by';
import { isExtension } from '../semantics/symbols';
import type { SourceSet } from './source-set';

/** Where a file's text has a word that names an extension, or a `.(`. Comments and strings are not told apart. */
export interface Mentions {
  /** Each name in lower case, with the number of extensions that have it in all the sources. */
  readonly keys: ReadonlyMap<string, number>;
  /** In order. */
  readonly offsets: readonly number[];
}

const QUALIFIER = String.raw`\.(?<!\.\.)\s*\(`;
/** Up to this many names, searching for just them is quicker than looking at every word. */
const MOST_NAMES_IN_PATTERN = 200;

/** Spares lowering from analysing the code that has nothing to do with extensions. */
export class MentionIndex {
  private readonly counts = new Map<string, number>();
  private readonly byPath = new Map<string, Mentions>();
  private readonly pattern: RegExp;
  private byKey: Map<string, string[]> | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly sources: SourceSet,
  ) {
    for (const path of sources.paths) {
      const symbols = engine.project.survey.mayDeclareExtensions(path) ? engine.file(path)?.symbols : undefined;
      for (const symbol of symbols ?? []) {
        if (isExtension(symbol)) {
          this.counts.set(symbol.key, (this.counts.get(symbol.key) ?? 0) + 1);
        }
      }
    }
    const names = this.counts.size > MOST_NAMES_IN_PATTERN ? ['\\w+'] : [...this.counts.keys()].filter(Boolean);
    const words = names.length > 0 ? [`\\b(?:${names.join('|')})\\b`] : [];
    this.pattern = new RegExp([...words, QUALIFIER].join('|'), 'gi');
  }

  in(path: string): Mentions {
    let mentions = this.byPath.get(path);
    if (!mentions) this.byPath.set(path, (mentions = this.scan(this.engine.host.read(path)?.text ?? '')));
    return mentions;
  }

  filesWith(key: string): readonly string[] {
    if (!this.byKey) {
      this.byKey = new Map();
      for (const path of this.sources.paths)
        for (const each of this.in(path).keys.keys()) addTo(this.byKey, each, path);
    }
    return this.byKey.get(key) ?? [];
  }

  private scan(text: string): Mentions {
    const keys = new Map<string, number>();
    const offsets: number[] = [];
    const { pattern } = this;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const key = match[0].toLowerCase();
      const count = this.counts.get(key);
      if (count) keys.set(key, count);
      else if (key[0] !== '.') continue;
      offsets.push(match.index);
    }
    return { keys, offsets };
  }
}
