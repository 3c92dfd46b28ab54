import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCase } from '../support/case-file';
import { problemsIn, STEPS } from '../support/case-steps';
import { faultsOf, startEditor } from '../support/scratch-editor';

const folder = import.meta.dirname;
const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.case'));

for (const name of names.sort()) {
  test(name, async ({ skip }) => {
    const { files, problems, steps } = readCase(join(folder, name));
    const editor = await startEditor(files);
    const context = { editor, skip, sources: Object.keys(files).filter((file) => /\.(bmx|di?)$/i.test(file)) };
    expect(await problemsIn(context)).toEqual(problems.sort());
    for (const [step, ...words] of steps) {
      try {
        await STEPS[step](context, ...words);
      } catch (error) {
        error.message = `At: ${step} ${words.join(' ')}\n${error.message}\n${faultsOf(editor).join('\n')}`;
        throw error;
      }
    }
  });
}
