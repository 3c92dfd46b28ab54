import type { CallHierarchyItem, ServerCapabilities, TypeHierarchyItem } from 'vscode-languageserver';
import { callablesAt, incomingCalls, outgoingCalls, subtypesAt, supertypesAt, typesAt } from '../../features/hierarchy';
import type { Found } from '../../features/search/symbol-search';
import type { Document } from '../../workspace/workspace';
import { outlineKind } from '../kinds';
import type { Session } from '../session';

type Item = CallHierarchyItem & TypeHierarchyItem;

export function serveHierarchies(session: Session): ServerCapabilities {
  const { convert, workspace } = session;
  const { callHierarchy, typeHierarchy } = session.connection.languages;
  const kinds = session.client.capabilities.textDocument?.documentSymbol?.symbolKind?.valueSet;

  function toItem({ symbol, analysis }: Found): Item {
    const { name, kind, path, span, nameSpan } = symbol;
    return {
      name,
      kind: outlineKind(kind, kinds),
      detail: kind === 'module' ? undefined : analysis.describe(symbol).fullName,
      uri: session.uris.toUri(path),
      range: convert.range(path, span),
      selectionRange: convert.range(path, nameSpan),
    };
  }

  // An item is found again by the place of its name.
  const uriOf = ({ item }: { item: Item }): string => item.uri;
  const offsetOf = ({ file }: Document, item: Item): number => file.lines.offsetAt(item.selectionRange.start);

  callHierarchy.onPrepare(session.atPosition((document, offset) => callablesAt(document, offset).map(toItem)));
  callHierarchy.onIncomingCalls(
    session.documentRequest(uriOf, function* (document, { item }) {
      const edges = yield* incomingCalls(workspace, document, offsetOf(document, item));
      return edges.map((edge) => ({
        from: toItem(edge),
        fromRanges: edge.calls.map((call) => convert.range(edge.symbol.path, call)),
      }));
    }),
  );
  callHierarchy.onOutgoingCalls(
    session.documentRequest(uriOf, (document, { item }) =>
      outgoingCalls(document, offsetOf(document, item)).map((edge) => ({
        to: toItem(edge),
        fromRanges: edge.calls.map((call) => convert.range(document.path, call)),
      })),
    ),
  );

  typeHierarchy.onPrepare(session.atPosition((document, offset) => typesAt(document, offset).map(toItem)));
  typeHierarchy.onSupertypes(
    session.documentRequest(uriOf, (document, { item }) =>
      supertypesAt(document, offsetOf(document, item)).map(toItem),
    ),
  );
  typeHierarchy.onSubtypes(
    session.documentRequest(uriOf, function* (document, { item }) {
      return (yield* subtypesAt(workspace, document, offsetOf(document, item))).map(toItem);
    }),
  );

  return { callHierarchyProvider: true, typeHierarchyProvider: true };
}
