import type { SettingValues } from './project-config';

/** The part of the editor's settings that the analysis depends on. */
export interface EditorSettings {
  /** Language ids that are switched off. */
  readonly disabled: readonly string[];
  /** By language id. graft.json wins over these. */
  readonly sections: Readonly<Record<string, SettingValues | undefined>>;
}

export const NO_EDITOR_SETTINGS: EditorSettings = { disabled: [], sections: {} };
