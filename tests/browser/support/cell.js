// Drives <egg-playground> as a reader does, on pages that the tests write.

import assert from "node:assert/strict";
import { useBrowser } from "./browser.js";
import { serve } from "./server.js";

/** At once, because a click would miss on a site that scrolls smoothly. */
const scrollTo = (handle, block) =>
  handle.evaluate((node, block) => node.scrollIntoView({ block, behavior: "instant" }), block);

export class CellHandle {
  constructor(page, host) {
    this.page = page;
    this.host = host;
  }

  /** The cell that the selector finds, without bringing it into view. */
  static async find(page, selector = "egg-playground") {
    return new CellHandle(page, await page.waitForSelector(selector));
  }

  /** Scrolls to the cell, and waits for it to be live. */
  static async live(page, selector) {
    return (await CellHandle.find(page, selector)).wake();
  }

  async wake() {
    await scrollTo(this.host, "center");
    await this.waitFor(".cm-content");
    return this;
  }

  waitFor(selector) {
    const find = (host, query) => host.shadowRoot?.querySelector(query);
    return this.page.waitForFunction(find, {}, this.host, selector);
  }

  value() {
    return this.host.evaluate((host) => host.value);
  }

  /** The text of all that the selector finds and the reader can see. */
  texts(selector) {
    const read = (host, query) =>
      [...host.shadowRoot.querySelectorAll(query)]
        .filter((node) => node.checkVisibility({ visibilityProperty: true }))
        .map((node) => node.ariaLabel ?? node.textContent);
    return this.host.evaluate(read, selector);
  }

  async shows(selector) {
    return (await this.texts(selector)).length > 0;
  }

  /** Waits until the text of all that the selector finds, joined, matches. */
  async expectText(selector, pattern) {
    const holds = (host, query, source) =>
      new RegExp(source).test(
        [...host.shadowRoot.querySelectorAll(query)].map((node) => node.textContent).join("\n"),
      );
    await this.page
      .waitForFunction(holds, {}, this.host, selector, pattern.source)
      .catch(async () => {
        assert.fail(
          `${selector} holds ${JSON.stringify(await this.texts(selector))}, not ${pattern}`,
        );
      });
  }

  /** Waits for a button of this name, in view or in the cell's menu, and clicks it. */
  async press(name) {
    const find = (host, wanted) => {
      const named = [...host.shadowRoot.querySelectorAll("button")].filter(
        (button) =>
          (button.ariaLabel ?? button.textContent) === wanted &&
          !button.matches(":disabled, [aria-disabled=true], [inert] *, [hidden], [hidden] *"),
      );
      const openers = named.map((button) => button.closest(".egg-menu")?.previousElementSibling);
      return [...named, ...openers].find((button) => button?.checkVisibility());
    };
    const found = await this.page.waitForFunction(find, {}, this.host, name);
    const isNamed = await found.evaluate(
      (button, wanted) => (button.ariaLabel ?? button.textContent) === wanted,
      name,
    );
    await scrollTo(found, "nearest");
    await found.click();
    if (!isNamed) await this.press(name);
  }

  async keys(combination) {
    const keys = combination.split("+");
    for (const key of keys) await this.page.keyboard.down(key);
    for (const key of keys.reverse()) await this.page.keyboard.up(key);
  }

  /** Types over the whole text. */
  async write(source) {
    await (await this.waitFor(".cm-content")).click();
    await this.keys("Control+a");
    await this.page.keyboard.press("Backspace");
    await this.page.keyboard.type(source);
    assert.equal(await this.value(), source);
  }

  /** Waits for the run to end, and gives what the console then shows. */
  async outcome() {
    await this.waitFor('[role="log"]:not([aria-busy]):not(:empty)');
    return {
      lines: await this.texts(".console-line"),
      value: (await this.texts(".console-result code")).at(-1),
      error: (await this.texts(".console-error strong")).at(-1),
      notes: await this.texts(".console-note"),
    };
  }

  async run(name = "Run") {
    await this.press(name);
    return this.outcome();
  }

  /** Calls the element's `run()`. */
  call() {
    return this.host.evaluate((host) => host.run());
  }
}

export function hostPage(
  body,
  { script = "egg-playground.js", head = "", lang = "en", tag = "" } = {},
) {
  return `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><title>A chapter</title>
    <meta name="viewport" content="width=device-width, initial-scale=1">
    ${head}${script ? `<script src="${script}" ${tag}></script>` : ""}</head>
    <body><main><h1>A chapter</h1>${body}</main></body></html>`;
}

/** Firefox reports what a policy refuses as if it were uncaught. Real exceptions still fail. */
export function expectRefusals(test, page) {
  const uncaught = [];
  page.removeAllListeners("pageerror");
  page.on("pageerror", ({ message }) => {
    if (!message.startsWith("Content-Security-Policy:")) uncaught.push(message);
  });
  test.after(() => assert.deepEqual(uncaught, []));
}

/**
 * Call once at the top of a test file. `open(test, body, options)` shows a page with that body
 * beside the built site, under a sub-path. Its options are those of `hostPage` and `serve`.
 */
export function useCells() {
  const newPage = useBrowser();
  async function open(test, body, { files, headers, viewport, prepare, ...options } = {}) {
    const all = { "chapter.html": hostPage(body, options), ...files };
    const url = await serve({ base: "/some/book/", files: all, headers });
    const page = await newPage(test, viewport);
    if (headers) expectRefusals(test, page);
    await prepare?.(page);
    await page.goto(`${url}chapter.html`);
    return page;
  }
  /** The same, giving the page's first cell once it is live. */
  const openCell = async (...args) => CellHandle.live(await open(...args));
  return { newPage, open, openCell };
}
