import type { Project } from '../project/project';
import type { Branch, Import, Node } from '../syntax/ast';
import type { SyntaxTree } from '../syntax/syntax-tree';
import { childrenOf, walk } from '../syntax/walk';

/** Whether one build compiles a branch of a file; undefined where only the compiler can tell. */
export type BranchTest = (branch: Branch, path: string) => boolean | undefined;

/** Follows imports, those inside bodies too. */
export class ImportedFiles {
  constructor(
    private readonly project: Project,
    private readonly treeOf: (path: string) => SyntaxTree | undefined,
  ) {}

  /** `main` and the wanted files that it imports, directly or not. Without a test, in any build. */
  reachedFrom(main: string, isWanted: (path: string) => boolean, test?: BranchTest): string[] {
    const reached = new Set([main]);
    for (const path of reached) {
      const tree = this.treeOf(path);
      for (const { module } of tree ? importsIn(tree, test) : []) {
        const imported = this.project.findModule(module.text, path);
        if (imported && isWanted(imported)) reached.add(imported);
      }
    }
    return [...reached];
  }

  /** Whether a file has `version = name;`, under whatever condition. */
  setsVersion(path: string, name: string): boolean {
    const root = this.treeOf(path)?.root;
    let found = false;
    if (root) {
      walk(root, (node) => {
        found ||= node.kind === 'VersionSpecification' && node.name.text === name;
        return node.kind !== 'Body';
      });
    }
    return found;
  }
}

export function importsIn(tree: SyntaxTree, test?: BranchTest): Import[] {
  const found: Import[] = [];
  const pending: Node[] = [tree.root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'Import') found.push(node);
    else if (node.kind === 'Body') {
      if (tree.file.slice(node).includes('import')) pending.push(tree.block(node));
    } else if (test && node.kind === 'Conditional') pending.push(...compiled(node.branches, tree.file.path, test));
    else if (!test || node.kind !== 'Unittest') for (const child of childrenOf(node)) pending.push(child);
  }
  return found.reverse();
}

function compiled(branches: readonly Branch[], path: string, test: BranchTest): Branch[] {
  const possible: Branch[] = [];
  for (const branch of branches) {
    const holds = test(branch, path);
    if (holds !== false) possible.push(branch);
    if (holds) break;
  }
  return possible;
}
