import { type TextDocument, workspace } from 'vscode';

export interface Language {
  readonly id: string;
  readonly name: string;
  /** The setting that says where the SDK or standard library is. */
  readonly librarySetting: string;
  /** The established extension for the language, whose answers would double Graft's. */
  readonly otherExtension: string;
}

export const LANGUAGES: readonly Language[] = [
  { id: 'blitzmax', name: 'BlitzMax', librarySetting: 'graft.blitzmax.sdk', otherExtension: 'Hezkore.blitzmax' },
  { id: 'd', name: 'D', librarySetting: 'graft.d.importPaths', otherExtension: 'webfreak.code-d' },
];

/** Others, such as the old side of a diff or lowered code, would pass for second copies of a file. */
export const SERVED_SCHEMES: readonly string[] = ['file', 'untitled'];

/** The document's language, if Graft serves the document. */
export function languageOf(document: TextDocument): Language | undefined {
  if (!SERVED_SCHEMES.includes(document.uri.scheme)) return undefined;
  const language = LANGUAGES.find(({ id }) => id === document.languageId);
  return language && workspace.getConfiguration('graft').get(`${language.id}.enable`) ? language : undefined;
}
