import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible } from "./support/accessibility.js";
import { CellHandle, useCells } from "./support/cell.js";

const { open, openCell } = useCells();

test("the nearest lang chooses the interface, errors, hints and the stepper's sentences", async (t) => {
  const cell = "<egg-playground>prnt(1)</egg-playground>";
  const page = await open(
    t,
    `<div>${cell}</div><div lang="pt-BR">${cell}</div><div lang="fa">${cell}</div><div lang="de">${cell}</div>`,
    { lang: "es" },
  );
  const buttons = [
    ["Ejecutar", "Paso"],
    ["Executar", "Passo"],
    ["اجرا", "گام"],
    ["Run", "Step"],
  ];
  const said = [];
  for (const [at, host] of (await page.$$("egg-playground")).entries()) {
    const handle = await new CellHandle(page, host).wake();
    const { error } = await handle.run(buttons[at][0]);
    const [hint] = await handle.texts(".console-error .editor-advice p");
    assert.match(hint, /print/);
    await handle.press(buttons[at][1]);
    await handle.waitFor(".stepper-sentence");
    said.push(error, hint, ...(await handle.texts(".stepper-sentence")));
  }
  assert.equal(new Set(said).size, 12, said.join("\n"));
  assert.equal(said[9], "ReferenceError: Undefined binding: prnt");
  await assertAccessible(page);
});

test("a change of lang is followed, and keeps the edit", async (t) => {
  const cell = await openCell(t, "<egg-playground>1</egg-playground>");
  await cell.write("22");
  await cell.page.$eval("html", (html) => html.setAttribute("lang", "es"));
  assert.equal((await cell.run("Ejecutar")).value, "22");
  assert.equal((await cell.texts(".cm-content")).length, 1);
});

test("in Persian the interface runs right to left, and code and values left to right", async (t) => {
  const source = 'do(define(نام, "سه"), array("یک", "دو", نام))';
  const cell = await openCell(t, `<egg-playground>${source}</egg-playground>`, { lang: "fa" });
  await cell.run("اجرا");
  await cell.host.evaluate((host) =>
    host.shadowRoot.querySelector(".cell-code").style.setProperty("display", "block"),
  );
  const lefts = (host, selector) => {
    const walker = document.createTreeWalker(
      host.shadowRoot.querySelector(selector),
      NodeFilter.SHOW_TEXT,
    );
    const found = [];
    while (walker.nextNode()) {
      for (const { index } of walker.currentNode.data.matchAll(/[()[\],یدن]/g)) {
        const range = new Range();
        range.setStart(walker.currentNode, index);
        range.setEnd(walker.currentNode, index + 1);
        found.push(range.getBoundingClientRect().left);
      }
    }
    return found;
  };
  for (const [selector, count] of [
    [".cm-line", 14],
    [".cell-code", 14],
    [".console-result code", 6],
  ]) {
    const places = await cell.host.evaluate(lefts, selector);
    assert.equal(places.length, count);
    assert.deepEqual(
      places,
      places.toSorted((a, b) => a - b),
      selector,
    );
  }
  const leftOf = async (part) => (await (await cell.waitFor(`[part=${part}]`)).boundingBox()).x;
  assert.ok((await leftOf("run")) > (await leftOf("step")));
});

test("in Spanish the JSON can have the Spanish edition's keys", async (t) => {
  const cell = await openCell(
    t,
    '<egg-playground panes="editor tree" lang="es">f(1)</egg-playground>',
  );
  await cell.press("JSON");
  await cell.press("Claves en español");
  const keys = /"tipo": "aplicar".*"operador".*"palabra".*"nombre".*"argumentos".*"valor": 1/;
  await cell.expectText(".listing-text", new RegExp(keys.source.replaceAll(".*", "[^]*")));
});
