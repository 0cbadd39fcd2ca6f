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
