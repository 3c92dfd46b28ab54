// The D code of one method. A version of `int size(int unit)` for the class `File` becomes, in outline:
//
//   struct graft_size_0 {
//     int graft_own(File graft_this, int unit) { with (graft_this) { THE METHOD, AS A NESTED FUNCTION; call it } }
//     a C constructor that adds graft_own to the table of the first version
//   }
//   int size(File graft_this, int unit) { look the object's version up in that table; call it }
//
// `with` leaves it to the compiler to find the class's members, and the nested function lets parameters hide them.
import { Attribute, type FunctionDeclaration } from '../syntax/ast';
import { stringLiteral } from './rewriter';
import {
  forwardingAttributes,
  functionAttributes,
  type ParameterList,
  RECEIVER,
  receiverParameter,
  receiverType,
  resultPrefix,
} from './signature';

/** The lowered name of the class that an extension or an override is for. */
export const CLASS = 'graft_Class';

/** The first version of a method, which owns its table. */
export interface RootCode {
  /** The struct of its extension. */
  readonly extension: string;
  readonly holder: string;
  readonly attributes: number;
}

export interface MethodCode {
  readonly node: FunctionDeclaration;
  readonly fullName: string;
  /** With those that it inherits. */
  readonly attributes: number;
  /** Undefined when it is inferred. */
  readonly result: string | undefined;
  readonly parameters: ParameterList;
  /** The name of the struct that holds this version. */
  readonly holder: string;
  readonly root: RootCode;
}

const holderOf = (root: RootCode): string => `${root.extension}.${root.holder}`;
const rootResult = (root: RootCode): string => `${resultPrefix(root.attributes)}${holderOf(root)}.graft_Result!()`;
const ownResult = ({ attributes, result }: MethodCode): string => resultPrefix(attributes) + (result ?? 'auto');

/** What replaces a method up to its first parameter. */
export function bodyOpening(method: MethodCode): string {
  const { attributes, parameters, holder, node } = method;
  const receiver = receiverParameter(CLASS, attributes);
  const own = `graft_own${parameters.declare(receiver, { defaults: true })} ${functionAttributes(attributes)}`;
  const nested = `graft_body(${receiver} ${RECEIVER}${node.parameters.length > 0 ? ', ' : ''}`;
  return `struct ${holder} { static ${ownResult(method)} ${own} { with (${RECEIVER}) { ${ownResult(method)} ${nested}`;
}

/** What follows a method's body, to the end of its holder. */
export function bodyClosing(method: MethodCode, isRoot: boolean): string {
  const { attributes, parameters, root, result } = method;
  const receiver = receiverParameter(CLASS, attributes);
  // These are templates so that the compiler looks at them late, which modules that import each other need.
  const table = `__gshared graft_Table graft_table; alias graft_Result() = ${result ?? 'graft_Table.ResultOf!graft_own'};`;
  const type = `${rootResult(root)} function${parameters.declare(receiver)} ${forwardingAttributes(attributes)}`;
  return [
    `return graft_body(${[RECEIVER, ...parameters.arguments()].join(', ')}); } }`,
    ...(isRoot ? [table] : []),
    `alias graft_Function() = ${type};`,
    registration(method, (self, rest) => `graft_own(${[self, ...rest].join(', ')})`),
    '}',
  ].join(' ');
}

/** Adds a version to its table. Assigning it to the table's type makes the compiler check the signature. */
export function registration(method: MethodCode, call: (self: string, rest: readonly string[]) => string): string {
  const { attributes, parameters, root, fullName } = method;
  const declared = parameters.declare(receiverParameter(`${root.extension}.${CLASS}`, root.attributes));
  const self = `(*cast(${receiverType(CLASS, attributes)}*) &${RECEIVER})`;
  return [
    'pragma(crt_constructor) extern (C) static void graft_link() @system {',
    `static ${rootResult(root)} graft_run${declared} ${forwardingAttributes(root.attributes)}`,
    `{ return ${call(self, parameters.arguments())}; }`,
    `${holderOf(root)}.graft_Function!() graft_code = &graft_run;`,
    `${holderOf(root)}.graft_table.add(${CLASS}.classinfo, graft_code, ${stringLiteral(fullName)}); }`,
  ].join(' ');
}

/** The function that callers reach. `narrows` is for an override that returns a subclass of what the root returns. */
export function entry(method: MethodCode, name: string, narrows: boolean): string {
  const { attributes, parameters, root, holder, result } = method;
  const declared = parameters.declare(receiverParameter(CLASS, attributes), { names: true, defaults: true });
  const found = `graft_Table.find!(${holderOf(root)}.graft_table)(*cast(size_t**) &${RECEIVER})`;
  const passed = [RECEIVER, ...parameters.arguments({ names: true })].join(', ');
  const call = `(cast(${holder}.graft_Function!()) ${found})(${passed})`;
  return [
    'pragma(inline, graft_Table.inlines)',
    `static ${ownResult(method)} ${name}${declared} ${forwardingAttributes(attributes)}`,
    ...(attributes & Attribute.Property ? ['@property'] : []),
    `{ return ${narrows && result ? `cast(${result}) ` : ''}${call}; }`,
  ].join(' ');
}
