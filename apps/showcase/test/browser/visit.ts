import axe from 'axe-core';
import { existsSync, readFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions, type Locator, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { fixture, scratchFolder } from '../harness.js';
import { controlledServer } from './controlled-server.js';
import { stored } from './storage.js';

const NO_CALLS_HOME = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** Text that would run, or vanish, if it were ever taken for HTML. */
export const MARKUP = '<img src=x onerror=alert(1)><b>bold</b>';

function chromiumPath() {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  const found =
    CHROMIUM_PATH ??
    PATH.split(delimiter)
      .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
      .find((path) => existsSync(path));
  if (!found) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM_PATH.');
  return found;
}

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: chromiumPath(), args: NO_CALLS_HOME });
});
afterAll(() => browser.close());

interface VisitOptions extends BrowserContextOptions {
  db?: string;
  beforeLoad?: (page: Page, origin: string) => Promise<unknown>;
}

/** Opens a scenario on a server of its own. The test fails on any console error or request to another host. */
export async function visit(
  scenario: string,
  { db = join(scratchFolder(), 'history.db'), beforeLoad, ...options }: VisitOptions = {},
) {
  const server = await controlledServer(db);
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);

  const problems: string[] = [];
  page.on('console', (message) => {
    const isExpected = server.wasStopped() && /net::ERR_|Failed to fetch/.test(message.text());
    if (['error', 'warning'].includes(message.type()) && !isExpected) problems.push(message.text());
  });
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('request', (request) => {
    if (
      !request
        .url()
        .replace(/^blob:/, '')
        .startsWith(`${server.url}/`)
    )
      problems.push(`A request to ${request.url()}`);
  });
  // A violation that a script catches is not logged otherwise.
  await page.addInitScript(() => {
    addEventListener('securitypolicyviolation', (event) => console.error(event.violatedDirective));
  });
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });

  await beforeLoad?.(page, server.url);
  await page.goto(`${server.url}/#${scenario}`);
  await page.getByRole('heading', { level: 1 }).waitFor();
  return { page, server, db, problems };
}

/** Reloads once the page has stored what it was storing, and waits for it to have read its files again. */
export async function reload(page: Page) {
  await stored(page, 'any');
  await page.reload();
  await page.getByRole('heading', { level: 1 }).waitFor();
  await expect.poll(() => page.locator('.reading').count()).toBe(0);
}

/** Presses a button, and gives the file that it downloads. */
export async function downloadFrom(pressed: Locator) {
  const [download] = await Promise.all([pressed.page().waitForEvent('download'), pressed.click()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

export const PHONE = { width: 390, height: 720 };
export const LAPTOP = { width: 1366, height: 650 };

/** Asserts that all of a part is on the screen, and that nothing covers or clips its top or its bottom. */
export const expectInView = (part: Locator) =>
  expect
    .poll(
      () =>
        part.evaluate((element) => {
          const { left, top, bottom, width } = element.getBoundingClientRect();
          const x = left + Math.min(width / 2, 40);
          return [top + 2, bottom - 2].every((y) => element.contains(document.elementFromPoint(x, y)));
        }),
      { timeout: 15_000, message: `${String(part)} is in view` },
    )
    .toBe(true);

export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });
export const group = (page: Page, name: string) => page.getByRole('group', { name, exact: true });

/** Asserts on what a part of the page says, however its lines break, once it has caught up. */
export const expectText = (part: Locator) =>
  expect.poll(async () => (await part.innerText()).replace(/\s+/g, ' '));

/** Asserts on the names of the source that is lit. */
export const expectAtWork = (page: Page) =>
  expect.poll(() => page.locator('.listing.ran strong').allTextContents());

/** Asserts on which of the steps to try are ticked, counting from 1. */
export const expectTicked = (page: Page) =>
  expect.poll(() =>
    page
      .locator('.steps li')
      .evaluateAll((steps) => steps.flatMap((step, index) => (step.matches('.done') ? [index + 1] : []))),
  );

export const drop = (page: Page, name: string, content: string | Uint8Array) =>
  dropAll(page, { [name]: content });

export async function dropAll(page: Page, files: Record<string, string | Uint8Array>) {
  const dataTransfer = await page.evaluateHandle(
    (encoded) => {
      const transfer = new DataTransfer();
      for (const { name, base64 } of encoded) {
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      }
      return transfer;
    },
    Object.entries(files).map(([name, content]) => ({
      name,
      base64: Buffer.from(content).toString('base64'),
    })),
  );
  // A scenario that is still loading does not hear the first one.
  await expect
    .poll(async () => {
      await page.dispatchEvent('main', 'dragenter', { dataTransfer });
      return page.locator('.drop-target').isVisible();
    })
    .toBe(true);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

export const dropFixture = (page: Page, path: string) =>
  drop(page, basename(path), readFileSync(fixture(path)));

/** Keeps the requests to `url` waiting, until the function that it resolves to is called. */
export async function hold(page: Page, url: RegExp) {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.continue()));
  return release;
}

/** Presses Tab until `target` has the focus. */
export async function tabTo(page: Page, target: Locator) {
  for (let presses = 0; presses < 100; presses++) {
    await page.keyboard.press('Tab');
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error('Tab never reaches it.');
}

export async function axeViolations(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  // Every rule still runs. Describing each element that passed would take half the time.
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ['violations'] }),
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary ?? ''}`),
  );
}
