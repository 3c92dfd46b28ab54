import {
  FoldingRangeKind,
  type DocumentSymbol,
  type FoldingRange,
  type SelectionRange,
  type ServerCapabilities,
  type SymbolInformation,
  type SymbolKind,
} from 'vscode-languageserver';
import { nameLocation, type CodeSymbol, type OutlineEntry } from '../../core/symbols';
import { foldedLines, selectionSpans } from '../../features/ranges';
import { walkOutline } from '../../features/search/outline-walk';
import { findSymbols } from '../../features/workspace-symbols';
import type { Document } from '../../workspace/workspace';
import { outlineKind } from '../kinds';
import type { Session } from '../session';

const FOLD_KINDS = {
  block: undefined,
  comment: FoldingRangeKind.Comment,
  imports: FoldingRangeKind.Imports,
  region: FoldingRangeKind.Region,
};

/** Outlines, symbol search, folding and selection. */
export function serveStructure(session: Session): ServerCapabilities {
  const { connection, convert, workspace } = session;
  const { capabilities } = session.client;
  const outlineSupport = capabilities.textDocument?.documentSymbol;
  const outlineKinds = outlineSupport?.symbolKind?.valueSet;

  function flat(
    symbol: CodeSymbol,
    containerName: string | undefined,
    kinds: SymbolKind[] | undefined,
  ): SymbolInformation {
    const location = convert.location(nameLocation(symbol));
    return { name: symbol.name, kind: outlineKind(symbol.kind, kinds), location, containerName };
  }

  function nested(document: Document, { symbol, children }: OutlineEntry): DocumentSymbol[] {
    const { analysis, path } = document;
    const { name, kind, span, nameSpan } = symbol;
    const inner = children.flatMap((child) => nested(document, child));
    // The protocol forbids an empty name, and a name outside its declaration.
    if (name.trim() === '') return inner;
    const range = convert.range(path, {
      start: Math.min(span.start, nameSpan.start),
      end: Math.max(span.end, nameSpan.end),
    });
    const receiver = analysis.isExtension(symbol) ? analysis.describe(symbol).receiver : undefined;
    const detail = receiver && `extends ${receiver}`;
    const selectionRange = convert.range(path, nameSpan);
    return [{ name, detail, kind: outlineKind(kind, outlineKinds), range, selectionRange, children: inner }];
  }

  connection.onDocumentSymbol(
    session.onDocument((document) => {
      const outline = document.analysis.outline(document.path);
      if (outlineSupport?.hierarchicalDocumentSymbolSupport) return outline.flatMap((entry) => nested(document, entry));
      const named = [...walkOutline(outline)].filter(([{ symbol }]) => symbol.name !== '');
      return named.map(([{ symbol }, parent]) => flat(symbol, parent?.symbol.name, outlineKinds));
    }),
  );

  connection.onWorkspaceSymbol(
    session.request(function* ({ query }) {
      const kinds = capabilities.workspace?.symbol?.symbolKind?.valueSet;
      return (yield* findSymbols(workspace, query)).map(({ symbol, container }) => flat(symbol, container, kinds));
    }),
  );

  connection.onFoldingRanges(
    session.onDocument(function* (document) {
      return (yield* foldedLines(document))
        .slice(0, capabilities.textDocument?.foldingRange?.rangeLimit)
        .map(({ first, last, kind }): FoldingRange => ({ startLine: first, endLine: last, kind: FOLD_KINDS[kind] }));
    }),
  );

  connection.onSelectionRanges(
    session.onDocument((document, { positions }) =>
      positions.map((position) => {
        const [whole, ...inner] = selectionSpans(document, document.file.lines.offsetAt(position)).reverse();
        return inner.reduce<SelectionRange>((parent, span) => ({ range: convert.range(document.path, span), parent }), {
          range: convert.range(document.path, whole),
        });
      }),
    ),
  );

  return {
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    foldingRangeProvider: true,
    selectionRangeProvider: true,
  };
}
