// embed.html, and the playground's dialog that writes embed code.

import assert from "node:assert/strict";
import { test } from "node:test";
import { marked } from "marked";
import { importSource } from "../../web/build/bundle.js";
import { examplesOf } from "../support/manual.js";
import { assertAccessible } from "./support/accessibility.js";
import { CellHandle, useCells } from "./support/cell.js";
import { serve } from "./support/server.js";

const { newPage, open } = useCells();
const { encodeFragment } = await importSource("web/shared/storage/share-link.ts");

const listener = "<script>heard = []; onmessage = ({ data }) => heard.push(data);</script>";

async function openFrame(t, fragment, script = "") {
  const frame = `<iframe sandbox="allow-scripts" width="700" height="500" style="border: 0"
    src="${await serve()}embed.html${fragment}"></iframe>`;
  const page = await open(t, `${listener}<script>${script}</script>${frame}`, { script: "" });
  return [page, await (await page.$("iframe")).contentFrame()];
}

test("a sandboxed frame from another origin is one cell, which fills it and reports", async (t) => {
  const source = "#| lang: es\n#| check: x => 2\n#| solution: define(x, %(5, 3))\ndefine(x, 1)";
  const [page, frame] = await openFrame(t, await encodeFragment({ source, extras: true }));
  const cell = await CellHandle.live(frame);
  assert.equal(await cell.value(), "define(x, 1)");
  const size = ({ shadowRoot }) => {
    const { offsetWidth, offsetHeight } = shadowRoot.querySelector(".cell");
    return [offsetWidth, offsetHeight];
  };
  assert.deepEqual(await cell.host.evaluate(size), [700, 500]);
  for (const name of ["Solución", "Usar esta solución", "Ejecutar"]) await cell.press(name);
  const message = await page.waitForFunction(() => heard.find(({ type }) => type === "egg-run"));
  const { version, result } = await message.jsonValue();
  assert.deepEqual([version, result.value, result.passed], [1, "2", true]);
  assert.deepEqual(await cell.host.evaluate(size), [700, 500]);
});

test("with the manual's script, a frame grows and shrinks with its cell", async (t) => {
  const [follow] = examplesOf("docs/embedding.md", "js");
  const fragment = await encodeFragment({ source: "print(1)", extras: false });
  const [page, frame] = await openFrame(t, fragment, follow);
  const cell = await CellHandle.live(frame);
  const isBetween = (least, most) =>
    page.waitForFunction(
      `(({ height }) => height > ${least} && height < ${most})(document.querySelector("iframe"))`,
    );
  await isBetween(100, 160);
  await cell.press("Step");
  await isBetween(450, 600);
  await cell.press("Stop");
  await isBetween(100, 160);
});

test("a frame whose address is damaged says so", async (t) => {
  const [, frame] = await openFrame(t, "#program=1.cut");
  const alert = await frame.waitForSelector('[role="alert"]');
  assert.match(await alert.evaluate((it) => it.textContent), /no whole program/);
});

test("the dialog's fence, HTML and frame each give the program back, as its preview does", async (t) => {
  const source = 'do(print("```\n\n<b>*a* {{ b }}</b></pre>"),\n\n    %(7, 4))';
  const url = await serve();
  const page = await newPage(t);
  await page.goto(url + (await encodeFragment({ source, extras: true })));
  await page.waitForFunction(() =>
    document.querySelector(".cm-content")?.textContent.includes("%(7"),
  );
  await page.locator("::-p-aria(Embed)").click();
  const plain = await page.waitForSelector("dialog iframe[src]");
  await page.locator("dialog label::-p-text(Show the tree)").click();
  await page.waitForFunction((old) => !old.isConnected, {}, plain);
  await page.waitForFunction(() =>
    document
      .querySelector("dialog iframe")
      .contentDocument.querySelector("egg-playground")
      ?.shadowRoot.querySelector('[role="treeitem"]'),
  );
  await assertAccessible(page);

  const codes = [];
  for (const tab of await page.$$('dialog [role="tab"]')) {
    await tab.click();
    codes.push(await page.$eval("dialog textarea", ({ value }) => value));
  }
  assert.equal(codes.length, 3);
  for (const code of codes) {
    const host = await open(t, marked.parse(code), { script: "" });
    const frame = await (await host.$("iframe"))?.contentFrame();
    const cell = await CellHandle.live(frame ?? host);
    assert.equal(await cell.value(), source);
    assert.equal((await cell.call()).value, "3");
    await cell.waitFor('[role="treeitem"]');
  }
});

test("the dialog's frame can keep edits, its preview keeps none, and Esc there closes it", async (t) => {
  const url = await serve();
  const page = await newPage(t);
  const source = '#| autorun: true\n  print("two\n  lines")';
  await page.goto(url + (await encodeFragment({ source, extras: false })));
  await page.waitForFunction(() => document.querySelector(".cm-content")?.textContent.match("two"));
  const code = () => page.$eval("dialog textarea", ({ value }) => value);
  const openPreview = async () => {
    await page.locator("::-p-aria(Embed)").click();
    return CellHandle.live(await (await page.waitForSelector("dialog iframe[src]")).contentFrame());
  };
  const tried = await openPreview();
  const program = await tried.value();
  await (await tried.waitFor(".cm-content")).focus();
  await page.keyboard.type("1");
  await tried.expectText(".cm-content", /1/);
  // Right after a key, Esc would go to the completion that the key has asked for.
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Escape");
  await page.waitForFunction(() => !document.querySelector("dialog"));
  assert.equal(await (await openPreview()).value(), program);

  const fence = await code();
  assert.equal(fence.match(/autorun/g).length, 1);
  const fenced = await CellHandle.live(await open(t, marked.parse(fence), { script: "" }));
  assert.deepEqual((await fenced.call()).output.join("\n"), "two\n  lines");

  await page.bringToFront();
  await page.locator("dialog [role=tab]:last-child").click();
  const forgetful = await code();
  await page.locator("dialog label::-p-text(Keep readers)").click();
  const host = await open(t, forgetful + (await code()), { script: "" });
  const cells = async () => {
    const frames = await Promise.all((await host.$$("iframe")).map((it) => it.contentFrame()));
    return Promise.all(frames.map((frame) => CellHandle.find(frame)));
  };
  for (const cell of await cells()) {
    await (await (await cell.wake()).waitFor(".cm-content")).focus();
    await host.keyboard.type("7");
    await cell.expectText(".cm-content", /^7/);
  }
  await (await cells())[0].expectText(".workbench-notice p", /^Edits cannot be stored here/);
  await host.reload();
  assert.deepEqual(await Promise.all((await cells()).map((it) => it.value())), [
    program,
    `7${program}`,
  ]);
});
