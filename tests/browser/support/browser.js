// The browser under test: EGG_BROWSER=chromium (the default) or firefox.
// EGG_PATIENCE is how many milliseconds a test waits for anything: 30,000 by default.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import puppeteer from "puppeteer-core";

export const browserName = process.env.EGG_BROWSER ?? "chromium";

const browsers = {
  chromium: {
    variable: "CHROMIUM",
    commands: ["chromium", "chromium-browser", "google-chrome"],
    options: {
      browser: "chrome",
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--disable-component-update",
        // Each would start a renderer for every test's window.
        "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup",
        ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
      ],
    },
  },
  firefox: {
    variable: "FIREFOX",
    commands: ["firefox-esr", "firefox"],
    options: { browser: "firefox" },
  },
};

export function findExecutable({ variable, commands }) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  const found = process.env[variable] ?? onPath.find(existsSync);
  if (!found) throw new Error(`${commands[0]} is not on PATH: install it, or set $${variable}.`);
  return found;
}

/** Starts a browser, which the caller closes. */
export function launchBrowser(name = browserName, options = {}) {
  const browser = browsers[name];
  if (!browser) throw new Error(`The browser must be chromium or firefox, not "${name}".`);
  return puppeteer.launch({
    executablePath: findExecutable(browser),
    ...browser.options,
    ...options,
  });
}

/**
 * Call once at the top of a test file. Gives `newPage(test, viewport?)`: a blank page with
 * storage of its own, which closes with the test and fails it on any uncaught exception.
 */
export function useBrowser() {
  let launched;
  after(async () => (await launched)?.close());

  return async function newPage(test, viewport = { width: 1280, height: 800 }) {
    launched ??= launchBrowser();
    const context = await (await launched).createBrowserContext();
    const page = await context.newPage();
    const uncaught = [];
    page.on("pageerror", ({ message }) => {
      // So Firefox reports a request that a navigation cuts short. It is no exception.
      if (!message.includes("A ServiceWorker intercepted the request")) uncaught.push(message);
    });
    test.after(async () => {
      await context.close();
      assert.deepEqual(uncaught, []);
    });
    if (process.env.EGG_PATIENCE) page.setDefaultTimeout(Number(process.env.EGG_PATIENCE));
    await page.setViewport(viewport);
    return page;
  };
}
