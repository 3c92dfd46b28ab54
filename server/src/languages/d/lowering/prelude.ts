import { addTo } from '../../../text/group-by';
import { extensionsOf, lineageOf, methodsOf } from '../semantics/extensions/extension';
import { overriddenVersions } from '../semantics/extensions/versions';
import type { DModule } from '../semantics/model/module';
import type { DSymbol } from '../semantics/model/symbol';
import { structName } from './lowered-names';

/** A function, or an overload set, that an alias can lead to. */
export interface Target {
  /** How module-level code names it. */
  readonly reference: string;
  /** Whether it exists, for one that stands in conditional code. */
  readonly condition?: string;
}

/** The module-level declarations that one lowered file needs. They go on the line of its `module` declaration. */
export class Prelude {
  private readonly imports = new Map<string, string>();
  private readonly pins = new Map<string, string>();
  private readonly declarations = new Set<string>();
  /** The first versions of the methods that the module's extensions declare or inherit, by name. */
  readonly roots = new Map<string, DSymbol[]>();
  private readonly exportedNames = new Set<string>();

  constructor(private readonly module: DModule) {
    for (const { symbol: extension } of extensionsOf(module)) {
      for (const { symbol: method } of lineageOf(extension).flatMap((owner) => methodsOf(owner))) {
        const { name, visibility } = method;
        if (extension.visibility !== 'private' && visibility !== 'private') this.exportedNames.add(name);
        const isNew = overriddenVersions(method).length === 0 && !this.roots.get(name)?.includes(method);
        if (isNew) addTo(this.roots, name, method);
      }
    }
  }

  /** A name in a module, under an import that nothing in the file can hide. */
  reference(module: string, name: string): string {
    if (module === this.module.name) return `.${name}`;
    let alias = this.imports.get(module);
    if (!alias) this.imports.set(module, (alias = `graft_import${this.imports.size}`));
    return `${alias}.${name}`;
  }

  struct(extension: DSymbol): string {
    return this.reference(extension.scope.module.name, structName(extension));
  }

  /** A function that lowering makes for a method, in the struct of the method's extension. */
  member(method: DSymbol, name: string): Target {
    const extension = method.owner ?? method;
    const struct = this.struct(extension);
    const declarations = [...extensionsOf(extension.scope.module), ...methodsOf(extension, method.name)];
    const isConditional = declarations.some(
      ({ symbol, conditional }) => conditional && (symbol === extension || symbol === method),
    );
    const condition = isConditional ? `is(${struct}) && __traits(hasMember, ${struct}, "${name}")` : undefined;
    return { reference: `${struct}.${name}`, condition };
  }

  /** A new name for exactly these targets. It is public, as a mixin template takes it into other modules. */
  pin(name: string, targets: readonly Target[]): string {
    const aliases = (pinned: string): string => aliasesOf(pinned, targets, 'public');
    for (let number = 0; ; number++) {
      const pinned = `graft_${this.module.name.replace(/[^\p{L}\p{N}]/gu, '_')}_${name}_${number}`;
      const known = this.pins.get(pinned);
      if (known !== undefined && known !== aliases(pinned)) continue;
      this.pins.set(pinned, aliases(pinned));
      return pinned;
    }
  }

  /**
   * A linker takes from a static library only what is referred to, and nothing refers to an override. A module is
   * referred to by its importers once it depends on a module constructor, which `core.runtime` has.
   */
  stayLinked(): void {
    this.declarations.add('private import graft_runtime = core.runtime;');
  }

  /** A function that gives an object the static type of one of its bases. */
  upcast(): string {
    this.declarations.add('private inout(Base) graft_as(Base)(inout Base object) { return object; }');
    return 'graft_as';
  }

  /** Keeps an import's function visible, although the module's own free function of that name would hide it. */
  keepVisible(module: DModule, name: string): void {
    const mixin = `graft_imported${this.declarations.size}`;
    const alias = aliasesOf(name, [{ reference: this.reference(module.name, name) }], 'private');
    this.declarations.add(`private mixin template ${mixin}() { ${alias} } private mixin ${mixin};`);
  }

  /** Empty when the file needs nothing. */
  text(): string {
    const parts = [...this.freeFunctions(), ...this.pins.values(), ...this.declarations];
    const imports = [...this.imports].map(([module, alias]) => `private import ${alias} = ${module};`);
    return [...parts, ...imports].join(' ');
  }

  /** In a mixin, so that a declaration of the same name in the module hides them and is no error. */
  private freeFunctions(): string[] {
    const aliases = [...this.roots].map(([name, methods]) => {
      const targets = methods.map((method) => this.member(method, name));
      return aliasesOf(name, targets, this.exportedNames.has(name) ? 'public' : 'private');
    });
    return aliases.length > 0
      ? [`private mixin template graft_methods() { ${aliases.join(' ')} } mixin graft_methods;`]
      : [];
  }
}

function aliasesOf(name: string, targets: readonly Target[], visibility: 'public' | 'private'): string {
  const distinct = new Map(targets.map((target) => [target.reference, target]));
  return [...distinct.values()]
    .map(
      ({ reference, condition }) =>
        `${condition ? `static if (${condition}) ` : ''}${visibility} alias ${name} = ${reference};`,
    )
    .join(' ');
}
