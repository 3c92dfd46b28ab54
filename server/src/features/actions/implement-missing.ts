// Type TCircle Implements IShape   →   gains   Method Area:Int()
import type { ActionProvider } from './action';

export const implementMissing: ActionProvider = {
  kind: 'quickfix',
  actions({ document: { analysis, path }, offset }) {
    const rewrite = analysis.rewrites.implementMissing(path, offset);
    return rewrite ? [{ title: `Implement missing methods: ${rewrite.subject}`, outcome: rewrite }] : [];
  },
};
