// The fixtures are what released versions wrote: add to them, but never change them.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { importSource } from "../../web/build/bundle.js";

const { decodeFragment, encodeFragment, maxInflatedBytes } = await importSource(
  "web/shared/storage/share-link.ts",
);
const { Drafts, maxDrafts } = await importSource("web/shared/storage/drafts.ts");
const { readPreferences } = await importSource("web/shared/storage/preferences.ts");
const { Store } = await importSource("web/shared/storage/store.ts");

const fixture = (name) => JSON.parse(readFileSync(`tests/web/fixtures/${name}`, "utf8"));
const linkTo = (content) => `#program=1.${deflateSync(content).toString("base64url")}`;
const program = (source) => ({ source, extras: false });
const sources = (drafts) => drafts.list().map((draft) => draft.source);

/** A Storage whose items are its own enumerable properties, as a browser's are. */
function storageWith(items = {}) {
  const methods = {
    getItem: (key) => storage[key] ?? null,
    setItem: (key, value) => Reflect.set(storage, key, value),
    removeItem: (key) => delete storage[key],
  };
  const storage = Object.assign(Object.create(methods), items);
  return storage;
}

function freshBrowser(items) {
  globalThis.localStorage = storageWith(items);
  globalThis.sessionStorage = storageWith();
}

const loadPage = () => new Drafts(new Store(), new Store("sessionStorage"));

test("links of version 1 open", async () => {
  for (const link of fixture("links-1.json")) {
    assert.deepEqual(await decodeFragment(link.fragment), link.program);
  }
});

test("any text survives a link, whose data is base64url", async () => {
  const unit = fc.nat(0xffff).map((code) => String.fromCharCode(code));
  const survives = async (source, extras) => {
    const fragment = await encodeFragment({ source, extras });
    assert.match(fragment, /^#program=1\.[\w-]+$/);
    assert.deepEqual(await decodeFragment(fragment), { source, extras });
  };
  await fc.assert(fc.asyncProperty(fc.string({ unit }), fc.boolean(), survives), { seed: 12 });
});

test("a link cut short, altered, or holding something else is damaged", async () => {
  const [{ fragment }] = fixture("links-1.json");
  const altered = `${fragment.slice(0, 30)}${fragment[30] === "A" ? "B" : "A"}${fragment.slice(31)}`;
  const others = [linkTo("null"), linkTo('{"source":1}'), linkTo("{"), "#program=", "#program=1.%"];
  for (const link of [fragment.slice(0, -12), altered, ...others]) {
    assert.equal(await decodeFragment(link), "damaged", link);
  }
  assert.equal(await decodeFragment("#program=2.AAAA"), "newer");
});

test("a link opens with whatever a sentence left after it", async () => {
  const endings = [
    ".",
    ").",
    ",",
    "!?",
    "%22",
    "%3E",
    "%E2%80%9D.",
    "%D8%8C",
    "](",
    "_",
    "/",
    "-).",
    "__",
    ".Next",
  ];
  for (const { fragment, program: expected } of fixture("links-1.json")) {
    for (const ending of endings) {
      assert.deepEqual(await decodeFragment(fragment + ending), expected, ending);
      assert.equal(await decodeFragment(fragment.slice(0, -12) + ending), "damaged", ending);
    }
  }
});

test("no link is made or opened past the bound", async () => {
  const source = " ".repeat(maxInflatedBytes);
  assert.equal(await encodeFragment(program(source)), undefined);
  assert.equal(await decodeFragment(linkTo(JSON.stringify(program(source)))), "tooLarge");
});

test("drafts and preferences of version 1 are read", () => {
  freshBrowser(fixture("storage-1.json"));
  assert.deepEqual(sources(loadPage()), ["print(%(7, 4))", 'print("older")']);
  assert.equal(loadPage().resume().extras, true);
  assert.deepEqual(readPreferences(new Store()), {
    theme: "dark",
    locale: "pt",
    engine: "compiled",
    textScale: 1,
    editorWidth: 60,
    editorHeight: 40,
  });
});

test("damaged and newer drafts are passed over, and left where they are", () => {
  const items = {
    "egg-playground:draft:a": "{",
    "egg-playground:draft:b": '{"version":2,"source":"1"}',
    "egg-playground:draft:c": '{"version":1,"source":7}',
  };
  freshBrowser(items);
  const drafts = loadPage();
  assert.equal(drafts.resume(), undefined);
  drafts.save(program("new"));
  assert.deepEqual(sources(drafts), ["new"]);
  for (const [key, value] of Object.entries(items)) assert.equal(localStorage[key], value);
});

test("a page never overwrites a text that it has not seen", () => {
  freshBrowser();
  const first = loadPage();
  first.save(program("a"));
  const duplicate = loadPage();
  assert.equal(duplicate.resume().source, "a");
  duplicate.save(program("b"));
  first.save(program("aa"));
  assert.deepEqual(sources(first).sort(), ["aa", "b"]);
});

test("opening the same program twice keeps one copy, and only the oldest drafts go", (t) => {
  freshBrowser();
  let now = 0;
  t.mock.method(Date, "now", () => ++now);
  const drafts = loadPage();
  for (let count = 0; count <= maxDrafts; count++) drafts.begin(program(`${count}`));
  drafts.begin(program("50"));
  const kept = sources(drafts);
  assert.equal(kept.length, maxDrafts);
  assert.deepEqual([kept[0], kept[1], kept.at(-1)], ["50", `${maxDrafts}`, "1"]);
});

test("visits go on with one draft, until its text is thrown away for another", () => {
  freshBrowser();
  loadPage().save(program("print(1)"));
  for (const source of ["print(12)", "print(\n  12\n)", "print(123)"]) {
    const visit = loadPage();
    visit.resume();
    visit.save(program(source));
    assert.deepEqual(sources(visit), [source]);
  }
  const visit = loadPage();
  visit.resume();
  for (const source of ["", "array(4)"]) visit.save(program(source));
  assert.deepEqual(sources(visit).sort(), ["array(4)", "print(123)"]);
});

test("a tab keeps its text when another has gone on with its draft", () => {
  freshBrowser();
  const first = loadPage();
  first.save(program("print(1)"));
  const firstTab = sessionStorage;
  globalThis.sessionStorage = storageWith();
  const second = loadPage();
  second.resume();
  second.save(program("print(12)"));
  globalThis.sessionStorage = firstTab;
  first.secure();
  assert.equal(loadPage().resume().source, "print(1)");
  assert.deepEqual(sources(second).sort(), ["print(1)", "print(12)"]);
});

test("a named draft is never dropped, and takes none of the others' room", (t) => {
  freshBrowser(fixture("storage-named-1.json"));
  let now = Date.now();
  t.mock.method(Date, "now", () => ++now);
  const drafts = loadPage();
  drafts.save(program("print(1)"));
  drafts.name(drafts.list()[0], "Mine");
  for (let count = 0; count < 2 * maxDrafts; count++) drafts.begin(program(`${count}`));
  const kept = drafts.list();
  assert.equal(kept.length, maxDrafts + 2);
  assert.deepEqual(
    kept.slice(-2).map(({ name, source }) => [name, source]),
    [
      ["Mine", "print(1)"],
      ["Homework", "print(+(2, 3))"],
    ],
  );
});

test("drafts that hold the same program are one row, and are deleted as one", () => {
  const record = JSON.stringify({ version: 1, ...program("1"), savedAt: 1 });
  freshBrowser({ "egg-playground:draft:a": record, "egg-playground:draft:b": record });
  const drafts = loadPage();
  assert.deepEqual(sources(drafts), ["1"]);
  drafts.remove(drafts.list()[0]);
  assert.deepEqual(sources(drafts), []);
});

const homework = "do(define(x, 6), print(*(x, 7)))";
const prefixesOf = (text) => [...text].map((_, cut) => text.slice(0, text.length - cut - 1));
const named = (drafts) => drafts.list().find(({ name }) => name)?.source;

/** A later visit to a draft that has a name. */
function visitNamed(source = homework) {
  freshBrowser();
  const first = loadPage();
  first.save(program(source));
  first.name(first.list()[0], "Mine");
  const drafts = loadPage();
  drafts.resume();
  return drafts;
}

test("a named draft outlasts being cleared, key by key or word by word", () => {
  for (const stages of [
    prefixesOf(homework),
    [24, 17, 10, 3, 0].map((n) => homework.slice(0, n)),
  ]) {
    const drafts = visitNamed();
    for (const source of [...stages, "1"]) drafts.save(program(source));
    assert.equal(named(drafts), homework);
    assert.equal(sources(drafts).filter((source) => source === homework).length, 1);
  }
});

test("what a named draft held when the visit began stays in the history, once", () => {
  const drafts = visitNamed();
  for (const end of [" #", " # a", " # ab"]) drafts.save(program(homework + end));
  const rows = drafts.list().map(({ name, versionOf, source }) => [name, versionOf, source]);
  assert.deepEqual(rows, [
    ["Mine", undefined, `${homework} # ab`],
    [undefined, "Mine", homework],
  ]);
});

test("a program pasted under the same long comment is another draft", () => {
  const comment = "# Exercise sheet 3, for Friday.\n".repeat(5);
  const drafts = visitNamed(comment + homework);
  drafts.save(program(`${comment}while(false, 1)`));
  assert.equal(named(drafts), comment + homework);
});

test("after Undo of a clearing or of typing over it, edits go on in the same draft", () => {
  for (const stages of [[""], ["x"], ["", "array(1, 2)", ""]]) {
    const drafts = visitNamed();
    for (const source of [...stages, homework, `${homework} `]) drafts.save(program(source));
    assert.equal(named(drafts), `${homework} `, `${stages}`);
  }
});

test("whatever two tabs do in one home, an edit never destroys a text that it has not seen", () => {
  const home = { key: "cell:a", keyStart: "history:a:", fields: () => ({}) };
  const moves = fc.array(fc.tuple(fc.nat(1), fc.constantFrom("save", "begin", "resume", "clear")));
  const keepsAll = (made) => {
    freshBrowser();
    const tabs = [0, 1].map(() => ({ drafts: new Drafts(new Store(), home), text: "" }));
    for (const [count, [number, move]] of made.entries()) {
      const tab = tabs[number];
      const stored = tab.drafts.latest()?.source;
      const isUnseen = stored !== undefined && stored !== tab.text;
      if (move === "resume") tab.text = tab.drafts.resume()?.source ?? "";
      else if (move === "clear") tab.text = tab.drafts.clear(false) ?? "";
      else {
        tab.text += `${count};`;
        tab.drafts[move](program(tab.text));
      }
      assert.equal(tab.drafts.latest()?.source ?? "", tab.text);
      if (isUnseen || (stored && move === "begin")) assert.ok(sources(tab.drafts).includes(stored));
    }
  };
  fc.assert(fc.property(moves, keepsAll), { seed: 12 });
});
