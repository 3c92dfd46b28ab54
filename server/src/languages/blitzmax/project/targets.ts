import type { Machine } from '../../../core/host';
import type { Conditional, Expression } from '../syntax/ast';
import { walk } from '../syntax/children';

/** The `?` lines that govern a piece of code: its own, and those around the Includes that lead to it. */
export type Conditions = readonly Conditional[];

export const UNCONDITIONAL: Conditions = [];

/** Each platform, with every name that it defines. */
const PLATFORMS: Readonly<Record<string, readonly string[]>> = {
  win32: ['win32'],
  linux: ['linux'],
  osx: ['macos', 'osx'],
  ios: ['macos', 'ios'],
  android: ['linux', 'android'],
  raspberrypi: ['linux', 'raspberrypi'],
  haiku: ['haiku'],
  emscripten: ['emscripten'],
  nx: ['nx'],
};
const WIDE_PROCESSORS = ['x64', 'arm64', 'arm64v8a', 'riscv64'];
const PROCESSORS = [...WIDE_PROCESSORS, 'x86', 'arm', 'armv7', 'armeabi', 'armeabiv7a', 'riscv32', 'ppc', 'js'];
const OPENGL_ES_PLATFORMS = ['android', 'raspberrypi', 'emscripten', 'ios'];
const NODE_PLATFORMS: Readonly<Record<string, string>> = { darwin: 'osx', sunos: 'linux' };
const NODE_PROCESSORS: Readonly<Record<string, string>> = { ia32: 'x86' };
/** What bmk defines when it is given no option. */
const USUAL_OPTIONS = ['bmxng', 'threaded', 'debug', 'console'];
/** Every combination of the options in a condition is tried, so their number is bounded. */
const MOST_OPTIONS_VARIED = 8;

function namesDefinedBy(platform: string, processor: string): string[] {
  const wide = WIDE_PROCESSORS.includes(processor);
  const processors = /^arm(eabi|64v8a)/.test(processor) ? [processor, 'arm'] : [processor];
  const longSize = wide && platform !== 'win32' ? 8 : 4;
  return [
    ...PLATFORMS[platform].flatMap((name) => [name, ...processors.map((suffix) => name + suffix)]),
    ...processors,
    wide ? 'ptr64' : 'ptr32',
    processor === 'ppc' ? 'bigendian' : 'littleendian',
    `longint${longSize}`,
    `ulongint${longSize}`,
    ...(platform === 'win32' && wide ? ['win64'] : []),
    ...(OPENGL_ES_PLATFORMS.includes(platform) ? ['opengles'] : []),
  ];
}

const MACHINE_NAMES = new Set(
  Object.keys(PLATFORMS).flatMap((platform) => PROCESSORS.flatMap((processor) => namesDefinedBy(platform, processor))),
);

/** What a `?` line can test without any setting. */
export const CONDITION_NAMES: readonly string[] = [...USUAL_OPTIONS, ...MACHINE_NAMES];

function evaluate(expression: Expression, defined: ReadonlySet<string>): boolean {
  const operations = [];
  let first = expression;
  for (; first.kind === 'Binary'; first = first.left) operations.push(first);
  let value = false;
  if (first.kind === 'Identifier') value = defined.has(first.name.key);
  else if (first.kind === 'Parenthesized') value = evaluate(first.operand, defined);
  else if (first.kind === 'Unary') value = (first.operator === 'not') !== evaluate(first.operand, defined);
  else if (first.kind === 'Literal') value = defined.has(literalName(first));
  for (const { operator, right } of operations.reverse()) {
    const other = evaluate(right, defined);
    if (operator === 'and' || operator === '&') value &&= other;
    else if (operator === 'or' || operator === '|') value ||= other;
    else value = (operator === '=') === (value === other);
  }
  return value;
}

/** `True` and `False` differ in length, which is all that a literal's node tells. */
function literalName(literal: Expression & { kind: 'Literal' }): string {
  return literal.literal === 'boolean' && literal.end - literal.start === 'true'.length ? 'true' : 'false';
}

/** One build: a platform, a processor and options. It decides which `?` branches count. */
export class Target {
  private readonly verdicts = new WeakMap<Conditional, boolean>();

  constructor(private readonly defined: ReadonlySet<string>) {}

  admits(conditions: Conditions): boolean {
    for (const conditional of conditions) {
      let verdict = this.verdicts.get(conditional);
      if (verdict === undefined) this.verdicts.set(conditional, (verdict = holds(conditional, this.defined)));
      if (!verdict) return false;
    }
    return true;
  }
}

/** Admits all branches at once, as no real build does. */
export const EVERY_BRANCH = new (class extends Target {
  override admits(): boolean {
    return true;
  }
})(new Set());

function holds({ condition }: Conditional, defined: ReadonlySet<string>): boolean {
  return !condition || evaluate(condition, defined);
}

/** The build that is checked, and for every inactive branch the nearest build in which it is active. */
export class Targets {
  readonly active: Target;
  private readonly platform: string;
  private readonly processor: string;
  private readonly options: ReadonlySet<string>;
  private readonly interned = new Map<string, Target>();
  private readonly nearest = new WeakMap<Conditions, Target>();

  /** A define is `name`, `name=1` or `name=0`. One that names a platform or a processor replaces the machine's. */
  constructor(machine: Machine, defines: readonly string[]) {
    const platform = NODE_PLATFORMS[machine.platform] ?? machine.platform;
    this.platform = Object.hasOwn(PLATFORMS, platform) ? platform : 'linux';
    this.processor = NODE_PROCESSORS[machine.architecture] ?? machine.architecture;
    const options = new Set(['true', ...USUAL_OPTIONS]);
    for (const define of defines) {
      const [written, value] = define.toLowerCase().split('=');
      const name = written.trim() === 'macos' ? 'osx' : written.trim();
      if (/^\s*(0|false)\s*$/.test(value ?? '')) options.delete(name);
      else if (Object.hasOwn(PLATFORMS, name)) this.platform = name;
      else if (PROCESSORS.includes(name)) this.processor = name;
      else options.add(name);
    }
    this.options = options;
    this.active = this.intern(new Set([...namesDefinedBy(this.platform, this.processor), ...options]));
  }

  /** The active target if it admits the conditions, or if no target does. */
  admitting(conditions: Conditions): Target {
    if (this.active.admits(conditions)) return this.active;
    let target = this.nearest.get(conditions);
    if (!target) this.nearest.set(conditions, (target = this.search(conditions)));
    return target;
  }

  private search(conditions: Conditions): Target {
    const varied = optionsIn(conditions).slice(0, MOST_OPTIONS_VARIED);
    for (const platform of new Set([this.platform, ...Object.keys(PLATFORMS)])) {
      for (const processor of new Set([this.processor, ...PROCESSORS])) {
        const usual = [...namesDefinedBy(platform, processor), ...this.options];
        for (let flips = 0; flips < 1 << varied.length; flips++) {
          const defined = new Set(usual);
          varied.forEach((name, bit) => flips & (1 << bit) && (defined.delete(name) || defined.add(name)));
          if (conditions.every((conditional) => holds(conditional, defined))) return this.intern(defined);
        }
      }
    }
    return this.active;
  }

  private intern(defined: ReadonlySet<string>): Target {
    const key = [...defined].sort().join();
    let target = this.interned.get(key);
    if (!target) this.interned.set(key, (target = new Target(defined)));
    return target;
  }
}

function optionsIn(conditions: Conditions): string[] {
  const names = new Set<string>();
  for (const { condition } of conditions) {
    if (!condition) continue;
    walk(condition, (node) => {
      if (node.kind === 'Identifier' && !MACHINE_NAMES.has(node.name.key)) names.add(node.name.key);
      return true;
    });
  }
  return [...names];
}
