import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { createVSIX } from '@vscode/vsce';
import { CHECKOUT, writeFiles } from '../support/paths';
import { copySavegame } from '../support/savegame';
import { CodeServer } from './code-server';
import { launchChromium, QUIET_SETTINGS, Workbench } from './workbench';

const SHAPES = `import std.stdio : writeln;

class Shape { }
class Circle : Shape { }

extension Naming : Shape
{
    string title() { return "a shape"; }
}

extension CircleNaming : Naming, Circle
{
    override string title() { return "a circle"; }
}

void main(string[] args)
{
    Shape shape = new Circle;
    writeln(shape.title(), " and ", args[1]);
}
`;

const FILES = {
  'shapes.d': SHAPES,
  'mistyped.d': 'void main()\n{\n    int count = "three";\n}\n',
  '.vscode/settings.json': JSON.stringify({ 'graft.build.programArguments': ['$HOME; "two"'] }),
};

let browser;
let vscode: CodeServer;
let workbench: Workbench;
let folder;

beforeAll(async () => {
  browser = await launchChromium();
  return () => browser.close();
});

/** One VS Code, with the packaged extension, for the tests of a `describe`. */
function useVSCode({ trusted, otherExtensions = async (_home) => [] }) {
  beforeAll(async () => {
    const home = realpathSync(mkdtempSync(join(tmpdir(), 'graft-vscode-')));
    folder = copySavegame(join(home, 'savegame'));
    writeFiles(folder, FILES);
    const extensions = [join(CHECKOUT, 'graft.vsix'), ...(await otherExtensions(home))];
    const settings = { ...QUIET_SETTINGS, 'security.workspace.trust.startupPrompt': 'never' };
    vscode = await CodeServer.start({ home, extensions, settings, trusted });
    return async () => {
      await vscode.stop();
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    };
  });
  beforeAll(async () => {
    workbench = await Workbench.open(browser, vscode.url, folder);
    return () => workbench.page.close();
  });
}

afterEach(async ({ task }) => {
  await workbench.page.screenshot({ path: join(CHECKOUT, '.cache/screenshots', `${task.name}.png`) });
  await workbench.page.keyboard.press('Escape');
  await workbench.command('File: Revert File');
});

describe('a trusted workspace', () => {
  useVSCode({ trusted: true });

  test('with no SDK, the status item and one notice say so', async () => {
    await workbench.goTo('main.bmx');
    await expect.poll(() => workbench.statusItem.innerText()).toMatch(/no .*SDK/i);
    await workbench.command('Notifications: Show Notifications');
    const notices = workbench.page.locator('.notifications-center .notification-list-item-message', { hasText: 'SDK' });
    await expect.poll(() => notices.count()).toBe(1);
    await workbench.command('Notifications: Clear All Notifications');
  });

  test('completion offers the extension', async () => {
    await workbench.goTo('main.bmx', 'player.|Serialize');
    const row = await workbench.summon('Control+Space', '.suggest-widget .monaco-list-row', 'Serialize');
    expect(await row.textContent()).toContain('extension');
  });

  test('a hover tells an extension from a real member', async () => {
    await workbench.goTo('main.bmx', 'player.G|ive');
    expect(await workbench.hover('Real member')).toContain('Puts');
    await workbench.goTo('main.bmx', 'player.S|erialize');
    expect(await workbench.hover('Extension method')).toContain('save.xml.Serialize');
  });

  test('F12 opens the declaration', async () => {
    await workbench.goTo('main.bmx', 'player.S|erialize');
    await workbench.summon('F12', '.monaco-editor.focused[data-uri$="/xml.bmx"]');
    await expect.poll(() => workbench.cursorLine()).toBe('Function Serialize:String(player Extends TPlayer)');
  });

  test('the quick fix settles the clash', async () => {
    await workbench.goTo('clash.bmx', 'player.S|erialize');
    await workbench.editor.locator('.squiggly-error').waitFor();
    await workbench.quickFix('save.binary.Serialize');
    await expect.poll(() => workbench.text()).toContain('Print player.(save.binary.Serialize)()');
    await expect.poll(() => workbench.editor.locator('.squiggly-error').count()).toBe(0);
  });

  test.each([
    ['Light Modern', 'rgb(11, 122, 59)'],
    ['Dark Modern', 'rgb(126, 224, 161)'],
  ])('an extension is styled apart in %s', async (theme, color) => {
    await workbench.chooseAfter('Preferences: Color Theme', theme);
    await workbench.goTo('main.bmx');
    await expect.poll(() => workbench.styleOf('Serialize')).toEqual({ color, fontStyle: 'italic' });
    const realMember = await workbench.styleOf('Give');
    expect(realMember.fontStyle).toBe('normal');
    expect(realMember.color).not.toBe(color);
    expect((await workbench.styleOf('Local')).color).not.toBe((await workbench.styleOf('player')).color);
  });

  test('the view lists extensions, marks clashes and opens a declaration', async () => {
    await workbench.goTo('main.bmx');
    await workbench.command('Graft: Focus on Extensions View');
    await expect.poll(() => workbench.viewRows()).toMatch(/TPlayer.*\nsave\.binary\nSerialize.*clashes with save\.xml/);
    await expect.poll(() => workbench.viewRows()).toMatch(/\ntitle.*\nCircle\.title/);
    await workbench.page.locator('.sidebar .monaco-list-row', { hasText: 'Quoted' }).click();
    await expect.poll(() => workbench.cursorLine()).toBe('Function Quoted:String(text Extends String)');
  });

  test('the view follows unsaved edits', async () => {
    await workbench.command('Graft: Focus on Extensions View');
    await workbench.goTo('main.bmx', '\n|\nLocal player');
    await workbench.page.keyboard.insertText('Function Heal(player Extends TPlayer); End Function');
    await expect.poll(() => workbench.viewRows()).toContain('main.bmx\nHeal');
  });

  test('a code lens shows the extensions of a type', async () => {
    await workbench.goTo('save.mod/world.mod/world.bmx', 'Type |TPlayer');
    await workbench.editor.locator('.codelens-decoration a', { hasText: '2 extensions' }).last().click();
    await expect.poll(() => workbench.page.locator('.peekview-widget').innerText()).toContain('binary.bmx');
  });

  test('lowered code stands beside the source and follows it', async () => {
    await workbench.goTo('main.bmx', 'Print player.Serialize()|');
    await workbench.command('Graft: Show Lowered Code');
    const lowered = workbench.page.locator('.editor-instance > .monaco-editor[data-uri^="graft-lowered:"]');
    await expect.poll(() => workbench.text(lowered)).toMatch(/Print [\w.]*Serialize\(player\)/);
    await workbench.goTo('main.bmx', 'Print player.Serialize()|');
    await workbench.page.keyboard.insertText(' + "!"');
    await expect.poll(() => workbench.text(lowered)).toContain('Serialize(player) + "!"');
    await workbench.page.keyboard.insertText(' +');
    await lowered.locator('.codelens-decoration', { hasText: 'Out of date' }).waitFor();
    await workbench.command('View: Close Editors in Other Groups');
  });

  test('a rename reaches a file that is not open', async () => {
    await workbench.goTo('main.bmx', 'player.G|ive');
    await workbench.rename('Receive');
    await expect.poll(() => workbench.text()).toContain('player.Receive(');
    await workbench.command('File: Save All Files');
    await expect.poll(() => readFileSync(join(folder, 'clash.bmx'), 'utf8')).toContain('player.Receive("rope", 2)');
  });

  test('an untitled buffer is served', async () => {
    await workbench.command('File: New Untitled Text File');
    await workbench.page.locator('.monaco-editor.focused[data-uri^="untitled:"]').waitFor();
    await workbench.chooseAfter('Change Language Mode', 'BlitzMax');
    await workbench.editor.click();
    await workbench.page.keyboard.insertText('SuperStrict; Local size:Int = "text".length');
    expect(await workbench.hover('Real member')).toContain('length');
    await workbench.command('View: Revert and Close Editor');
  });

  test('a D file is coloured and served, with its library in the status item', async () => {
    await workbench.goTo('shapes.d', 'shape.t|itle');
    expect(await workbench.hover('Extension method')).toContain('Naming');
    await expect.poll(() => workbench.statusItem.locator('.codicon-library').count()).toBe(1);
    await expect.poll(() => workbench.styleOf('title')).toMatchObject({ fontStyle: 'italic' });
    expect(await workbench.styleOf('extension')).toEqual(await workbench.styleOf('class'));
  });

  test('Run builds the program and hands it its arguments untouched', async () => {
    await workbench.goTo('shapes.d');
    await workbench.command('Graft: Run');
    await expect.poll(() => workbench.terminalText()).toContain('a circle and $HOME; "two"');
  });

  test("Build puts the compiler's error on its line", async () => {
    await workbench.goTo('mistyped.d');
    await workbench.command('Graft: Build');
    await expect.poll(() => workbench.terminalText()).toContain('cannot implicitly convert');
    await workbench.command('Problems: Focus on Problems View');
    const problem = workbench.page.locator('.markers-panel .monaco-list-row', { hasText: 'cannot implicitly convert' });
    expect(await problem.innerText()).toContain('Ln 3');
    await workbench.command('View: Toggle Panel Visibility');
  });

  test.each([
    ['a killed server', (id) => process.kill(id, 'SIGKILL')],
    ['a server that is told to', () => workbench.command('Graft: Restart Server')],
  ])('%s restarts', async (_name, end) => {
    await workbench.goTo('main.bmx');
    await expect.poll(() => vscode.languageServers()).toHaveLength(1);
    const [before] = vscode.languageServers();
    await end(before);
    await expect.poll(() => vscode.languageServers()).toEqual([expect.toSatisfy((id) => id !== before)]);
    await workbench.goTo('main.bmx', 'player.S|erialize');
    expect(await workbench.hover('Extension method')).toContain('save.xml.Serialize');
  });
});

describe('an untrusted workspace, with another D extension', () => {
  useVSCode({
    trusted: false,
    async otherExtensions(home) {
      const cwd = join(home, 'stand-in');
      const manifest = { publisher: 'webfreak', name: 'code-d', version: '0.0.1', engines: { vscode: '*' } };
      writeFiles(cwd, { 'package.json': JSON.stringify(manifest), '.vscodeignore': '' });
      const packagePath = join(home, 'stand-in.vsix');
      await createVSIX({ cwd, packagePath, dependencies: false, allowMissingRepository: true, skipLicense: true });
      return [packagePath];
    },
  });

  test('code is served, and nothing can be built', async () => {
    await workbench.goTo('main.bmx', 'player.S|erialize');
    expect(await workbench.hover('Extension method')).toContain('save.xml.Serialize');
    await workbench.search('>Graft: ');
    const commands = workbench.page.locator('.quick-input-list .label-name');
    await expect.poll(() => commands.allInnerTexts()).toContain('Graft: Restart Server');
    expect((await commands.allInnerTexts()).filter((title) => /^Graft: (Build|Run)$/.test(title))).toEqual([]);
  });

  test('Graft offers to switch D off', async () => {
    await workbench.goTo('shapes.d');
    await workbench.statusItem.locator('.codicon-library').waitFor();
    await workbench.command('Notifications: Show Notifications');
    await workbench.page.locator('.notifications-center').getByText('Switch Off Graft for D').click();
    await workbench.goTo('shapes.d');
    await workbench.statusItem.waitFor({ state: 'hidden' });
  });
});
