import type { Fix } from '../../../../core/diagnostics';
import { spellingFixes } from '../../../../core/spelling';
import { isInside } from '../../../../text/paths';
import type * as ast from '../../syntax/ast';
import type { CallCandidate } from '../candidates';
import type { DotCall } from '../dot-calls';
import { findExtensions, receiverFit, unimportedExtensions, visibleExtensions } from '../extensions';
import { fullName } from '../full-names';
import { importFixes } from '../import-guard';
import type { Place } from '../lookup';
import { allMembers, isAccessible } from '../members';
import { isStatic } from '../plain-calls';
import { signatureOf } from '../symbol-types';
import { typeText } from '../types';

/** Makes an extension of a plain function in the workspace that already takes the receiver first. */
function convertingFixes({ receiver, key }: DotCall, { view }: Place): Fix[] {
  return view.named(key).flatMap((symbol) => {
    const first = symbol.category === 'routine' && symbol.node.body ? symbol.node.parameters.at(0) : undefined;
    if (symbol.category !== 'routine' || symbol.isExtension || !first?.type || first.defaultValue) return [];
    const { path } = symbol;
    const colon = { start: first.name.end, end: first.type.start };
    const isOwn = view.program.host.workspaceFolders.some((folder) => isInside(folder, path));
    if (!isOwn || symbol.part.file.source.slice(colon).trim() !== ':') return [];
    if (receiverFit(receiver, signatureOf(symbol).parameters[0]) !== 'yes') return [];
    return [
      {
        title: `Make ${fullName(symbol, view)} an extension method`,
        edits: [{ path, ...colon, newText: ' Extends ' }],
      },
    ];
  });
}

export function missingMemberFixes(name: ast.Name, call: DotCall, place: Place): Fix[] {
  const { receiver, key } = call;
  const { view, file } = place;
  const extensible = receiver.kind !== 'static';
  const unimported = extensible ? unimportedExtensions(receiver, view, (other) => other.toLowerCase() === key) : [];
  const known = [
    ...allMembers(receiver, view).flatMap(({ symbol }) => (isAccessible(symbol, place) ? [symbol] : [])),
    ...(extensible ? visibleExtensions(receiver, view, () => true) : []),
  ];
  const written = { path: file.part.path, start: name.start, end: name.end };
  const spellings = known.filter((symbol) => symbol.key !== key).map((symbol) => symbol.name);
  return [
    ...importFixes(unimported, place, name),
    ...convertingFixes(call, place),
    ...spellingFixes(written, name.text, spellings),
  ];
}

/** Extensions of unrelated types in one file share a full name, so only a cast of the receiver tells them apart. */
export function castingFixes({ receiver }: ast.Member, rivals: readonly CallCandidate[], { file, view }: Place): Fix[] {
  const types = rivals.flatMap(({ takesReceiver, signature }) => {
    const type = takesReceiver ? signature?.parameters[0].type : undefined;
    return type?.kind === 'declared' ? [typeText(type)] : [];
  });
  if (new Set(types).size < rivals.length) return [];
  const names = rivals.map(({ symbol }) => fullName(symbol, view));
  const { path } = file.part;
  return names.flatMap((name, index) => {
    if (names.indexOf(name) === names.lastIndexOf(name)) return [];
    const edits = [
      { path, start: receiver.start, end: receiver.start, newText: `${types[index]}(` },
      { path, start: receiver.end, end: receiver.end, newText: ')' },
    ];
    return [{ title: `Call ${name} of ${types[index]}`, edits }];
  });
}

/** Inside a method, an extension takes the current object only after `Self.`. */
export function selfFixes({ name, start }: ast.Identifier | ast.Member, place: Place): Fix[] {
  const type = isStatic(place) ? undefined : place.scope?.type;
  if (!type || start !== name.start || findExtensions(type.self, name.key, place.view).length === 0) return [];
  return [
    { title: `Call Self.${name.text}`, edits: [{ path: place.file.part.path, start, end: start, newText: 'Self.' }] },
  ];
}
