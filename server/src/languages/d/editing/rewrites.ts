import type { Rewrites } from '../../../core/rewrites';
import type { DModule } from '../semantics/model/module';
import type { Program } from '../semantics/model/program';
import { toDotCall, toFunctionCall } from './convert-calls';
import { createExtension } from './create-extension';
import { implementMissing } from './implement-missing';
import { overridesToWrite } from './write-override';

export function createRewrites(program: Program): Rewrites {
  const inModule =
    <T>(rewrite: (module: DModule, offset: number) => T) =>
    (path: string, offset: number): T | undefined => {
      const module = program.module(path);
      return module && rewrite(module, offset);
    };
  return {
    toDotCall: inModule(toDotCall),
    toFunctionCall: inModule(toFunctionCall),
    createExtension: inModule(createExtension),
    implementMissing: inModule(implementMissing),
    overrideFor: (path, offset) => inModule(overridesToWrite)(path, offset) ?? [],
  };
}
