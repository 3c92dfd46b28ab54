/** The esbuild options for one file that Node runs. */
export const NODE_BUNDLE = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  sourcemap: true,
  // The `main` of jsonc-parser is a UMD module, whose `require` calls a bundler cannot follow.
  mainFields: ['module', 'main'],
};
