import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { listen } from "../../scripts/serve.js";

test("the notices name all that is bundled, with its licence", () => {
  for (const folder of ["dist/site", "dist/lib"]) {
    const notices = readFileSync(`${folder}/NOTICES.txt`, "utf8");
    for (const name of [
      "Emscripten",
      "musl",
      "@codemirror/view",
      "@lezer/lr",
      "d3-zoom",
      "acorn-walk",
    ]) {
      assert.match(notices, new RegExp(`^${name}.*\n=+\n\n\\S`, "m"));
    }
    assert.equal(readFileSync(`${folder}/LICENSE`, "utf8"), readFileSync("LICENSE", "utf8"));
  }
});

test("the manual gives the hash of the pages' one inline script", () => {
  const manual = readFileSync("docs/embedding.md", "utf8");
  for (const page of ["index.html", "tutorial/index.html"]) {
    const [, script] = /<script>(.*?)<\/script>/.exec(readFileSync(`dist/site/${page}`, "utf8"));
    assert.ok(manual.includes(`'sha256-${createHash("sha256").update(script).digest("base64")}'`));
  }
});

test("the server finds a free port, and serves its folder and nothing else", async (t) => {
  const taken = await listen((_request, response) => response.end());
  t.after(() => taken.server.close());
  const env = { ...process.env, PORT: new URL(taken.url).port };
  const child = spawn(process.execPath, ["scripts/serve.js", "dist/site"], { env });
  t.after(() => child.kill());
  const [url] = String(await once(child.stdout, "data")).match(/http:\/\/127\.0\.0\.1:\d+\//);
  assert.notEqual(url, taken.url);

  assert.match(await (await fetch(url)).text(), /<title>Egg Playground/);
  const icon = await fetch(`${url}icon.svg`, { method: "HEAD" });
  assert.equal(icon.headers.get("content-type"), "image/svg+xml");
  for (const path of ["missing.js", "..%2Flib%2Findex.js", "%"]) {
    assert.equal((await fetch(url + path, { method: "HEAD" })).status, 404, path);
  }
});
