import { commands, ConfigurationTarget, extensions, type Memento, window, workspace } from 'vscode';
import { withoutLinks } from '../../server/src/lsp/notification-text';
import type { Language } from './languages';

/** The messages that a user sees once, ever. */
export class FirstRun {
  constructor(private readonly shown: Memento) {}

  async showLibraryNotice(language: Language, notice: string): Promise<void> {
    if (!this.claim(`notice.${notice}`)) return;
    if (await window.showInformationMessage(withoutLinks(notice), 'Open Settings')) {
      await commands.executeCommand('graft.openLibrarySetting', language.librarySetting);
    }
  }

  async offerToSwitchOff(language: Language): Promise<void> {
    if (!extensions.getExtension(language.otherExtension) || !this.claim(`otherExtension.${language.id}`)) return;
    const showOther = 'Show the Other Extension';
    const switchOff = `Switch Off Graft for ${language.name}`;
    const choice = await window.showInformationMessage(
      `Graft and ${language.otherExtension} both serve ${language.name}, so answers may come twice. Disable one of them.`,
      showOther,
      switchOff,
    );
    if (choice === showOther) await commands.executeCommand('extension.open', language.otherExtension);
    if (choice === switchOff) {
      await workspace.getConfiguration('graft').update(`${language.id}.enable`, false, ConfigurationTarget.Global);
    }
  }

  /** True only the first time. */
  private claim(key: string): boolean {
    if (this.shown.get(key)) return false;
    void this.shown.update(key, true);
    return true;
  }
}
