// Each limit lies far above real code, and keeps a generated or damaged file from stalling the server.

/** The largest file that is read, in bytes. Checking a file takes some 40 times its size in memory. */
export const MAX_FILE_BYTES = 16 * 1024 * 1024;

/**
 * How deep brackets, blocks and types may nest. Parsing and checking recurse once for each level, so the stack sets it.
 * A chain such as `a + b + c` or `a.f().g()` is not nesting, and may be of any length.
 */
export const MAX_NESTING = 200;
