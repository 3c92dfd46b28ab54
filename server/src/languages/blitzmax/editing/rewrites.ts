import type { Rewrites } from '../../../core/rewrites';
import type { Engine } from '../semantics/engine';
import { toDotCall, toFunctionCall } from './convert-calls';
import { toExtension, toPlainFunction } from './convert-declarations';
import { createExtension } from './create-extension';
import { implementMissing } from './implement-missing';

export function createRewrites(engine: Engine): Rewrites {
  return {
    toDotCall: (path, offset) => toDotCall(engine, path, offset),
    toFunctionCall: (path, offset) => toFunctionCall(engine, path, offset),
    toExtension: (path, offset) => toExtension(engine, path, offset),
    toPlainFunction: (path, offset) => toPlainFunction(engine, path, offset),
    createExtension: (path, offset) => createExtension(engine, path, offset),
    implementMissing: (path, offset) => implementMissing(engine, path, offset),
  };
}
