// Module names, quoted paths, and the names in `?` lines.
import type { Suggestion, Suggestions } from '../../../core/completions';
import { childPath, parentPath, resolvePath } from '../../../text/paths';
import type { Span } from '../../../text/span';
import { isSourcePath } from '../project/file-lookup';
import { CONDITION_NAMES } from '../project/targets';
import type { Engine } from '../semantics/engine';
import { Token } from '../syntax/tokens';
import type { Suggester } from './suggestions';

const NATIVE_FILE = /\.(c|cc|cpp|cxx|m|mm|s|asm|o|a)$/i;

const NAMES_FILE: ReadonlyMap<Token, (name: string) => boolean> = new Map([
  [Token.Import, (name: string): boolean => isSourcePath(name) || NATIVE_FILE.test(name)],
  [Token.Include, isSourcePath],
  [Token.Incbin, (): boolean => true],
]);

export function suggestModules({ project }: Engine): Suggester {
  return (wanted) =>
    project.modules
      .names()
      .filter(wanted)
      .map((name): Suggestion => ({ name, kind: 'module', nearness: 'visible' }));
}

export function suggestConditions({ host }: Engine): Suggester {
  return (wanted) =>
    [
      ...new Set([
        ...host.settingList('defines').map((define) => define.split('=')[0]),
        ...CONDITION_NAMES,
        'Not',
        'And',
        'Or',
      ]),
    ]
      .filter(wanted)
      .map((name): Suggestion => ({ name, kind: 'keyword', nearness: 'keyword' }));
}

/** `written` is the part of the string before the cursor, and `directive` the word before the string. */
export function suggestPaths({ host }: Engine, path: string, directive: Token, written: Span): Suggestions | undefined {
  const namesFile = NAMES_FILE.get(directive);
  const text = host.read(path)?.slice(written);
  if (!namesFile || text === undefined) return undefined;
  const folderText = text.replace(/[^\\/]*$/, '');
  const folder = resolvePath(parentPath(path), folderText.replaceAll('\\', '/'));
  return {
    typed: { start: written.start + folderText.length, end: written.end },
    *matching(wanted): Iterable<Suggestion> {
      for (const [name, kind] of host.entries(folder)) {
        // A name with a quote or a tilde would end the string or start an escape.
        if (/^\.|["~\r\n]/.test(name) || !wanted(name) || childPath(folder, name) === path) continue;
        if (kind === 'folder') yield { name, kind, nearness: 'visible', insertText: `${name}/` };
        else if (namesFile(name)) yield { name, kind, nearness: 'visible' };
      }
    },
  };
}
