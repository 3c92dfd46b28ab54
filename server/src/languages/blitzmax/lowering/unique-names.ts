// Gives an extension a name of its own where, under its written name, the compiler might take another function.
import { relativePath } from '../../../text/paths';
import type { Engine } from '../semantics/engine';
import { fileKey, moduleOf } from '../semantics/full-names';
import { addTo } from '../../../text/group-by';
import { isExtension, type RoutineSymbol } from '../semantics/symbols';
import type { View } from '../semantics/view';
import type { Routine } from '../syntax/ast';
import { mayStartWithDot } from './call-edits';
import type { Findings } from './findings';
import type { MentionIndex } from './mentions';
import { shortHash } from './short-hash';
import type { Site } from './sites';
import type { SourceSet } from './source-set';

/** Extensions that one call reaches, each in another build or program, and that therefore share their name. */
interface Group {
  readonly members: RoutineSymbol[];
  needsName: boolean;
}

interface Renamed {
  readonly name: string;
  readonly members: readonly RoutineSymbol[];
}

export class UniqueNames {
  private readonly decided = new Map<string, ReadonlyMap<Routine, Renamed>>();

  constructor(
    private readonly engine: Engine,
    private readonly sources: SourceSet,
    private readonly mentions: MentionIndex,
    private readonly findings: Findings,
  ) {}

  /** Undefined for an extension that keeps its name. */
  of({ key, node }: RoutineSymbol): string | undefined {
    let names = this.decided.get(key);
    if (!names) this.decided.set(key, (names = this.decide(key)));
    return names.get(node)?.name;
  }

  /** Whether two extensions that share a unique name, as alternatives, are both visible in one place after all. */
  isAmbiguousIn(view: View, extension: RoutineSymbol): boolean {
    const group = this.decided.get(extension.key)?.get(extension.node)?.members ?? [];
    return group.some((other) => other.node !== extension.node && view.sees(other));
  }

  private decide(key: string): Map<Routine, Renamed> {
    const groups = new Map<Routine, Group>();
    const join = (extensions: readonly RoutineSymbol[], needsName: boolean): void => {
      const [first, ...others] = new Set(
        extensions.map((each) => groups.get(each.node) ?? { members: [each], needsName: false }),
      );
      for (const other of others) first.members.push(...other.members);
      first.needsName ||= needsName || others.some((other) => other.needsName);
      for (const { node } of first.members) groups.set(node, first);
    };
    for (const path of this.mentions.filesWith(key)) {
      const text = this.engine.host.read(path)?.text ?? '';
      for (const site of this.findings.in(path).sites.get(key) ?? []) {
        const extensions = site.uses.map(({ extension }) => extension);
        if (extensions.length > 0) join(extensions, wantsUniqueName(site, text));
      }
    }
    for (const extension of this.clashingAtLinkTime(key)) join([extension], true);

    const names = new Map<Routine, Renamed>();
    for (const { members, needsName } of new Set(groups.values())) {
      if (!needsName || !members.every(mayBeRenamed)) continue;
      const [name] = members.map((member) => this.nameFor(member)).sort();
      for (const { node } of members) names.set(node, { name, members });
    }
    return names;
  }

  /** The linker knows a function by its name and its file's base name, whatever the folder. */
  private clashingAtLinkTime(key: string): RoutineSymbol[] {
    const { program } = this.engine;
    const byFileKey = new Map<string, RoutineSymbol[]>();
    for (const symbol of program.globals.named(key)) {
      if (symbol.category === 'routine' && this.sources.isImported(symbol.unit.path) && !moduleOf(symbol.file)) {
        addTo(byFileKey, fileKey(symbol.unit.path), symbol);
      }
    }
    return [...byFileKey.values()]
      .filter((routines) => routines.some(({ unit }) => unit !== routines[0].unit))
      .flat()
      .filter(isExtension);
  }

  private nameFor({ name, path, node, part }: RoutineSymbol): string {
    const [root = '/'] = this.engine.host.workspaceFolders;
    const header = part.file.source.slice({ start: node.parameterList.start, end: node.headerEnd });
    return `${name}_${fileKey(path)}_${shortHash(`${relativePath(root, path)} ${header}`)}`;
  }
}

function wantsUniqueName({ form, callee, uses }: Site, text: string): boolean {
  return (
    form !== 'plain' && uses.some((use) => use.contested || (use.captured && !mayStartWithDot(text, callee.start)))
  );
}

/** Other programs know a module's public functions, and exported ones, by their names. */
function mayBeRenamed({ file, visibility, node }: RoutineSymbol): boolean {
  const isExported = node.modifiers.includes('export') || node.metadata.some(({ name }) => name.key === 'nomangle');
  return !isExported && (visibility === 'private' || moduleOf(file) === undefined);
}
