// Code that a file gets after its last line, for the few calls that a plain call cannot stand for.
import type { TextEdit } from '../../../text/edits';
import { layoutOf } from '../../../text/layout';
import type { SourceFile } from '../../../text/source-file';
import type { Parameter, Routine, SyntaxTree } from '../syntax/ast';
import { conditionalAt } from '../syntax/navigation';
import { insertion } from './call-edits';
import { shortHash } from './short-hash';

/** The method of a holder that makes the call. */
export const HELD_CALL = 'Call';

/** Undefined keeps the one in force at the end of the file. */
export type HelperVisibility = 'Public' | 'Private' | undefined;

/** A call that a helper makes with arguments of exactly the declared types, so that the compiler has no choice. */
export interface Forwarded {
  readonly routine: Routine;
  /** The file that declares the routine. */
  readonly tree: SyntaxTree;
  /** How the routine is named from the top level of the calling file. */
  readonly callee: string;
  /** For each argument after the receiver, whether the call gives it. */
  readonly given: readonly boolean[];
}

interface Signature {
  /** The types as they follow a name, such as `:Int Var`. */
  readonly receiver: string;
  readonly result: string;
  /** The declarations and the names of the parameters after the receiver. */
  readonly parameters: readonly string[];
  readonly names: readonly string[];
  /** The statement that makes the call on `receiver`. */
  readonly call: string;
}

export class Helpers {
  /** The lines of each helper by its name, under the `?` line of the calls that use it. */
  private readonly byCondition = new Map<string, Map<string, readonly string[]>>();

  /** `fileKey` tells this file from others, whose helpers may be visible here. */
  constructor(
    private readonly file: SourceFile,
    private readonly tree: SyntaxTree,
    private readonly fileKey: string,
  ) {}

  /** A function that takes the receiver and the arguments, for a call whose own name would reach something else. */
  forwarder(forwarded: Forwarded, offset: number): string {
    return this.add(`${forwarded.routine.name.text}_via`, forwarded, offset, forwarderLines);
  }

  /**
   * A function that keeps the receiver in an object, whose method then takes the arguments. The compiler evaluates a
   * method's object before its arguments. A struct would not do: the compiler lifts it out of loops and conditions.
   */
  holder(forwarded: Forwarded, offset: number): string {
    const lines = forwarded.routine.parameters[0].byReference ? referenceHolderLines : holderLines;
    return this.add(`${forwarded.routine.name.text}_on`, forwarded, offset, lines);
  }

  edits(visibility: HelperVisibility): TextEdit[] {
    if (this.byCondition.size === 0) return [];
    const { text } = this.file;
    const isConditional = this.tree.conditionals.length > 0;
    const lines = [
      ...(/[\r\n]$/.test(text) ? [''] : ['', '']),
      ...(isConditional ? ['?'] : []),
      "' Written by Graft for the extension calls above.",
      ...(visibility ? [visibility] : []),
      ...[...this.byCondition].flatMap(([condition, helpers]) => {
        const code = [...helpers.values()].flat();
        return condition ? [condition, ...code, '?'] : code;
      }),
      '',
    ];
    return [insertion(text.length, lines.join(layoutOf(this.file, '\t').newline))];
  }

  private add(
    stem: string,
    forwarded: Forwarded,
    offset: number,
    linesOf: (name: string, signature: Signature) => string[],
  ): string {
    const conditional = conditionalAt(this.tree, offset);
    const condition = conditional?.condition ? this.file.slice(conditional) : '';
    const signature = signatureOf(forwarded);
    const name = `${stem}_${shortHash(JSON.stringify([this.fileKey, condition, signature]))}`;
    const helpers = this.byCondition.get(condition) ?? new Map<string, readonly string[]>();
    this.byCondition.set(condition, helpers.set(name, linesOf(name, signature)));
    return name;
  }
}

function forwarderLines(name: string, { receiver, result, parameters, call }: Signature): string[] {
  return [
    `Function ${name}${result}(${[`receiver_${receiver}`, ...parameters].join(', ')})`,
    `\t${call}`,
    'End Function',
  ];
}

function holderLines(name: string, { receiver, result, parameters, call }: Signature): string[] {
  return [
    `Function ${name}:T${name}(receiver_${receiver})`,
    `\tLocal holder:T${name} = New T${name}`,
    '\tholder.receiver_ = receiver_',
    '\tReturn holder',
    'End Function',
    `Type T${name} Final`,
    `\tField receiver_${receiver}`,
    `\tMethod ${HELD_CALL}${result}(${parameters.join(', ')})`,
    `\t\t${call}`,
    '\tEnd Method',
    'End Type',
  ];
}

/** No field can be `Var`, and no pointer leads to an object or a string, so function pointers carry the address. */
function referenceHolderLines(name: string, signature: Signature): string[] {
  const { receiver, result, parameters, names } = signature;
  return [
    `Function ${name}:T${name}(receiver_${receiver})`,
    `\tLocal hold:T${name}(receiver_${receiver}) = Byte Ptr(${name}_hold)`,
    '\tReturn hold(receiver_)',
    'End Function',
    `Function ${name}_hold:T${name}(address:Byte Ptr)`,
    `\tLocal holder:T${name} = New T${name}`,
    '\tholder.address = address',
    '\tReturn holder',
    'End Function',
    ...forwarderLines(`${name}_call`, signature),
    `Type T${name} Final`,
    '\tField address:Byte Ptr',
    "\tField scanned:Object ' With an object in it, the garbage collector sees the address too.",
    `\tMethod ${HELD_CALL}${result}(${parameters.join(', ')})`,
    `\t\tLocal forward${result}(${['address:Byte Ptr', ...parameters].join(', ')}) = Byte Ptr(${name}_call)`,
    `\t\t${result ? 'Return ' : ''}forward(${['address', ...names].join(', ')})`,
    '\tEnd Method',
    'End Type',
  ];
}

/** Equal for two routines whose calls one helper can make. */
export function headerShape(tree: SyntaxTree, routine: Routine): string {
  const given = routine.parameters.slice(1).map(() => true);
  return JSON.stringify(signatureOf({ routine, tree, callee: '', given })).toLowerCase();
}

function signatureOf({ routine, tree, callee, given }: Forwarded): Signature {
  const [receiver, ...others] = routine.parameters;
  const slots = given.map((isGiven, index) => (isGiven ? `argument_${index + 1}` : ''));
  const declared = (name: string, index: number): string[] =>
    name ? [`${others[index].staticArray ? 'StaticArray ' : ''}${name}${parameterType(tree, others[index])}`] : [];
  // Outside SuperStrict, a function with no type returns an Int.
  const result = routine.returnType || tree.mode !== 'superstrict' ? typeSuffix(tree, routine.returnType) : '';
  return {
    receiver: parameterType(tree, { ...receiver, type: receiver.type ?? routine.trailingExtends?.type }),
    result,
    parameters: slots.flatMap(declared),
    names: slots.filter(Boolean),
    call: `${result ? 'Return ' : ''}${callee}(${['receiver_', ...slots].join(', ')})`,
  };
}

function parameterType(tree: SyntaxTree, { type, byReference }: Parameter): string {
  return typeSuffix(tree, type) + (byReference ? ' Var' : '');
}

/** A type as it follows a name, on one line. */
function typeSuffix({ text }: SyntaxTree, type: Parameter['type']): string {
  if (!type) return ':Int';
  const written = text.slice(type.start, type.end).replace(/(\.\.)?[ \t]*('.*)?[\r\n]\s*/g, ' ');
  if (/^(\[|ptr\b)/i.test(written)) return `:Int ${written}`;
  return /^\w/.test(written) ? `:${written}` : written;
}
