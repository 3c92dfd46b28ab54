// Reads the .case format that README.md describes.
import { readFileSync } from 'node:fs';
import { encode } from '../../server/src/text/encoding';

const MARKER = /[ \t]*(?:'|\/\/)! ([a-z -]+)$/;
const ENCODINGS = { bom: 'utf8-bom', latin1: 'latin1', utf16: 'utf16le' };

export function readCase(path) {
  const [sources, script = ''] = readFileSync(path, 'utf8').split(/^===\n/m);
  const files = {};
  const problems = [];
  for (const section of sources.split(/^--- /m).slice(1)) {
    const [header, ...lines] = section.split('\n');
    const [name, ...forms] = header.split(' ');
    lines.forEach((line, index) => {
      for (const code of MARKER.exec(line)?.[1].split(' ') ?? []) problems.push(`${name}:${index + 1}:${code}`);
    });
    const text = lines.map((line) => line.replace(MARKER, '')).join(forms.includes('crlf') ? '\r\n' : '\n');
    files[name] = encode(text, ENCODINGS[forms.find((form) => form in ENCODINGS)] ?? 'utf8');
  }
  const steps = script
    .split('\n')
    .filter((line) => line.trim() && !line.startsWith('#'))
    .map((line) => line.match(/"(?:[^"\\]|\\.)*"|\S+/g).map((word) => (word[0] === '"' ? JSON.parse(word) : word)));
  return { files, problems, steps };
}
