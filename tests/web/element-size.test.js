import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { importSource } from "../../web/build/bundle.js";

const { locales } = await importSource("wasm/locales/locale.ts");

const gzipped = (file) => gzipSync(readFileSync(`dist/site/${file}`)).length;
const loader = gzipped("egg-playground.js");

test("the loader is at most 10 kB gzipped", (t) => {
  t.diagnostic(`${loader} bytes`);
  assert.ok(loader <= 10_000, `${loader} bytes`);
});

// The aim is 320 kB, which the manual says we miss. This catches any further growth.
for (const locale of locales) {
  test(`all that makes a cell live in ${locale} is at most 326 kB gzipped`, (t) => {
    const runtime = gzipped(`egg-runtime-${locale}.js`);
    t.diagnostic(`${runtime} bytes, and the loader`);
    assert.ok(loader + runtime <= 326_000, `${loader + runtime} bytes`);
  });
}
