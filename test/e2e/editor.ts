// Drives a real VS Code, with the packaged extension installed, as a user would.
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser } from '../../scripts/vscode/browser';
import { startServer, type ServerOptions } from '../../scripts/vscode/server';

/** How long a step may take, in ms. */
const PATIENCE = Number(process.env.POCKETRY_PATIENCE ?? 60_000);
export const eventually = <T>(read: () => Promise<T> | T) =>
  expect.poll(read, { timeout: PATIENCE, interval: 200 });

export class Editor {
  page!: Page;
  folder!: string;
  /** Uncaught errors and policy violations in our own pages, and requests that leave the machine. */
  readonly faults: string[] = [];

  /** One VS Code for a file's tests, on a copy of the samples. */
  static shared({
    prepare,
    browserFlags,
    ...options
  }: Partial<ServerOptions> & { prepare?: (folder: string) => void; browserFlags?: string[] } = {}) {
    const editor = new Editor();
    const closers: (() => unknown)[] = [];
    beforeAll(async () => {
      const root = mkdtempSync(join(tmpdir(), 'pocketry-e2e-'));
      closers.push(() => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
      editor.folder = join(root, 'samples');
      cpSync('media/samples', editor.folder, { recursive: true });
      prepare?.(editor.folder);
      const settings = { 'files.autoSave': 'off', 'workbench.tips.enabled': false, ...options.settings };
      const server = await startServer({
        dataFolder: join(root, 'server'),
        vsix: 'pocketry.vsix',
        ...options,
        settings,
      });
      closers.push(() => server.stop());
      const browser = await launchBrowser(browserFlags);
      closers.push(() => browser.close());
      await editor.open(
        await browser.newPage({ viewport: { width: 1500, height: 900 } }),
        server.urlOf(editor.folder),
      );
    });
    afterEach(
      ({ task }) =>
        task.result?.state === 'fail' && editor.screenshot(`failed-${task.name.replace(/\W+/g, '-')}`),
    );
    afterAll(async () => {
      for (const close of closers.reverse()) await close();
      expect(editor.faults).toEqual([]);
    });
    return editor;
  }

  async open(page: Page, url: string) {
    this.page = page;
    page.setDefaultTimeout(PATIENCE);
    page.on('pageerror', (error) => error.stack?.includes('webview.js') && this.faults.push(error.stack));
    page.on(
      'console',
      (message) =>
        message.type() === 'error' &&
        message.location().url.includes('webview.js') &&
        this.faults.push(message.text()),
    );
    // What Chromium says under the POSIX locale. Our pages must load all the same.
    await page.addInitScript(
      "if (window !== top) Object.defineProperty(Navigator.prototype, 'language', { value: 'en-US@posix' })",
    );
    await page.goto(url);
    await this.ready();
  }

  async ready() {
    await this.page
      .locator('.activitybar [aria-label="Pocketry"]')
      .or(this.page.locator('.monaco-dialog-box'))
      .first()
      .waitFor();
  }

  async palette(title: string, prefix = '>') {
    // Keys that are pressed in a webview reach the window late, so the focus leaves it first.
    await this.page.locator('.statusbar').click({ position: { x: 700, y: 10 } });
    await this.page.keyboard.press('F1');
    await this.page.locator('.quick-input-box input').fill(prefix + title);
    await this.pick(title);
  }

  async pick(text: string) {
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: text }).first().click();
  }

  /** Answers an input box or a file dialog. */
  async type(title: string, text: string) {
    await this.page.locator('.quick-input-title', { hasText: title }).waitFor();
    const input = this.page.locator('.quick-input-box input');
    await eventually(async () => {
      await input.fill(text);
      await this.page.waitForTimeout(400);
      return input.inputValue();
    }).toBe(text);
    await input.press('Enter');
  }

  async file(name: string) {
    const row = this.page.locator(`.explorer-folders-view .monaco-list-row[aria-label="${name}"]`);
    if (!(await row.isVisible()))
      await this.page.locator('.activitybar [aria-label^="Explorer"]').first().click();
    // The explorer lists new files a moment after it is shown, which moves the rows.
    await this.page.waitForTimeout(1500);
    return row;
  }

  async menu(target: Locator, item: string) {
    await target.click({ button: 'right' });
    const entry = this.page.locator('.monaco-menu .action-item', { hasText: item }).first();
    await entry.hover();
    // A menu ignores a click in its first moments.
    await this.page.waitForTimeout(300);
    await entry.click();
  }

  row(text: string | RegExp) {
    return this.page.locator('.sidebar .customview-tree .monaco-list-row', { hasText: text }).first();
  }

  selectedRow() {
    return this.page.locator('.sidebar .customview-tree .monaco-list-row.selected');
  }

  async view(name: string): Promise<FrameLocator> {
    let found: FrameLocator | undefined;
    await eventually(async () => {
      for (const outer of await this.page.locator('iframe.webview.ready').all()) {
        const frame = this.page
          .frameLocator(`iframe.webview[name="${await outer.getAttribute('name')}"]`)
          .frameLocator('#active-frame');
        if (
          (await outer.isVisible()) &&
          (await frame
            .locator(`body[data-page="${name}"]`)
            .count()
            .catch(() => 0))
        )
          found = frame;
      }
      return found;
    }).toBeDefined();
    return found!;
  }

  async goToLine(line: number) {
    await this.page
      .locator('.editor-instance .monaco-editor')
      .first()
      .click({ position: { x: 300, y: 10 } });
    await this.page.keyboard.press('Control+g');
    await this.page.locator('.quick-input-box input').fill(`:${line}:15`);
    await this.page.waitForTimeout(500);
    await this.page.keyboard.press('Enter');
    await this.page.locator('.editor-instance .monaco-editor.focused').waitFor();
    await this.page.waitForTimeout(500);
  }

  async theme(name: string) {
    await this.palette('Preferences: Color Theme');
    await this.page.locator('.quick-input-box input[placeholder*="Color Theme"]').fill(name);
    await this.pick(name);
  }

  /** Left in .cache/screenshots, to be looked at. */
  async screenshot(name: string) {
    mkdirSync('.cache/screenshots', { recursive: true });
    await this.page.waitForTimeout(1200);
    await this.page.screenshot({ path: `.cache/screenshots/${name}.png` });
  }

  /** The pixels of an element that have about this hue, in degrees, and one near their middle. An empty scene also loads. */
  async pixels(target: Locator, hue: number) {
    const png = [...(await target.screenshot())];
    return this.page.evaluate(
      async ([bytes, wanted]) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
        context.drawImage(image, 0, 0);
        const { data } = context.getImageData(0, 0, image.width, image.height);
        const found = [];
        for (let i = 0; i < data.length; i += 4) {
          const [r, g, b] = data.subarray(i, i + 3);
          const angle = (Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b) * 180) / Math.PI;
          if (
            Math.max(r, g, b) - Math.min(r, g, b) > 35 &&
            Math.abs(((angle - wanted + 540) % 360) - 180) < 12
          )
            found.push({ x: (i / 4) % image.width, y: Math.floor(i / 4 / image.width) });
        }
        const row = found.filter(({ y }) => y === found[found.length >> 1].y);
        return {
          count: found.length,
          middle: row[row.length >> 1],
          spread: found.filter((_, i) => i % Math.ceil(found.length / 40) === 0),
        };
      },
      [png, hue] as const,
    );
  }
}

/** One of the counts that a 3D view reports. */
export async function drawn(view: FrameLocator, name: string) {
  return Number(await view.locator('.viewport').getAttribute(`data-${name}`));
}

export const HUES = { orange: 41, green: 130, skyBlue: 202, vermilion: 24 };
