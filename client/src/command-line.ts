export type Action = 'build' | 'run';

/** What the `graft.build` settings hold, and a task may override. */
export interface BuildOptions {
  readonly main: string;
  readonly mode?: 'debug' | 'release';
  readonly application?: 'console' | 'gui';
  readonly compiler?: string;
  readonly flags?: readonly string[];
  readonly programArguments?: readonly string[];
}

/** The arguments of `graft build` or `graft run`. `settings` makes it resolve names as the editor does. */
export function commandLine(action: Action, options: BuildOptions, settings: unknown): string[] {
  const { main, mode, application, compiler, flags = [], programArguments = [] } = options;
  return [
    action,
    main,
    ...(mode ? [`--${mode}`] : []),
    ...(application ? [`--${application}`] : []),
    ...(compiler ? [`--compiler=${compiler}`] : []),
    ...flags.map((flag) => `--flag=${flag}`),
    `--settings=${JSON.stringify(settings)}`,
    ...(action === 'run' && programArguments.length > 0 ? ['--', ...programArguments] : []),
  ];
}
