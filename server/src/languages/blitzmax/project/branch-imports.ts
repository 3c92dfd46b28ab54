import type { Project } from './project';
import type { Conditions } from './targets';
import type { Unit } from './unit';

function importersOf(project: Project, unit: Unit): Unit[] {
  return project.survey.importersOf(unit.path).flatMap((path) => project.partOf(path)?.unit ?? []);
}

/** Whether only inactive `?` branches lead to a unit, which makes all of it code for another target. */
export function isDormant(project: Project, unit: Unit): boolean {
  const { survey, targets } = project;
  const reaching = new Set([unit]);
  let switchedOff = false;
  for (const imported of reaching) {
    if (survey.isAlwaysCompiled(imported.path)) return false;
    for (const importer of importersOf(project, imported)) {
      const routes = importer.imports.filter(({ path }) => path === imported.path);
      if (routes.some(({ conditions }) => targets.active.admits(conditions))) reaching.add(importer);
      else switchedOff ||= routes.length > 0;
    }
  }
  return switchedOff;
}

/** The units that some file imports in the `?` branches where it does not import this one. */
export function alternativesOf(project: Project, unit: Unit): Unit[] {
  const { targets } = project;
  const exclusive = (a: Conditions, b: Conditions): boolean =>
    !targets.admitting(a).admits(b) && !targets.admitting(b).admits(a);
  return importersOf(project, unit).flatMap(({ imports }) => {
    const routes = imports.filter(({ path }) => path === unit.path);
    return imports.flatMap(({ path, module, conditions }) => {
      const replaces = routes.length > 0 && routes.every((route) => exclusive(route.conditions, conditions));
      return (replaces && module === undefined && path !== undefined && project.unitAt(path)) || [];
    });
  });
}
