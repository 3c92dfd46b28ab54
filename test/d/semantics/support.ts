import { openProject } from '../../support/project';

/** Whether an installed compiler brings its library. Tests that need it are skipped without one. */
export const hasLibrary = openProject({ 'app.d': '' }).document('app.d').analysis.library().path !== undefined;

/** The type that Graft gives each expression, after `declarations`. */
export function typesOf(declarations, expressions) {
  const lines = expressions.map((expression, index) => `auto result${index}_ = ${expression};`);
  const project = openProject({ 'app.d': `${declarations}\nvoid main() {\n${lines.join('\n')}\n}` });
  return expressions.map((_, index) => {
    const { analysis, path, offset } = project.at('app.d', `|result${index}_`);
    return analysis.occurrenceAt(path, offset).type() ?? 'unknown';
  });
}

/** `yes`, `no` or `unknown` for each compile-time condition, read from which branches Graft leaves out. */
export function truthsOf(declarations, conditions) {
  const lines = conditions.map((condition, index) => `static if (${condition}) int yes${index}; else int no${index};`);
  const project = openProject({ 'app.d': `${declarations}\n${lines.join('\n')}` });
  const { analysis, path } = project.document('app.d');
  const inactive = analysis.inactiveSpans(path).map(({ start, end }) => project.text('app.d').slice(start, end));
  return conditions.map((_, index) =>
    inactive.includes(`int no${index};`) ? 'yes' : inactive.includes(`int yes${index};`) ? 'no' : 'unknown',
  );
}

/** Asks `question` about every key of `table`, and gives the answers in the same shape. */
export function answers(question, declarations, table) {
  const keys = Object.keys(table);
  return Object.fromEntries(question(declarations, keys).map((answer, index) => [keys[index], answer]));
}
