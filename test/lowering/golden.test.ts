import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loweredText } from '../../server/src/features/lowering/lowered-text';
import { readCase } from '../support/case-file';
import { CHECKOUT } from '../support/paths';
import { openProject } from '../support/project';

const CASES = join(CHECKOUT, 'test/cases/blitzmax-run');
// That case needs its quick fix first.
const names = readdirSync(CASES).filter((name) => name !== 'chosen-candidate.case');

function lowerAll(sources) {
  const project = openProject(sources);
  const lowered = Object.keys(sources).map((name) => {
    const { text, blockers } = loweredText(project.document(name));
    expect(blockers, name).toBeUndefined();
    return [name, text];
  });
  return Object.fromEntries(lowered);
}

/** The programs that the real compiler runs, checked here without one. */
describe.each(names)('%s', (name) => {
  const { files } = readCase(join(CASES, name));
  const sources = Object.fromEntries(Object.entries(files).map(([file, bytes]) => [file, bytes.toString()]));

  it('lowers to its golden output', async () => {
    const listing = Object.entries(lowerAll(sources)).map(([file, text]) => `--- ${file}\n${text}`);
    await expect(listing.join('')).toMatchFileSnapshot(`golden/${name.replace('.case', '.txt')}`);
  });

  it('is then plain BlitzMax, with no error', () => {
    const lowered = Object.entries(lowerAll(sources));
    // Without the marks, any dot call that is left is an unknown member.
    const plain = Object.fromEntries(lowered.map(([file, text]) => [file, text.replaceAll(' {extension}', '')]));
    const project = openProject(plain);
    expect(project.problems()).toEqual([]);
    for (const [file, text] of Object.entries(plain)) {
      expect(text).not.toContain('.(');
      expect(project.document(file).analysis.extensionsIn(project.path(file))).toEqual([]);
    }
  });

  it('keeps every line at its number', () => {
    for (const [file, text] of Object.entries(lowerAll(sources))) {
      const [before, after] = [sources[file], text].map((each) => each.split('\n'));
      const literalsOf = (line) => line.match(/"[^"]*"|^\s*(End|Function|Type|\?)/g);
      expect(after.slice(0, before.length).map(literalsOf)).toEqual(before.map(literalsOf));
    }
  });
});
