// Two overrides of one method for one class. Each pair is reported in one place.
import type { Diagnostic } from '../../../../core/diagnostics';
import { addTo } from '../../../../text/group-by';
import type { Span } from '../../../../text/span';
import type { Import, ImportDeclaration } from '../../syntax/ast';
import type { DModule } from '../model/module';
import type { DSymbol } from '../model/symbol';
import { withPublicImports } from '../names/enumeration';
import { fullNameOf } from '../queries/descriptions';
import { classOf, extensionsOf, methodsOf } from './extension';
import { importsOf, Reach } from './reach';
import { overriddenVersions, rootOf, versionsInClass } from './versions';

/** The modules with extensions that are linked together with a module. */
export const LINKED = new Reach(
  () => true,
  (module) => extensionsOf(module).length > 0,
);

interface Override {
  readonly method: DSymbol;
  /** The same for the overrides of one method for one class. */
  readonly slot: string;
}

interface Arrival {
  readonly method: DSymbol;
  /** The imports of the checked module that lead to it, in order. None for its own. */
  readonly imports: Import[];
}

const overridesByModule = new WeakMap<DModule, readonly Override[]>();

/** Those in extensions that are surely compiled. */
function overridesIn(module: DModule): readonly Override[] {
  let overrides = overridesByModule.get(module);
  if (overrides) return overrides;
  overrides = extensionsOf(module).flatMap(({ symbol: extension, presence }) => {
    const type = presence === 'yes' ? classOf(extension) : undefined;
    return (type ? methodsOf(extension) : [])
      .filter(({ symbol, presence }) => presence === 'yes' && overriddenVersions(symbol).length > 0)
      .map(({ symbol }) => ({ method: symbol, slot: `${rootOf(symbol).id} ${type?.id}` }));
  });
  overridesByModule.set(module, overrides);
  return overrides;
}

/** Whether the second module's declarations are visible in the first. */
function sees(module: DModule, other: DModule): boolean {
  return withPublicImports(importsOf(module.scope).flatMap((imported) => (imported.sure ? imported.module : []))).has(
    other,
  );
}

/** Finds the repeated overrides that one module is to blame for. */
export class RepeatedOverrides {
  private readonly onMethods = new Map<DSymbol, DSymbol>();
  private readonly onImports = new Map<Import, (readonly [DSymbol, DSymbol])[]>();

  constructor(private readonly module: DModule) {
    for (const arrivals of this.arrivalsBySlot().values()) {
      const [first, ...later] = arrivals.values();
      for (const second of later) this.blame(first, second);
    }
  }

  atMethod(method: DSymbol): Diagnostic | undefined {
    const type = method.owner && classOf(method.owner);
    const inClass = (type ? versionsInClass(type, method.name) : []).find(
      ({ symbol, presence }) =>
        presence === 'yes' && symbol.owner === type && symbol !== method && rootOf(symbol) === rootOf(method),
    );
    const other = inClass?.symbol ?? this.onMethods.get(method);
    // The check of declarations reports a repetition inside one extension.
    return other && other.owner !== method.owner ? repetition(method.nameSpan, other, method, [other]) : undefined;
  }

  atImports({ imports }: ImportDeclaration): Diagnostic[] {
    return imports.flatMap((node) =>
      (this.onImports.get(node) ?? []).map((pair) => repetition(node.module, ...pair, pair)),
    );
  }

  private arrivalsBySlot(): Map<string, Map<DSymbol, Arrival>> {
    const slots = new Map<string, Map<DSymbol, Arrival>>();
    const arrive = ({ method, slot }: Override, through?: Import): void => {
      const arrivals = slots.get(slot) ?? new Map<DSymbol, Arrival>();
      const arrival = arrivals.get(method) ?? { method, imports: [] };
      if (through) arrival.imports.push(through);
      slots.set(slot, arrivals.set(method, arrival));
    };
    for (const { entry, module } of importsOf(this.module.scope).filter(({ sure }) => sure)) {
      for (const [linked, sure] of LINKED.from(module)) {
        if (sure && linked !== this.module) for (const override of overridesIn(linked)) arrive(override, entry.node);
      }
    }
    for (const override of overridesIn(this.module)) arrive(override);
    return slots;
  }

  private blame(first: Arrival, second: Arrival): void {
    const other = first.method.scope.module;
    if (second.imports.length > 0) {
      // An import that leads to both has the fault within it.
      if (!second.imports.some((node) => first.imports.includes(node)))
        addTo(this.onImports, second.imports[0], [first.method, second.method]);
    } else if (other === this.module) this.onMethods.set(second.method, first.method);
    else if (sees(other, this.module) && (other.name > this.module.name || !sees(this.module, other))) return;
    else if (sees(this.module, other)) this.onMethods.set(second.method, first.method);
    else addTo(this.onImports, first.imports[0], [first.method, second.method]);
  }
}

function repetition({ start, end }: Span, first: DSymbol, second: DSymbol, shown: readonly DSymbol[]): Diagnostic {
  const type = second.owner && classOf(second.owner);
  const subject = `${fullNameOf(rootOf(second))} for ${type ? fullNameOf(type) : 'one class'}`;
  const message = `${fullNameOf(first)} and ${fullNameOf(second)} both override ${subject}. A program can hold only one.`;
  return {
    code: 'duplicate-identifier',
    start,
    end,
    message,
    related: shown.map((symbol) => ({ symbol, message: fullNameOf(symbol) })),
  };
}
