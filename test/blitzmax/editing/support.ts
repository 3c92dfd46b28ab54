import { openProject } from '../../support/project';

export const HEADER = 'SuperStrict\nFramework brl.standardio\n';

/** A project whose main.bmx is `source` after a header, with the cursor at its `|`. */
export function withCursor(source, others = {}) {
  const text = HEADER + source;
  const project = openProject({ 'main.bmx': text.replace('|', ''), ...others });
  return { ...project.document('main.bmx'), project, offset: text.indexOf('|') };
}
