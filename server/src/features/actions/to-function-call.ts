// text.Pad(4)   →   Pad(text, 4)
import { callAction, type ActionProvider } from './action';

export const toFunctionCall: ActionProvider = {
  kind: 'refactor.rewrite',
  actions(context) {
    const { analysis, path } = context.document;
    return callAction(context, 'Convert to function call', analysis.rewrites.toFunctionCall(path, context.offset));
  },
};
