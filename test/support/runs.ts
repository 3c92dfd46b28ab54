const FACTOR = Number(process.env.GRAFT_TEST_RUNS ?? 1);

/** Options for a seeded property test. GRAFT_TEST_RUNS multiplies the runs, and GRAFT_TEST_SEED picks other inputs. */
export const seeded = (runs) => ({ seed: Number(process.env.GRAFT_TEST_SEED ?? 1), numRuns: Math.ceil(runs * FACTOR) });
