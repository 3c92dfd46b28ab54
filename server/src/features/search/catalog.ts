import type { Analysis } from '../../core/analysis';
import type { Language } from '../../core/language';
import { isType, symbolKey, type CodeSymbol, type ExtensionListing, type OutlineEntry } from '../../core/symbols';
import type { Steps } from '../../workspace/steps';
import type { Workspace } from '../../workspace/workspace';
import { walkOutline } from './outline-walk';
import { withAncestors, type Found } from './symbol-search';

export type CatalogedExtension = ExtensionListing & Found & { readonly language: Language };
export type CatalogedType = OutlineEntry & Found;

/** Values by symbol. It goes by name first, because an edit in a body moves symbols and so changes their keys. */
class SymbolTable<T> {
  private readonly rows = new Map<string, [CodeSymbol, T][]>();

  add(symbol: CodeSymbol, value: T): void {
    const row = this.rows.get(symbol.name);
    if (row) row.push([symbol, value]);
    else this.rows.set(symbol.name, [[symbol, value]]);
  }

  get(symbol: CodeSymbol): T[] {
    const key = symbolKey(symbol);
    return (this.rows.get(symbol.name) ?? []).filter(([other]) => symbolKey(other) === key).map(([, value]) => value);
  }
}

/** What only the whole workspace can tell: who extends a type, and who derives from it. */
export class Catalog {
  private static readonly latest = new WeakMap<Workspace, Catalog>();

  readonly extensions: CatalogedExtension[] = [];
  readonly extensionsOf = new SymbolTable<CatalogedExtension>();
  readonly directSubtypesOf = new SymbolTable<CatalogedType>();

  private constructor(private readonly revision: number) {}

  /** Built on first use, and kept until a declaration changes. */
  static *of(workspace: Workspace): Steps<Catalog> {
    const known = Catalog.latest.get(workspace);
    if (known?.revision === workspace.declarationsRevision) return known;
    const catalog = new Catalog(workspace.declarationsRevision);
    const seen = new Set([...workspace.sources, ...workspace.files.openPaths]);
    const languages = new Map<Analysis, Language>();
    for (const path of seen) {
      const document = workspace.document(path);
      if (!document) continue;
      languages.set(document.analysis, document.language);
      catalog.addExtensions(path, document.analysis, document.language);
      catalog.addTypes(path, document.analysis);
      yield;
    }
    for (const [analysis, language] of languages) {
      for (const path of analysis.installedFiles?.() ?? []) {
        if (!seen.has(path)) catalog.addExtensions(path, analysis, language);
        seen.add(path);
        yield;
      }
    }
    Catalog.latest.set(workspace, catalog);
    return catalog;
  }

  subtypesOf(type: CodeSymbol): CatalogedType[] {
    const found = new Set(this.directSubtypesOf.get(type));
    for (const { symbol } of found) for (const subtype of this.directSubtypesOf.get(symbol)) found.add(subtype);
    return [...found];
  }

  /** The methods that override or implement `method`, which `owner` declares. */
  overridesOf(method: CodeSymbol, owner: CodeSymbol, subtypes = this.subtypesOf(owner)): Found[] {
    const key = symbolKey(method);
    const name = method.name.toLowerCase();
    return subtypes.flatMap(({ children, analysis }) =>
      children
        .filter(({ symbol }) => symbol.name.length === name.length && symbol.name.toLowerCase() === name)
        .filter(({ symbol }) => symbolKey(symbol) !== key && withAncestors(analysis, symbol).has(key))
        .map(({ symbol }) => ({ symbol, analysis })),
    );
  }

  private addExtensions(path: string, analysis: Analysis, language: Language): void {
    for (const listing of analysis.extensionsIn(path)) {
      const extension = { ...listing, analysis, language };
      this.extensions.push(extension);
      if (listing.receiverSymbol) this.extensionsOf.add(listing.receiverSymbol, extension);
    }
  }

  private addTypes(path: string, analysis: Analysis): void {
    for (const [{ symbol, children }] of walkOutline(analysis.outline(path))) {
      if (!canHaveSubtypes(symbol)) continue;
      const type = { symbol, children, analysis };
      for (const base of analysis.supertypes(symbol)) this.directSubtypesOf.add(base, type);
    }
  }
}

export function canHaveSubtypes({ kind }: CodeSymbol): boolean {
  return isType(kind) || kind === 'extension';
}
