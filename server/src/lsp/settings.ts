import type { Language } from '../core/language';
import type { EditorSettings } from '../workspace/editor-settings';
import type { SettingValues } from '../workspace/project-config';

export const SECTION = 'graft';

export interface Settings extends EditorSettings {
  readonly checksWholeWorkspace: boolean;
  readonly extensionModuleHints: boolean;
  readonly parameterNameHints: boolean;
  readonly codeLens: boolean;
  readonly dimInactiveBranches: boolean;
}

/** The settings of other extensions that stand in for ours. */
export function fallbackSections(languages: readonly Language[]): string[] {
  return languages.flatMap(({ settings }) => Object.values(settings).flatMap(({ fallback }) => fallback ?? []));
}

/** Reads the `graft` section. Whatever is missing, or of the wrong type, takes its default. */
export function readSettings(
  section: unknown,
  languages: readonly Language[],
  fallbacks: ReadonlyMap<string, unknown> = new Map(),
): Settings {
  const at = (path: string): unknown =>
    path.split('.').reduce((value, key) => (value as Record<string, unknown> | null | undefined)?.[key], section);
  const valuesOf = ({ id, settings }: Language): SettingValues =>
    Object.fromEntries(
      Object.entries(settings).map(([name, { fallback }]) => {
        const value = at(`${id}.${name}`) || (fallback && fallbacks.get(fallback));
        return [name, [value].flat().filter((item): item is string => typeof item === 'string' && item !== '')];
      }),
    );
  return {
    disabled: languages.map(({ id }) => id).filter((id) => at(`${id}.enable`) === false),
    sections: Object.fromEntries(languages.map((language) => [language.id, valuesOf(language)])),
    checksWholeWorkspace: at('diagnostics.scope') !== 'openFiles',
    extensionModuleHints: at('inlayHints.extensionModules') === true,
    parameterNameHints: at('inlayHints.parameterNames') !== false,
    codeLens: at('codeLens.enable') !== false,
    dimInactiveBranches: at('dimInactiveBranches') !== false,
  };
}
