// Drives the playground page as a user does.

import assert from "node:assert/strict";
import { useBrowser } from "./browser.js";
import { serve } from "./server.js";

const content = ".editor .cm-content";
const log = '[role="log"]';

export class PlaygroundPage {
  constructor(page) {
    this.page = page;
  }

  /** Goes to the page, and waits for Egg to have loaded. */
  static async open(page, url) {
    await page.goto(url);
    await page.waitForSelector('[role="treeitem"], .tree-status:not([hidden])');
    return new PlaygroundPage(page);
  }

  /** Waits for a button of this name, in view or in a toolbar's menu, and clicks it. */
  async press(name) {
    const find = (wanted) => {
      const isShown = (node) => node?.checkVisibility({ visibilityProperty: true });
      const openerOf = (button) => button.closest(".egg-menu")?.previousElementSibling;
      const named = [...document.querySelectorAll("button")].filter(
        (button) =>
          (button.ariaLabel ?? button.textContent) === wanted &&
          !button.disabled &&
          !button.closest("[inert], [hidden]"),
      );
      return named.find(isShown) ?? named.map(openerOf).find(isShown);
    };
    const button = await this.page.waitForFunction(find, {}, name);
    const isNamed = await button.evaluate(
      (found, wanted) => (found.ariaLabel ?? found.textContent) === wanted,
      name,
    );
    await button.click();
    if (!isNamed) await this.press(name);
  }

  /** Presses keys together, such as "Control+Enter". */
  async keys(combination) {
    const keys = combination.split("+");
    for (const key of keys) await this.page.keyboard.down(key);
    for (const key of keys.reverse()) await this.page.keyboard.up(key);
  }

  /** A language may have to be downloaded, so this waits until it shows. */
  async choose(label, value) {
    const select = await this.page.waitForSelector(`select[aria-label="${label}"]`);
    const isLanguage = await select.evaluate((list) => list.options[0].lang !== "");
    await select.select(value);
    if (isLanguage) await this.page.waitForSelector(`html[lang="${value}"]`);
  }

  /** Pastes over the whole text. */
  async write(source) {
    await this.page.waitForSelector(content);
    await this.page.focus(content);
    await this.keys("Control+a");
    await this.page.keyboard.press("Backspace");
    // As JSON, because lone surrogates do not survive every browser's remote protocol.
    const paste = (editor, json) => {
      const event = new Event("paste", { bubbles: true, cancelable: true });
      editor.dispatchEvent(
        Object.assign(event, { clipboardData: { getData: () => JSON.parse(json) } }),
      );
    };
    await this.page.$eval(content, paste, JSON.stringify(source));
  }

  /** The text of a program short enough to be all in view. */
  async source() {
    return (await this.texts(`${content} .cm-line`)).join("\n");
  }

  texts(selector) {
    return this.page.evaluate(
      (query) => [...document.querySelectorAll(query)].map((node) => node.textContent),
      selector,
    );
  }

  /** Waits until the text of all that the selector finds, joined, is this or matches it. */
  async expectText(selector, expected) {
    const pattern = expected.source ?? `^${expected.replace(/[^\w\s]/g, "\\$&")}$`;
    const holds = (query, source) =>
      new RegExp(source).test(
        [...document.querySelectorAll(query)].map((node) => node.textContent).join(""),
      );
    await this.page.waitForFunction(holds, {}, selector, pattern).catch(async () => {
      const actual = (await this.texts(selector)).join("").slice(0, 500);
      assert.fail(`${selector} holds ${JSON.stringify(actual)}, not ${expected}`);
    });
  }

  expectSource(source) {
    return this.expectText(`${content} .cm-line`, source.replaceAll("\n", ""));
  }

  expectNotice(pattern) {
    return this.expectText(".workbench-notice p", pattern);
  }

  /** Waits for the run to end, and gives what the console then shows. */
  async outcome() {
    await this.page.waitForSelector(`${log}:not([aria-busy]):not(:empty)`);
    return {
      lines: await this.texts(".console-line"),
      value: (await this.texts(".console-result code")).at(-1),
      error: (await this.texts(".console-error strong")).at(-1),
      notes: await this.texts(".console-note"),
    };
  }

  async run(source) {
    if (source !== undefined) await this.write(source);
    await this.keys("Control+Enter");
    return this.outcome();
  }

  async ask(input) {
    await this.page.type(".console-prompt textarea", `${input}\n`);
    return this.outcome();
  }

  /** Drops a file on the editor. */
  drop(name, bytes) {
    const drop = (editor, fileName, values) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(values)], fileName));
      editor.dispatchEvent(
        new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }),
      );
    };
    return this.page.$eval(content, drop, name, [...bytes]);
  }

  /** Presses a button that copies something, and gives what it copied. */
  async copyWith(name) {
    await this.page.evaluate(() => {
      globalThis.copied = new Promise((resolve) => {
        navigator.clipboard.writeText = async (text) => resolve(text);
        navigator.clipboard.write = async ([item]) =>
          resolve(await (await item.getType("text/plain")).text());
      });
    });
    await this.press(name);
    return this.page.evaluate(() => globalThis.copied);
  }
}

/** Call once at the top of a test file. Serves the site under a sub-path, as hosts often do. */
export async function usePlayground() {
  const newPage = useBrowser();
  const url = await serve({ base: "/some/sub-path/" });
  const open = async (test, viewport) => PlaygroundPage.open(await newPage(test, viewport), url);
  return { url, newPage, open };
}
