import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Browser, chromium, type Locator, type Page } from 'playwright-core';

const PATIENCE = 180_000;
/** How long one attempt of `retry` waits for the window to react. */
const ATTEMPT = { timeout: 10_000 };

/** Nothing that moves, pops up or saves by itself. */
export const QUIET_SETTINGS = {
  'workbench.colorTheme': 'Dark Modern',
  'workbench.startupEditor': 'none',
  'workbench.reduceMotion': 'on',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.editor.enablePreview': false,
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'editor.quickSuggestions': { other: 'off' },
  'editor.stickyScroll.enabled': false,
  'files.autoSave': 'off',
  'git.enabled': false,
  'terminal.integrated.gpuAcceleration': 'off',
};

export function launchChromium(): Promise<Browser> {
  const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'], timeout: PATIENCE });
}

/** A VS Code window, used with the keyboard and the mouse. */
export class Workbench {
  private constructor(
    readonly page: Page,
    private readonly folder: string,
  ) {}

  static async open(browser: Browser, url: string, folder: string) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
    page.setDefaultTimeout(PATIENCE);
    await page.goto(`${url}/?folder=${encodeURIComponent(folder)}`);
    await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
    return new Workbench(page, folder);
  }

  get editor() {
    return this.page.locator('.editor-group-container.active .editor-instance > .monaco-editor');
  }

  get statusItem() {
    return this.page.locator('.statusbar-item[id$="graft.status"]');
  }

  /** Keys that arrive before a provider is ready, or while focus moves, are lost. Like a user, press them again. */
  async retry<Result>(attempt: () => Promise<Result>): Promise<Result> {
    const deadline = Date.now() + PATIENCE;
    for (;;) {
      try {
        return await attempt();
      } catch (error) {
        if (Date.now() > deadline) throw error;
        await this.page.keyboard.press('Escape');
      }
    }
  }

  /** Presses a key until the widget that it opens is there. */
  async summon(key: string, selector: string, text?: string | RegExp): Promise<Locator> {
    const widget = this.page.locator(selector, { hasText: text }).filter({ visible: true }).first();
    await this.retry(async () => {
      await this.page.keyboard.press(key);
      await widget.waitFor(ATTEMPT);
    });
    return widget;
  }

  async command(title: string) {
    await this.retry(() => this.pick(`>${title}`, title));
  }

  /** Opens a file with the cursor at the `|` of a text that the saved file holds. */
  async goTo(file: string, place = '|') {
    const path = join(this.folder, file);
    const text = readFileSync(path, 'utf8');
    const start = text.indexOf(place.replace('|', ''));
    if (start < 0) throw new Error(`${file} does not hold ${place}`);
    const lines = text.slice(0, start + place.indexOf('|')).split('\n');
    await this.retry(async () => {
      await this.pick(`${path}:${lines.length}:${lines.at(-1).length + 1}`, basename(file));
      const focused = `.editor-instance > .monaco-editor.focused[data-uri$="/${file}"]`;
      await this.page.locator(focused).waitFor(ATTEMPT);
      await this.page.locator('[id="status.editor.selection"]', { hasText: `Ln ${lines.length},` }).waitFor(ATTEMPT);
    });
  }

  /** The lines on screen. */
  async text(editor = this.editor): Promise<string> {
    return fromTheTop(await this.lines(editor));
  }

  /** How the last token with this text is drawn. */
  styleOf(word: string) {
    const tokens = this.editor.locator('.view-line > span > span', { hasText: new RegExp(`^\\s*${word}\\s*$`) });
    return tokens.last().evaluate((token) => {
      const { color, fontStyle } = getComputedStyle(token);
      return { color, fontStyle };
    });
  }

  async hover(text: string): Promise<string> {
    const hover = this.page.locator('.monaco-hover', { hasText: text }).filter({ visible: true });
    return this.retry(async () => {
      await this.page.keyboard.press('Control+K');
      await this.page.keyboard.press('Control+I');
      return hover.innerText(ATTEMPT);
    });
  }

  async cursorLine(): Promise<string> {
    const position = await this.page.locator('[id="status.editor.selection"]').innerText();
    const number = this.editor.locator('.line-numbers').getByText(/\d+/.exec(position)[0], { exact: true });
    const top = await number.evaluate((element) => element.parentElement.offsetTop);
    return (await this.lines(this.editor)).find((line) => line.top === top)?.text;
  }

  async quickFix(title: string) {
    await this.editor
      .locator('.lightBulbWidget, .codicon-gutter-lightbulb, [class*="codicon-gutter-lightbulb-"]')
      .first()
      .waitFor();
    const action = await this.summon('Control+.', '.action-widget .monaco-list-row', title);
    // The menu ignores the mouse until it has moved.
    await action.hover({ force: true });
    await action.click();
  }

  async rename(name: string) {
    const input = await this.summon('F2', '.rename-box input');
    await input.fill(name);
    await input.press('Enter');
  }

  async viewRows(): Promise<string> {
    const rows = await this.page
      .locator('.sidebar .customview-tree .monaco-list-row')
      .evaluateAll((elements) => elements.map((row) => ({ top: row.offsetTop, text: row.textContent })));
    return fromTheTop(rows);
  }

  async terminalText(): Promise<string> {
    const rows = await this.page.locator('.xterm-rows > div').allTextContents();
    return rows.join('').replaceAll('\u00a0', ' ');
  }

  /** Runs a command that offers a list, and chooses from the list. */
  async chooseAfter(command: string, label: string) {
    await this.retry(async () => {
      await this.pick(`>${command}`, command);
      await this.page.locator('.quick-input-widget input[placeholder*="Select"]').fill(label, ATTEMPT);
      await this.choose(label);
    });
  }

  async search(input: string) {
    await this.page.keyboard.press('F1');
    await this.page.locator('.quick-input-widget input[type="text"]').fill(input, ATTEMPT);
  }

  private async pick(input: string, label: string) {
    await this.search(input);
    await this.choose(label);
  }

  private async choose(label: string) {
    const row = this.page.locator('.quick-input-list .label-name').getByText(label, { exact: true });
    await row.first().waitFor(ATTEMPT);
    // A real click would leave the pointer over the editor, where it summons hovers.
    // It gets more time than an attempt, since to give up on a slow click would run its command twice.
    await row.first().dispatchEvent('click', {}, { timeout: PATIENCE / 3 });
  }

  private lines(editor: Locator) {
    return editor
      .locator('.view-lines[role="presentation"] > .view-line')
      .evaluateAll((elements) =>
        elements.map((line) => ({ top: line.offsetTop, text: line.textContent.replaceAll('\u00a0', ' ') })),
      );
  }
}

/** Editors and lists keep their rows in the page in any order. */
function fromTheTop(rows: { top: number; text: string }[]): string {
  return rows
    .sort((a, b) => a.top - b.top)
    .map((row) => row.text)
    .join('\n');
}
