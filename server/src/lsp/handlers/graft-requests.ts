import type { ServerCapabilities } from 'vscode-languageserver';
import { nameLocation } from '../../core/symbols';
import { describePlace } from '../../features/edit-safety';
import { listExtensions, type ListedExtension } from '../../features/extension-tree';
import { loweredText } from '../../features/lowering/lowered-text';
import {
  METHODS,
  type DocumentParams,
  type ExtendedType,
  type ExtensionNode,
  type LanguageStatus,
  type LoweredText,
} from '../custom-protocol';
import { refuse, type Session } from '../session';

export function serveGraftRequests(session: Session): ServerCapabilities {
  const { connection, convert, workspace } = session;
  const uriOf = ({ uri }: DocumentParams): string => uri;

  const toNode = ({ symbol, description, clashes, overrides }: ListedExtension): ExtensionNode => ({
    name: symbol.name,
    fullName: description.fullName,
    signature: description.signature,
    receiver: description.receiver ?? description.owner ?? '',
    location: convert.location(nameLocation(symbol)),
    clashes,
    overrides: overrides.map(toNode),
  });

  connection.onRequest(
    METHODS.status,
    session.documentRequest(uriOf, ({ language, analysis }): LanguageStatus => ({
      language: language.id,
      ...analysis.library(),
    })),
  );

  const extensions = session.request(function* () {
    return (yield* listExtensions(workspace)).map(({ name, language, symbol, modules }): ExtendedType => ({
      name,
      language,
      location: symbol?.path ? convert.location(nameLocation(symbol)) : undefined,
      modules: modules.map((module) => ({ name: module.name, extensions: module.extensions.map(toNode) })),
    }));
  });
  // The token is the last argument, whether or not the client sent parameters.
  connection.onRequest(METHODS.extensions, (...args) => extensions(undefined, args.at(-1)));

  connection.onRequest(
    METHODS.loweredText,
    session.documentRequest(uriOf, (document): LoweredText => {
      const result = loweredText(document);
      if ('text' in result) return result;
      return refuse(
        result.blockers.map(({ start, message }) => `${describePlace(document, start)}: ${message}`).join('\n'),
      );
    }),
  );

  return {};
}
