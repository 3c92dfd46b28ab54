/** How deep evaluation may recurse, through templates, aliases and inferred types. The stack sets it. */
const MAX_EVALUATION_DEPTH = 260;

/** How many templates one expression may instantiate. A long pipeline over the standard library needs some hundreds. */
const MAX_INSTANCES_PER_EXPRESSION = 20_000;

/** Bounds the work of evaluation. Past a limit the answer is "unknown". */
export class Budget {
  depth = 0;
  /** How often a limit was hit. Results cached since then may know less than they could. */
  overruns = 0;
  /**
   * How often a lookup met a condition or a mixin that was still being evaluated, and passed over it as the compiler
   * does. Such a lookup is not cached.
   */
  interruptions = 0;
  private instances = 0;

  /** False when evaluation must not go deeper. Otherwise `leave` must follow. */
  enter(): boolean {
    if (this.depth >= MAX_EVALUATION_DEPTH) return this.overrun();
    this.depth++;
    return true;
  }

  leave(): void {
    if (--this.depth === 0) this.instances = 0;
  }

  /** Starts afresh for the next link of a chain, which may be of any length. */
  nextLink(): void {
    if (this.depth === 1) this.instances = 0;
  }

  spendInstance(): boolean {
    return this.depth === 0 || ++this.instances <= MAX_INSTANCES_PER_EXPRESSION || this.overrun();
  }

  private overrun(): false {
    this.overruns++;
    return false;
  }
}
