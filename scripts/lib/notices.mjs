import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const RULE = '='.repeat(80);

/** The licence of every package that has a file in the bundles, and of the D grammar. */
export function thirdPartyNotices(bundledFiles) {
  const folders = new Set(bundledFiles.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = new Set([...folders].map(packageNotice).sort());
  const sections = ['Graft ships with the following software.', ...notices, grammarNotice()];
  return `${sections.join(`\n\n${RULE}\n`)}\n`;
}

function packageNotice(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
  return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}`;
}

function grammarNotice() {
  const sections = readFileSync(new URL('NOTICE', import.meta.resolve('tm-grammars')), 'utf8').split(/^=+$/m);
  const section = sections.find((text) => /^Files:.*\sd\.json\b/m.test(text));
  if (!section) throw new Error('tm-grammars has no notice for its D grammar.');
  return `The D grammar (dist/d.tmLanguage.json), from code-d by way of tm-grammars\n\n${section.trim()}`;
}
