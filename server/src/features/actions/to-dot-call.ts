// Pad("a" + "b", 4)   →   ("a" + "b").Pad(4)
import { callAction, type ActionProvider } from './action';

export const toDotCall: ActionProvider = {
  kind: 'refactor.rewrite',
  actions(context) {
    const { analysis, path } = context.document;
    return callAction(context, 'Convert to dot call', analysis.rewrites.toDotCall(path, context.offset));
  },
};
