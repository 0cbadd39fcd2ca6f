import assert from "node:assert/strict";
import { test } from "node:test";
import { script as finished } from "../verify/variants.js";
import { bookFiles } from "./book-pages.js";
import { useBrowser } from "./support/browser.js";
import { CellHandle } from "./support/cell.js";
import { PlaygroundPage } from "./support/playground.js";
import { serve } from "./support/server.js";

const newPage = useBrowser();
const site = await serve();
const arrays = `topScope.array = (...all) => all;
topScope.length = (all) => all.length;
topScope.element = (all, at) => all[at];`;

const blockOf = (id) => `pre:has(#${id})`;
const below = (id) => `${blockOf(id)} + div`;

class Chapter extends PlaygroundPage {
  /** Our script comes from another origin. */
  static async open(t, edition, { lang, files, headers } = {}) {
    const page = await newPage(t);
    const book = await bookFiles(edition, { script: `${site}egg-playground.js`, lang });
    await page.goto(await serve({ files: { ...book, ...files }, headers }));
    await page.waitForSelector(`${below("set")} button`);
    return new Chapter(page);
  }

  async answer(id, text) {
    const block = await this.page.$(blockOf(id));
    if (await block.isVisible()) await block.click();
    await this.page.click(`.editor-wrap:has(+ pre #${id})`);
    await this.keys("Control+a");
    await this.page.keyboard.type(text);
  }

  /** Presses the button, and gives what the result says once it is whole. */
  async check(id) {
    await this.page.click(`${below(id)} button`);
    const whole = (host) => {
      const root = host.shadowRoot;
      const isBusy = !root?.querySelector(".solution-actions > :last-child").hidden;
      return !isBusy && root.querySelector(".interpreter-results").textContent;
    };
    const host = await this.page.$(`${below(id)} button + div`);
    return (await this.page.waitForFunction(whole, { timeout: 90_000 }, host)).jsonValue();
  }

  inResult(id, selector) {
    const find = (host, inner) => document.querySelector(host).shadowRoot?.querySelector(inner);
    return this.page.waitForFunction(find, {}, `${below(id)} button + div`, selector);
  }

  fetched() {
    return this.page.evaluate(
      () => `${performance.getEntriesByType("resource").map((it) => it.name)}`,
    );
  }
}

test("parsed strings and plain programs gain cells, which fold again", async (t) => {
  const { page } = await Chapter.open(t, "fourth");
  assert.deepEqual(await page.$$eval("egg-playground", (all) => all.map((it) => it.value)), [
    'do(print("a b"), # one\n   print(2))',
    "f(7)",
    "print(length(array(4, 5)))",
    "# no\nyes",
    "set(absent, 1)",
  ]);
  assert.equal((await page.$$("[data-egg-book] button")).length, 3);
  await page.click(`${below("parser")} summary`);
  const cell = new CellHandle(page, await page.$(`${below("parser")} egg-playground`));
  await cell.waitFor(".stepper-sentence code");
  const sentence = await page.$eval(
    `${below("parser")} >>> .stepper-sentence`,
    (it) => it.textContent,
  );
  assert.match(sentence, /parseExpression/);
  await page.click(`${below("parser")} summary`);
  assert.equal(await cell.shows(".cell"), false);
});

for (const [edition, lang, words] of [
  ["fourth", "en", { unbegun: /^Not started/, solved: /^Solved/, unsolved: /^Not solved/ }],
  ["third", "fa", { unbegun: /^هنوز شروع/, solved: /^حل شد/, unsolved: /^هنوز حل/ }],
]) {
  test(`an answer is checked as it stands in the editor of the ${edition} edition`, async (t) => {
    const chapter = await Chapter.open(t, edition, { lang });
    const { page } = chapter;
    assert.doesNotMatch(await chapter.fetched(), /egg-(check|engine|texts|runtime)|language\.js/);
    assert.match(await chapter.check("arrays"), words.unbegun);
    const hasCaveat = () => page.$eval(`${below("arrays")} details > div`, (it) => !it.hidden);
    assert.equal(await hasCaveat(), true);

    // The editor draws only the last of these lines.
    await chapter.answer("arrays", `${arrays}${"\n".repeat(80)}//`);
    assert.match(await chapter.check("arrays"), words.solved);
    assert.equal(await hasCaveat(), false);

    await page.evaluate("save()");
    await chapter.answer("arrays", arrays.replace("[at]", "[at - 1]"));
    const wrong = await chapter.check("arrays");
    assert.match(wrong, words.unsolved);
    assert.match(wrong, /element\(array/);

    await chapter.answer("set", "\n\nlet let;\n");
    assert.match(await chapter.check("set"), /3 \S+ solution\.js/);
    await (await chapter.inResult("set", ".interpreter-line")).click();
    await page.waitForFunction(() => {
      const old = document.activeElement.closest(".CodeMirror")?.CodeMirror;
      return `${old?.getSelection() ?? getSelection()}` === "let let;";
    });

    await page.reload();
    await page.waitForSelector(`${below("set")} button`);
    assert.match(await chapter.check("arrays"), words.solved);
  });
}

test("an endless answer can be stopped, while another exercise is checked", async (t) => {
  const chapter = await Chapter.open(t, "fourth");
  await chapter.answer("set", "forms.set = () => { for (;;); };");
  await chapter.page.click(`${below("set")} button`);
  const stop = await chapter.inResult("set", ".solution-actions > :last-child");
  await chapter.answer(
    "comments",
    "function gapLength(text) { return /^(\\s|#.*)*/.exec(text)[0].length; }",
  );
  await stop.evaluate((button) => button.click());
  assert.match(await chapter.check("comments"), /^Solved/);
  const status = await chapter.inResult("set", '[role="status"]');
  assert.equal(await status.evaluate((it) => it.textContent), "Stopped.");
});

test("one click carries chapter and answer on, in no address, and nothing there is lost", async (t) => {
  const chapter = await Chapter.open(t, "fourth", { lang: "es" });
  const context = chapter.page.browserContext();
  const earlier = await context.newPage();
  await earlier.goto(`${site}interpreter.html#from-book`);
  await new PlaygroundPage(earlier).expectText(".interpreter-notice", /did not come/);
  await new PlaygroundPage(earlier).write(finished.slice(0, 200));
  await earlier.close();

  await chapter.answer("arrays", `${arrays}\nrun("print(length(array(9)))")`);
  await chapter.check("arrays");
  await (await chapter.inResult("arrays", ".solution-actions button")).click();
  const target = await context.waitForTarget((it) => it.url().includes("interpreter.html?lang=es"));
  const view = new PlaygroundPage(await target.page());
  await view.expectText('[role="tab"]', /language\.js.*solution\.js/s);
  await view.expectText(".interpreter-notice", /Borradores anteriores/);
  assert.equal(await view.page.evaluate("location.href"), `${site}interpreter.html?lang=es`);
  assert.equal(await view.page.$("iframe"), null);
  await view.press("Ejecutar");
  await view.expectText(".console-line", "1");
  await view.press("Borradores anteriores");
  assert.equal((await view.page.$$("dialog li")).length, 2);
});

test("a missing chapter, and a policy that forbids the sandbox, are named", async (t) => {
  let isThere = false;
  const files = {
    "code/language.js": (_request, response) =>
      response.writeHead(isThere ? 200 : 404).end(isThere ? finished : ""),
  };
  const headers = { "content-security-policy": `script-src 'self' ${site} 'wasm-unsafe-eval'` };
  const chapter = await Chapter.open(t, "third", { files, headers });
  // Firefox reports each refusal as an error of the page.
  chapter.page.removeAllListeners("pageerror");
  assert.match(await chapter.check("set"), /code\/language\.js: HTTP 404/);
  isThere = true;
  assert.match(await chapter.check("set"), /Content Security Policy needs .*'unsafe-eval'/);
});
