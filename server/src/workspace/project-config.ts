import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { DEFAULT_SEVERITIES, listInWords, type Diagnostic, type Severity } from '../core/diagnostics';
import type { Language, SettingSpec } from '../core/language';
import type { ClashPolicy } from '../core/resolution';

export const CONFIG_FILE = 'graft.json';

export type SettingValues = Readonly<Record<string, string | readonly string[] | undefined>>;

/** What a graft.json says. A broken part is reported and left at its default; the rest still counts. */
export interface ProjectConfig {
  clash: ClashPolicy;
  exclude: readonly string[];
  readonly severities: Map<string, Severity | 'off'>;
  /** By language id. */
  readonly sections: Map<string, SettingValues>;
  readonly problems: Diagnostic[];
}

const CLASH_POLICIES = ['ambiguous', 'closest'] as const;
const SEVERITY_WORDS = ['error', 'warning', 'information', 'hint', 'off'] as const;

export function defaultConfig(): ProjectConfig {
  return { clash: 'ambiguous', exclude: [], severities: new Map(), sections: new Map(), problems: [] };
}

export function parseConfig(text: string, languages: readonly Language[]): ProjectConfig {
  return new ConfigReader(languages).read(text);
}

class ConfigReader {
  private readonly config = defaultConfig();

  constructor(private readonly languages: readonly Language[]) {}

  read(text: string): ProjectConfig {
    const errors: ParseError[] = [];
    try {
      const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
      if (root) this.readRoot(root);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.report({ offset: 0, length: 0 }, `${CONFIG_FILE} nests too deeply to be read.`);
    }
    if (errors.length > 0) {
      // What follows from a syntax error would only hide it.
      this.config.problems.length = 0;
      const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
      this.report(errors[0], `${CONFIG_FILE} is not valid JSON: ${cause.toLowerCase()}.`);
    }
    return this.config;
  }

  private readRoot(root: Node): void {
    const { config } = this;
    const keys = ['$schema', 'clash', 'exclude', 'severities', ...this.languages.map(({ id }) => id)];
    for (const [key, value] of this.properties(root, CONFIG_FILE, keys)) {
      const language = this.languages.find(({ id }) => id === key);
      if (language) config.sections.set(key, this.section(value, key, language.settings));
      else if (key === 'clash') config.clash = this.oneOf(value, key, CLASH_POLICIES) ?? config.clash;
      else if (key === 'exclude') config.exclude = this.patterns(value, key);
      else if (key === 'severities') this.readSeverities(value);
    }
  }

  private readSeverities(node: Node): void {
    for (const [code, value] of this.properties(node, '"severities"', Object.keys(DEFAULT_SEVERITIES))) {
      const severity = this.oneOf(value, `severities.${code}`, SEVERITY_WORDS);
      if (severity) this.config.severities.set(code, severity);
    }
  }

  private section(node: Node, id: string, specs: Readonly<Record<string, SettingSpec>>): SettingValues {
    const entries = this.properties(node, `"${id}"`, Object.keys(specs)).map(([key, value]) => {
      const name = `${id}.${key}`;
      return [key, specs[key].type === 'path' ? this.string(value, name) : this.strings(value, name)] as const;
    });
    return Object.fromEntries(entries);
  }

  private properties(node: Node, owner: string, known: readonly string[]): [string, Node][] {
    if (node.type !== 'object') this.report(node, `${owner} must be an object.`);
    const properties = node.type === 'object' ? (node.children ?? []) : [];
    return properties.flatMap(({ children: [key, value] = [] }): [string, Node][] => {
      if (known.includes(key.value)) return value ? [[key.value, value]] : [];
      // Only a warning: a later release may know the key.
      this.report(key, `${owner} has no setting "${key.value}". It takes ${quoted(known, 'and')}.`, 'warning');
      return [];
    });
  }

  private oneOf<T extends string>(node: Node, name: string, words: readonly T[]): T | undefined {
    const word = words.find((candidate) => candidate === node.value);
    if (!word) this.report(node, `"${name}" must be ${quoted(words, 'or')}.`);
    return word;
  }

  private string(node: Node, name: string): string | undefined {
    if (node.type === 'string') return node.value;
    this.report(node, `"${name}" must be a string.`);
    return undefined;
  }

  private strings(node: Node, name: string): string[] | undefined {
    const items = node.type === 'array' ? node.children : undefined;
    if (items?.every(({ type }) => type === 'string')) return items.map(({ value }) => value).filter(Boolean);
    this.report(node, `"${name}" must be a list of strings.`);
    return undefined;
  }

  private patterns(node: Node, name: string): string[] {
    return (this.strings(node, name) ?? []).filter((pattern) => {
      // As a glob it would match all other files, which nobody who knows .gitignore means by it.
      if (!pattern.startsWith('!')) return true;
      const item = node.children?.find(({ value }) => value === pattern);
      this.report(item ?? node, `"${name}" cannot take a file back in with "!". Name only what is left out.`);
      return false;
    });
  }

  private report({ offset, length }: { offset: number; length: number }, message: string, severity?: Severity): void {
    this.config.problems.push({
      code: 'invalid-configuration',
      start: offset,
      end: offset + length,
      message,
      severity,
    });
  }
}

function quoted(words: readonly string[], conjunction: 'and' | 'or'): string {
  return listInWords(
    words.map((word) => `"${word}"`),
    conjunction,
  );
}
