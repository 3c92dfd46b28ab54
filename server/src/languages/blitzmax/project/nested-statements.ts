import type { Statement } from '../syntax/ast';

function blocksOf(statement: Statement): readonly ({ readonly statements: readonly Statement[] } | undefined)[] {
  switch (statement.kind) {
    case 'If':
      return [...statement.branches, statement.otherwise];
    case 'Select':
      return statement.cases;
    case 'Loop':
    case 'For':
      return [statement];
    case 'Try':
      return [statement.attempt, ...statement.catches, statement.finally];
    case 'Using':
      return [statement.block];
    default:
      return [];
  }
}

/** Visits the statements in a statement's blocks, at any depth and in order. It does not enter routines or types. */
export function forEachNested(statement: Statement, visit: (nested: Statement) => void): void {
  for (const block of blocksOf(statement)) {
    for (const nested of block?.statements ?? []) {
      visit(nested);
      forEachNested(nested, visit);
    }
  }
}
