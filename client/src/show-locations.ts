import { commands, type Disposable } from 'vscode';
import type { Location, Position } from 'vscode-languageclient/node';
import { SHOW_LOCATIONS } from '../../server/src/lsp/custom-protocol';
import type { Server } from './server';

/** A code lens arrives with plain JSON arguments, and VS Code's own command takes only its own classes. */
export function registerShowLocations({ converter }: Server): Disposable {
  return commands.registerCommand(SHOW_LOCATIONS, (uri: string, position: Position, locations: Location[]) =>
    commands.executeCommand(
      'editor.action.showReferences',
      converter.asUri(uri),
      converter.asPosition(position),
      locations.map((location) => converter.asLocation(location)),
    ),
  );
}
