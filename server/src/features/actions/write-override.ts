// extension NodeBackup : Node { void backup() }   →   adds   extension FileBackup : NodeBackup, File { override … }
import type { ActionProvider } from './action';

export const writeOverride: ActionProvider = {
  kind: 'refactor.rewrite',
  actions({ document: { analysis, path }, offset }) {
    const rewrites = analysis.rewrites.overrideFor?.(path, offset) ?? [];
    return rewrites.map((rewrite) => ({ title: `Override for ${rewrite.subject}`, outcome: rewrite }));
  },
};
