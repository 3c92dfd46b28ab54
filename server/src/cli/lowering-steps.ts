// What `lower`, `build` and `run` share.
import { counted } from '../core/diagnostics';
import type { Mirror } from '../features/lowering/mirror';
import { writeMirror, type WriteReport } from '../features/lowering/write-mirror';
import { OUTPUT_DISK } from '../system/output-disk';
import { withoutInterruption } from '../system/processes';
import type { SettingValues } from '../workspace/project-config';
import type { Workspace } from '../workspace/workspace';
import { UsageError } from './command';
import { formatDiagnostic } from './report';
import { absolutePath, displayPath } from './targets';

export const SETTINGS_OPTIONS = { sdk: { type: 'string' }, settings: { type: 'string' } } as const;

export const SETTINGS_HELP = [
  '--sdk DIR           The BlitzMax SDK, where graft.json names none',
  "--settings JSON     An editor's settings, by language, as in graft.json",
];

export function applySettings(workspace: Workspace, { sdk, settings }: { sdk?: string; settings?: string }): void {
  const sections = parseSettings(workspace, settings ?? '{}');
  if (sdk !== undefined) sections.blitzmax = { ...sections.blitzmax, sdk: absolutePath(sdk) };
  if (sdk !== undefined || settings !== undefined) workspace.configure({ disabled: [], sections });
}

function parseSettings({ languages }: Workspace, json: string): Record<string, SettingValues> {
  let given: Record<string, Record<string, unknown> | undefined> | null;
  try {
    given = JSON.parse(json);
  } catch (error) {
    throw new UsageError(`--settings takes JSON: ${(error as Error).message}.`, { cause: error });
  }
  const isText = (value: unknown): boolean => [value].flat().every((item) => typeof item === 'string');
  const sectionOf = (id: string): SettingValues =>
    Object.fromEntries(Object.entries(given?.[id] ?? {}).filter(([, value]) => isText(value))) as SettingValues;
  return Object.fromEntries(languages.map(({ id }) => [id, sectionOf(id)]));
}

/** Prints why a mirror cannot be written, and tells whether there was any reason. */
export function reportBlockers(workspace: Workspace, { blockers }: Mirror): boolean {
  for (const { path, diagnostic } of blockers) {
    // With the whole path, as compiler messages have it, so that an editor finds the file from any folder.
    console.error(path + formatDiagnostic(workspace, path, diagnostic).slice(displayPath(path).length));
  }
  if (blockers.length > 0) console.error(`graft: ${counted(blockers.length, 'error')}. Nothing was written.`);
  return blockers.length > 0;
}

export function write(mirror: Mirror, folder: string): Promise<WriteReport> {
  return withoutInterruption(() => writeMirror(OUTPUT_DISK, folder, mirror.files));
}
