// WebKitGTK, which is Safari's engine but not Safari. Puppeteer cannot drive it, so WebDriver does.
// It needs a display: run these tests under `xvfb-run -a`.

import assert from "node:assert/strict";
import { after } from "node:test";
import { Builder, Key } from "selenium-webdriver";
import { DriverService } from "selenium-webdriver/remote/index.js";
import { findExecutable } from "../browser/support/browser.js";
import { serve } from "../browser/support/server.js";

const patienceMilliseconds = 30_000;

/** The playground, or the inside of one cell, as a user drives it. */
class Part {
  /** `host` is the cell; without one, this is the whole page. */
  constructor(driver, host = null) {
    this.driver = driver;
    this.host = host;
  }

  /** Calls a function in the page, with the root of this part before its other arguments. */
  evaluate(work, ...args) {
    const script = `const [host, ...args] = arguments;
      return (${work})(host?.shadowRoot ?? document, ...args);`;
    return this.driver.executeScript(script, this.host, ...args);
  }

  until(holds, ...args) {
    const check = () => this.evaluate(holds, ...args);
    return this.driver.wait(check, patienceMilliseconds, `${holds} with ${args}`, 50);
  }

  find(selector) {
    return this.until((root, query) => root.querySelector(query), selector);
  }

  /** Scrolls to a cell, and waits for it to be live. */
  async cell(index = 0) {
    const find = (root, at) => root.querySelectorAll("egg-playground")[at];
    const cell = new Part(this.driver, await this.until(find, index));
    await cell.evaluate((root) => root.host.scrollIntoView({ block: "center" }));
    await cell.find(".cm-content");
    return cell;
  }

  async expectText(selector, pattern) {
    const read = (root, query) =>
      [...root.querySelectorAll(query)].map((node) => node.textContent).join("\n");
    let text;
    const holds = async () => {
      text = await this.evaluate(read, selector);
      return typeof pattern === "string" ? text === pattern : pattern.test(text);
    };
    await this.driver.wait(holds, patienceMilliseconds, "", 50).catch(() => {
      assert.fail(`${selector} holds ${JSON.stringify(text)}, not ${pattern}`);
    });
  }

  expectSource(source) {
    return this.expectText(".editor .cm-line", source);
  }

  /** Waits for a visible button of this name, and clicks it. */
  async press(name) {
    const find = (root, wanted) =>
      [...root.querySelectorAll("button")].find(
        (button) =>
          (button.ariaLabel ?? button.textContent) === wanted &&
          !button.matches(":disabled, [aria-disabled=true], [inert] *") &&
          button.checkVisibility({ visibilityProperty: true }),
      );
    await this.click(await this.until(find, name));
  }

  /** By the mouse, since the driver's own click cannot see into a shadow root. */
  async click(target) {
    const centre = (_root, node) => {
      node.scrollIntoView({ block: "nearest" });
      const { x, y, width, height } = node.getBoundingClientRect();
      return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
    };
    const place = await this.evaluate(centre, target);
    await this.driver
      .actions()
      .move({ ...place, duration: 0 })
      .click()
      .perform();
  }

  type(text) {
    return this.driver.actions().sendKeys(text.replaceAll("\n", Key.RETURN)).perform();
  }

  /** Types over the whole text, key by key. */
  async write(source) {
    await this.click(await this.find(".editor .cm-line"));
    await this.driver.actions().keyDown(Key.CONTROL).sendKeys("a").keyUp(Key.CONTROL).perform();
    await this.type(Key.BACK_SPACE + source);
  }
}

/**
 * Call once at the top of a test file. Gives `open(test, path?, files?)`, which serves the site on
 * a new port, and so with storage of its own. An uncaught exception after loading fails the test.
 */
export function useWebKit() {
  const program = findExecutable({ variable: "WEBKIT_DRIVER", commands: ["WebKitWebDriver"] });
  const service = new DriverService.Builder(program).setLoopback(true).build();
  let started;
  after(async () => {
    await started?.then((driver) => driver.quit()).catch(() => {});
    await service.kill();
  });

  async function start() {
    const builder = new Builder().usingServer(await service.start());
    const driver = await builder.withCapabilities({ browserName: "MiniBrowser" }).build();
    await driver.manage().window().setRect({ width: 1280, height: 900 });
    return driver;
  }

  return async function open(test, path = "", files = {}) {
    started ??= start();
    const page = new Part(await started);
    await page.driver.get((await serve({ base: "/some/sub-path/", files })) + path);
    await page.evaluate(() => {
      globalThis.uncaught = [];
      addEventListener("error", ({ message }) => uncaught.push(message));
      addEventListener("unhandledrejection", ({ reason }) => uncaught.push(String(reason)));
    });
    test.after(async () =>
      assert.deepEqual(await page.evaluate(() => globalThis.uncaught ?? []), []),
    );
    return page;
  };
}
