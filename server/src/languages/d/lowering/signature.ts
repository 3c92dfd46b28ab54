import { attributeWords, CALLABLE_FROM_SAFE, PROMISES, SAFETY } from '../semantics/extensions/attributes';
import { QUALIFIERS } from '../semantics/model/type';
import { Attribute, type FunctionDeclaration, type Parameter } from '../syntax/ast';
import type { Rewriter } from './rewriter';

/** The lowered name of `this`. */
export const RECEIVER = 'graft_this';

interface ParameterCode {
  readonly name: string | undefined;
  /** With its storage classes. */
  readonly type: string;
  readonly variadic: boolean;
  readonly defaultValue: string | undefined;
  pass(name: string): string;
}

/** How generated functions repeat a method's parameters. Only callers need the names and the default values. */
export class ParameterList {
  private readonly parameters: readonly ParameterCode[];

  constructor(
    rewriter: Rewriter,
    { parameters }: FunctionDeclaration,
    pass: (parameter: Parameter, name: string) => string,
  ) {
    this.parameters = parameters.map((parameter) => ({
      name: parameter.name?.text,
      type: rewriter.copy({ start: parameter.start, end: (parameter.type ?? parameter).end }),
      variadic: parameter.variadic,
      defaultValue: parameter.defaultValue && rewriter.copy(parameter.defaultValue),
      pass: (name) => pass(parameter, name),
    }));
  }

  declare(receiver: string, options: { names?: boolean; defaults?: boolean } = {}): string {
    const declared = this.parameters.map(({ type, variadic, defaultValue }, index) => {
      const value = options.defaults && defaultValue ? ` = ${defaultValue}` : '';
      return `${type} ${this.nameAt(index, options.names)}${value}${variadic ? '...' : ''}`;
    });
    return `(${[`${receiver} ${RECEIVER}`, ...declared].join(', ')})`;
  }

  arguments(options: { names?: boolean } = {}): string[] {
    return this.parameters.map((parameter, index) => parameter.pass(this.nameAt(index, options.names)));
  }

  private nameAt(index: number, original: boolean | undefined): string {
    return (original && this.parameters[index].name) || `graft_${index}`;
  }
}

/** The class, qualified as the method qualifies `this`. */
export function receiverType(className: string, attributes: number): string {
  return attributeWords(attributes & QUALIFIERS).reduceRight((type, word) => `${word}(${type})`, className);
}

export function receiverParameter(className: string, attributes: number): string {
  const storage = attributeWords(attributes & (Attribute.Return | Attribute.Scope));
  return [...storage, receiverType(className, attributes)].join(' ');
}

export function resultPrefix(attributes: number): string {
  return attributes & Attribute.Ref ? 'ref ' : '';
}

export function functionAttributes(attributes: number): string {
  return attributeWords(attributes & (PROMISES | SAFETY)).join(' ');
}

/** For a function that only casts and passes the call on: it is as safe as the method. */
export function forwardingAttributes(attributes: number): string {
  const safety = attributes & CALLABLE_FROM_SAFE ? Attribute.Trusted : Attribute.System;
  return functionAttributes((attributes & PROMISES) | safety);
}
