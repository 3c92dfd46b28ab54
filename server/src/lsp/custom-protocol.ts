// What Graft adds to LSP. The VS Code client imports this file, so it holds names and types only.
import type { Location } from 'vscode-languageserver';

export const METHODS = {
  /** Request: `DocumentParams` → `LanguageStatus | null`. */
  status: 'graft/status',
  /** Request: no parameters → `ExtendedType[]`. */
  extensions: 'graft/extensions',
  /** Request: `DocumentParams` → `LoweredText`. Fails, naming the place, when the file cannot be lowered. */
  loweredText: 'graft/loweredText',
  /** Notification from the server: the answers to the requests above may have changed. */
  changed: 'graft/changed',
} as const;

/** The client command behind a code lens. Its arguments: a URI, a position, and the locations to show. */
export const SHOW_LOCATIONS = 'graft.showLocations';

export interface InitializationOptions {
  /** The client handles `graft/changed` and `graft.showLocations`, and shows a status's notice itself. */
  readonly graftClient?: boolean;
  /** The `graft` section of the settings, for the time before the server can ask for them. */
  readonly settings?: unknown;
}

export interface DocumentParams {
  readonly uri: string;
}

export interface LanguageStatus {
  readonly language: string;
  readonly summary: string;
  /** The SDK or standard library; absent when none was found. */
  readonly path?: string;
  readonly notice?: string;
}

export interface ExtendedType {
  readonly name: string;
  readonly language: string;
  readonly location?: Location;
  readonly modules: readonly { readonly name: string; readonly extensions: readonly ExtensionNode[] }[];
}

export interface ExtensionNode {
  readonly name: string;
  readonly fullName: string;
  readonly signature: string;
  readonly receiver: string;
  readonly location: Location;
  /** The full names of what it clashes with. */
  readonly clashes: readonly string[];
  readonly overrides: readonly ExtensionNode[];
}

export interface LoweredText {
  readonly text: string;
}
