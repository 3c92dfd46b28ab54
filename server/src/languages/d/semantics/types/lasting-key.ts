// What is declared in a body is made anew each time that the body is read. It can only refer to what stands before it,
// so while that text stays the same, it means the same.
import type { Arena } from '../model/arena';
import type { Meaning } from '../model/meaning';
import type { Scope } from '../model/scope';
import type { DSymbol } from '../model/symbol';
import type { Type } from '../model/type';

/**
 * A text that is equal for two readings of one type, for as long as the arena `lasting` is in use.
 * Undefined when a part of the type cannot be told by its text.
 */
export function lastingKey(type: Type, lasting: Arena): string | undefined {
  const key = new LastingKey(lasting);
  return key.add(type) ? key.parts.join() : undefined;
}

/** Each `add` gives false when it meets something that it cannot describe. */
class LastingKey {
  readonly parts: (string | number)[] = [];
  /** In order. One that comes again is written as its number, which keeps a long pipeline's key short. */
  private readonly described = new Map<DSymbol, number>();

  constructor(private readonly lasting: Arena) {}

  add(meaning: Meaning): boolean {
    this.parts.push(meaning.kind);
    switch (meaning.kind) {
      case 'type':
        return this.addType(meaning);
      case 'value':
        if (meaning.constant === undefined) return meaning.symbol !== undefined && this.addSymbol(meaning.symbol);
        this.parts.push(JSON.stringify(String(meaning.constant)));
        return this.addType(meaning.type);
      case 'overloads':
        return (
          meaning.hits.every(({ symbol }) => this.addSymbol(symbol)) && this.addAll(meaning.templateArguments ?? [])
        );
      case 'sequence':
        return this.addAll(meaning.items);
      default:
        return false;
    }
  }

  private addAll(meanings: readonly Meaning[]): boolean {
    this.parts.push(`${meanings.length} items`);
    return meanings.every((meaning) => this.add(meaning));
  }

  private lasts({ id }: Arena): boolean {
    return id <= this.lasting.id;
  }

  private addType(type: Type): boolean {
    if (type.dependent) return false;
    this.parts.push(this.lasts(type.arena) ? type.id : `${type.form} ${type.qualifiers}`);
    if (this.lasts(type.arena)) return true;
    if (type.form === 'array' || type.form === 'pointer') return this.addType(type.element);
    return 'symbol' in type && this.addSymbol(type.symbol);
  }

  private addSymbol(symbol: DSymbol): boolean {
    const { id, node, scope } = symbol;
    const known = this.lasts(scope.arena) ? id : this.described.get(symbol);
    if (known !== undefined) {
      this.parts.push(known);
      return true;
    }
    const { source } = scope;
    if (!source) return false;
    this.described.set(symbol, -this.described.size - 1);
    this.parts.push(source.path, node.start, source.isLibrary ? '' : source.tree.file.text.slice(0, node.end));
    return this.addSurroundings(scope);
  }

  /** The arguments of the templates and lambdas that a declaration stands in. */
  private addSurroundings(innermost: Scope): boolean {
    for (let scope: Scope | undefined = innermost; scope && !this.lasts(scope.arena); scope = scope.parent) {
      const { instance, kind, owner } = scope;
      const given = instance?.arguments ?? (kind === 'function' ? owner?.parameterTypes : undefined);
      if (scope.dependent || kind === 'mixin' || !this.addAll(given ?? [])) return false;
      // Inside a lasting instance, the text alone does not tell which instance it is.
      if (owner && this.lasts(owner.scope.arena)) this.parts.push(owner.id);
    }
    return true;
  }
}
