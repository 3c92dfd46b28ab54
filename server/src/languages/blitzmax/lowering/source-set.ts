import type { Project } from '../project/project';
import { isStandardModule } from '../project/modules';
import { directiveTarget } from '../project/parsed-file';
import type { Part } from '../project/unit';
import { addTo } from '../../../text/group-by';

/** Some sources with all that they import and include, in every `?` branch, short of the standard library. */
export class SourceSet {
  readonly paths: ReadonlySet<string>;
  private readonly imported = new Set<string>();
  private readonly includers = new Map<string, string[]>();

  /** `entersModule` is asked once for each import of a module, with its main file. */
  constructor(
    private readonly project: Project,
    seeds: readonly string[],
    entersModule: (name: string, path: string) => boolean = (name) => !isStandardModule(name),
  ) {
    const paths = new Set(seeds);
    for (const path of paths) {
      for (const directive of project.file(path)?.directives ?? []) {
        const target = directive.keyword === 'module' ? undefined : project.follow(path, directive)?.path;
        if (target === undefined) continue;
        if (directive.kind === 'ModuleDirective' && !entersModule(directiveTarget(directive), target)) continue;
        if (directive.keyword === 'include') addTo(this.includers, target, path);
        else this.imported.add(target);
        paths.add(target);
      }
    }
    this.paths = paths;
  }

  isImported(path: string): boolean {
    return this.imported.has(path);
  }

  /** The file in each unit that holds it. A file that two programs include has two meanings. */
  partsOf(path: string): Part[] {
    const holders = new Set([path]);
    for (const holder of holders) for (const includer of this.includers.get(holder) ?? []) holders.add(includer);
    const roots = [...holders].filter((holder) => this.imported.has(holder) || !this.includers.has(holder));
    const units = new Set(roots.map((root) => this.project.unitAt(root)));
    const parts = this.project.partsOf(path).filter(({ unit }) => units.has(unit));
    return parts.length > 0 ? parts : [this.project.partOf(path) ?? []].flat();
  }
}
