import type { Analysis } from '../core/analysis';
import { symbolKey, type CodeSymbol, type SymbolDescription } from '../core/symbols';
import { groupBy } from '../text/group-by';
import type { Steps } from '../workspace/steps';
import type { Workspace } from '../workspace/workspace';
import { overridesOf } from './implementation';
import { Catalog, type CatalogedExtension } from './search/catalog';
import type { Found } from './search/symbol-search';

export interface ListedExtension {
  readonly symbol: CodeSymbol;
  readonly description: SymbolDescription;
  /** The full names of what it clashes with. */
  readonly clashes: readonly string[];
  readonly overrides: readonly ListedExtension[];
}

export interface ListedType {
  readonly name: string;
  readonly language: string;
  readonly symbol: CodeSymbol | undefined;
  readonly modules: readonly { readonly name: string; readonly extensions: readonly ListedExtension[] }[];
}

/** Thousands of extensions can share a name; naming each for each would take quadratic time. */
const MOST_CLASHES_NAMED = 10;

const byName = (a: { name: string }, b: { name: string }): number =>
  a.name.toLowerCase() < b.name.toLowerCase() ? -1 : Number(a.name.toLowerCase() > b.name.toLowerCase());

/** Each type with its extensions by module, overrides beneath their method. Clashes count from any file. */
export function* listExtensions(
  workspace: Workspace,
  isShown: (path: string) => boolean = () => true,
): Steps<ListedType[]> {
  const catalog = yield* Catalog.of(workspace);
  const roots = catalog.extensions.filter(({ analysis, symbol }) => analysis.overridden(symbol).length === 0);
  const typeKey = ({ language, receiver, receiverSymbol }: CatalogedExtension): string =>
    `${language.id} ${receiver} ${receiverSymbol ? symbolKey(receiverSymbol) : ''}`;
  const types: ListedType[] = [];
  for (const extensions of groupBy(roots, typeKey).values()) {
    const listed = listOneType(catalog, extensions).filter(({ symbol }) => isShown(symbol.path));
    const modules = [...groupBy(listed, ({ description }) => description.module)].map(([name, members]) => ({
      name,
      extensions: members.sort((a, b) => byName(a.symbol, b.symbol)),
    }));
    const [{ receiver, receiverSymbol, language }] = extensions;
    if (modules.length > 0) {
      types.push({ name: receiver, language: language.id, symbol: receiverSymbol, modules: modules.sort(byName) });
    }
    yield;
  }
  return types.sort(byName);
}

function listOneType(catalog: Catalog, extensions: readonly CatalogedExtension[]): ListedExtension[] {
  // Separate projects never meet, so their extensions do not clash.
  const projects = [...groupBy(extensions, ({ analysis }): Analysis => analysis).values()];
  const groups = projects.flatMap((members) => [...groupBy(members, ({ clashKey }) => clashKey).values()]);
  return groups.flatMap((group) =>
    group.map((extension) => {
      const { symbol, analysis, repeats } = extension;
      const itself = [symbol, ...analysis.twins(symbol)].map(symbolKey);
      const others = group.slice(0, MOST_CLASHES_NAMED + 1).map((other) => other.symbol);
      const rivals = [...repeats, ...others.filter((other) => !itself.includes(symbolKey(other)))];
      const clashes = rivals.map((rival) => analysis.describe(rival).fullName);
      const description = analysis.describe(symbol);
      const overrides = description.dispatchesAtRunTime ? overridesOf(catalog, extension).map(listOverride) : [];
      return { symbol, description, clashes, overrides };
    }),
  );
}

function listOverride({ symbol, analysis }: Found): ListedExtension {
  return { symbol, description: analysis.describe(symbol), clashes: [], overrides: [] };
}
