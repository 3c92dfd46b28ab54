import {
  Disposable,
  EventEmitter,
  ThemeColor,
  ThemeIcon,
  TreeItem,
  TreeItemCollapsibleState,
  commands,
  window,
} from 'vscode';
import type { ExtendedType, ExtensionNode } from '../../server/src/lsp/custom-protocol';
import { messageOf } from './errors';
import { LANGUAGES } from './languages';
import type { Server } from './server';

type Location = ExtensionNode['location'];

/** With more types than this, they start collapsed. */
const MOST_EXPANDED_TYPES = 20;

const CLASH_ICON = new ThemeIcon('warning', new ThemeColor('list.warningForeground'));

/** A row of the view. Its children are made when it is first expanded. */
interface Row {
  /** Tells the row from its siblings, and stays the same across edits so that it stays expanded or collapsed. */
  readonly key: string;
  readonly label: string;
  readonly description?: string;
  readonly tooltip?: string;
  readonly icon: ThemeIcon;
  readonly location?: Location;
  readonly collapsed?: boolean;
  readonly children?: () => readonly Row[];
}

/** The Extensions view: each type, its extensions by module, and overrides beneath their method. */
export function registerExtensionsView(server: Server): Disposable {
  const changeEmitter = new EventEmitter<void>();
  const view = window.createTreeView<Row>('graft.extensions', {
    showCollapseAll: true,
    treeDataProvider: {
      onDidChangeTreeData: changeEmitter.event,
      getChildren: async (parent) => withUniqueKeys(parent ? (parent.children?.() ?? []) : await typeRows(), parent),
      getTreeItem: (row) => treeItem(row, server),
    },
  });

  async function typeRows(): Promise<readonly Row[]> {
    try {
      const types = await server.extensions();
      const mixed = new Set(types.map((type) => type.language)).size > 1;
      view.message = undefined;
      return types.map((type) => typeRow(type, mixed, types.length > MOST_EXPANDED_TYPES));
    } catch (error) {
      view.message = messageOf(error);
      return [];
    }
  }

  // VS Code puts off the refresh of a hidden view until it is shown.
  const refresh = (): void => changeEmitter.fire();
  return Disposable.from(
    view,
    changeEmitter,
    server.onDidChange(refresh),
    commands.registerCommand('graft.refreshExtensions', refresh),
  );
}

function typeRow(type: ExtendedType, showLanguage: boolean, collapsed: boolean): Row {
  const extensions = type.modules.flatMap((module) => module.extensions);
  const clashCount = extensions.filter(hasClash).length;
  const notes = [
    `${extensions.length} ${extensions.length === 1 ? 'extension' : 'extensions'}`,
    clashCount > 0 && `${clashCount} clashing`,
    showLanguage && LANGUAGES.find(({ id }) => id === type.language)?.name,
  ];
  return {
    key: `${type.language}:${type.name}`,
    label: type.name,
    description: notes.filter(Boolean).join(', '),
    icon: new ThemeIcon('symbol-class'),
    location: type.location,
    collapsed,
    children: () =>
      type.modules.map((module) => ({
        key: module.name,
        label: module.name,
        icon: new ThemeIcon('symbol-module'),
        children: () => module.extensions.map((extension) => extensionRow(extension, extension.name)),
      })),
  };
}

function extensionRow(extension: ExtensionNode, label: string): Row {
  const { name, fullName, signature, clashes, overrides, location } = extension;
  const clash = clashes.length > 0 ? `clashes with ${clashes.join(', ')}` : undefined;
  return {
    key: `${fullName} ${signature}`,
    label,
    description: clash ?? signature.slice(signature.indexOf('(', signature.indexOf(name))),
    tooltip: [signature, fullName, clash].filter(Boolean).join('\n'),
    icon: clash ? CLASH_ICON : new ThemeIcon('symbol-method'),
    location,
    children:
      overrides.length > 0
        ? () => overrides.map((override) => extensionRow(override, `${override.receiver}.${override.name}`))
        : undefined,
  };
}

function hasClash(extension: ExtensionNode): boolean {
  return extension.clashes.length > 0 || extension.overrides.some(hasClash);
}

/** VS Code refuses two items with one id, and duplicate declarations are just what the view has to show. */
function withUniqueKeys(rows: readonly Row[], parent: Row | undefined): Row[] {
  const uses = new Map<string, number>();
  return rows.map((row) => {
    const use = uses.get(row.key) ?? 0;
    uses.set(row.key, use + 1);
    return { ...row, key: `${parent?.key ?? ''}/${row.key}#${use}` };
  });
}

function treeItem(row: Row, server: Server): TreeItem {
  const { Collapsed, Expanded, None } = TreeItemCollapsibleState;
  const item = new TreeItem(row.label, row.children ? (row.collapsed ? Collapsed : Expanded) : None);
  item.id = row.key;
  item.description = row.description;
  item.tooltip = row.tooltip;
  item.iconPath = row.icon;
  if (row.location) {
    const { uri, range } = server.converter.asLocation(row.location);
    item.command = { title: 'Go to Declaration', command: 'vscode.open', arguments: [uri, { selection: range }] };
  }
  return item;
}
