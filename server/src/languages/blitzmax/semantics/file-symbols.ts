import { forEachNested } from '../project/nested-statements';
import type { Conditions } from '../project/targets';
import type { Part } from '../project/unit';
import type { Node, Statement } from '../syntax/ast';
import type { Program } from './program';
import { declare, outlivesBlock, type BlitzSymbol } from './symbols';
import type { View } from './view';

/** What one file declares at its own level, as a part of one unit. */
export class FileSymbols {
  readonly symbols: readonly BlitzSymbol[];
  private byNode: Map<Node, BlitzSymbol> | undefined;

  constructor(
    readonly program: Program,
    readonly part: Part,
  ) {
    const statements: Statement[] = [];
    for (const statement of part.file.tree.statements) {
      statements.push(statement);
      forEachNested(statement, (nested) => outlivesBlock(nested) && statements.push(nested));
    }
    this.symbols = declare(statements, this, undefined);
  }

  symbolOf(node: Node): BlitzSymbol | undefined {
    this.byNode ??= new Map(this.symbols.map((symbol) => [symbol.node, symbol]));
    return this.byNode.get(node);
  }

  /** What code under these conditions sees. */
  viewUnder(conditions: Conditions): View {
    return this.program.view(this.part.unit, this.program.project.targets.admitting(conditions));
  }
}
