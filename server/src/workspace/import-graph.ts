/** Which files depend on which, as far as checked files reach. It decides whose diagnostics an edit outdates. */
export class ImportGraph {
  private readonly dependencies = new Map<string, readonly string[]>();
  private readonly dependents = new Map<string, Set<string>>();

  /** Records what a file depends on now, and then whatever it reaches that is not recorded yet. */
  record(path: string, dependenciesOf: (path: string) => readonly string[]): void {
    const pending = new Set([path]);
    for (const file of pending) {
      for (const old of this.dependencies.get(file) ?? []) this.dependents.get(old)?.delete(file);
      const targets = dependenciesOf(file);
      this.dependencies.set(file, targets);
      for (const target of targets) {
        this.dependents.set(target, (this.dependents.get(target) ?? new Set<string>()).add(file));
        if (!this.dependencies.has(target)) pending.add(target);
      }
    }
  }

  /** Returns the file and all that depend on it, directly or not, and forgets what they depend on. */
  takeDependents(path: string): Set<string> {
    const reached = new Set([path]);
    for (const file of reached) {
      for (const dependent of this.dependents.get(file) ?? []) reached.add(dependent);
      this.dependents.delete(file);
      this.dependencies.delete(file);
    }
    return reached;
  }

  clear(): void {
    this.dependencies.clear();
    this.dependents.clear();
  }
}
