import type { TextEdit } from '../../../text/edits';
import type { Meaning } from '../semantics/model/meaning';
import type { Scope } from '../semantics/model/scope';
import type { DSymbol } from '../semantics/model/symbol';
import { NULL_TYPE, type Type } from '../semantics/model/type';
import { isVisible } from '../semantics/names/access';
import { moduleToImport } from '../semantics/names/importable';
import { lookUp } from '../semantics/names/lookup';
import { typeText } from '../semantics/types/display';
import { importEdit } from '../syntax/import-edits';

/** Writes types for new code at module level, and gathers the imports that they need there. */
export class TypeSpeller {
  private readonly modules = new Set<string>();

  constructor(private readonly scope: Scope) {}

  /** Undefined for a type that is unknown, or has no name that can be written here. */
  spell(type: Type): string | undefined {
    const text = typeText(type);
    return !type.dependent && type !== NULL_TYPE && !text.includes('!(...)') && this.reach(type) ? text : undefined;
  }

  importEdits(): TextEdit[] {
    return [...this.modules].sort().map((module) => importEdit(this.scope.module.tree, module));
  }

  private reach(part: Meaning): boolean {
    if (part.kind === 'sequence') return part.items.every((item) => this.reach(item));
    if (part.kind !== 'type') return part.kind === 'value' && part.constant !== undefined;
    if ('symbol' in part) return this.reachSymbol(part.symbol);
    if ('signature' in part)
      return [part.result, ...part.signature.parameters.map(({ type }) => type)].every((type) => this.reach(type));
    return (!('key' in part) || this.reach(part.key)) && (!('element' in part) || this.reach(part.element));
  }

  private reachSymbol(symbol: DSymbol): boolean {
    const { scope, name, instance, nameSpan } = symbol;
    const isEponymous = scope.kind !== 'template' || scope.owner?.name === name || instance !== undefined;
    if (scope.home.kind !== 'module' || !isEponymous || !isVisible(symbol, this.scope)) return false;
    if (instance && !instance.arguments.every((argument) => this.reach(argument))) return false;
    const { hits } = lookUp(name, this.scope, nameSpan.start);
    if (hits.length === 0) this.modules.add(moduleToImport(symbol, this.scope));
    return hits.every((hit) => hit.symbol.scope.module === scope.module);
  }
}
