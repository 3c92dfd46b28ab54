// player.Heal(5)   →   adds   Function Heal(player Extends TPlayer, value:Int)
import type { ActionProvider } from './action';

export const createExtension: ActionProvider = {
  kind: 'quickfix',
  actions({ document: { analysis, path }, offset }) {
    const rewrite = analysis.rewrites.createExtension(path, offset);
    return rewrite ? [{ title: `Create extension method '${rewrite.subject}'`, outcome: rewrite }] : [];
  },
};
