import { expect, onTestFinished } from 'vitest';
import { Editor } from './editor';
import { scratchProject } from './paths';

const ERROR = 1;

export const faultsOf = (editor) =>
  editor
    .messages('window/logMessage')
    .filter(({ type }) => type === ERROR)
    .map(({ message }) => message);

/** An editor on a folder, or on a scratch folder of files. The test fails if the server logs a fault that is not cleared. */
export async function startEditor(filesOrRoot, options = {}) {
  const root = typeof filesOrRoot === 'string' ? filesOrRoot : scratchProject(filesOrRoot);
  const editor = await Editor.start(root, options);
  onTestFinished(async () => {
    await editor.stop();
    expect(faultsOf(editor)).toEqual([]);
  });
  return editor;
}
