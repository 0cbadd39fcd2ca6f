import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { CLI, cwd, egg, file, read } from "./support.js";

const page = readFileSync("dist/site/index.html", "utf8");

test("serve serves the package's playground, from any folder", async (t) => {
  const child = spawn(process.execPath, [CLI, "serve", "--port", "0"], { cwd });
  t.after(() => child.kill());
  const [url] = String(await once(child.stdout, "data")).match(/http:\S+/);
  assert.equal(await (await fetch(url)).text(), page);
  assert.equal((await fetch(`${url}icon.svg`)).headers.get("content-type"), "image/svg+xml");
  assert.equal((await fetch(`${url}..%2flib/cli.js`)).status, 404);
});

test("site copies every file, beside the author's own", () => {
  file("static/egg/notes.txt", "mine");
  assert.equal(egg(["site", "static/egg"]).status, 0);
  for (const path of readdirSync("dist/site", { recursive: true })) {
    assert.ok(existsSync(join(cwd, "static/egg", path)), path);
  }
  assert.equal(egg(["site", "static/egg"]).status, 0);
  assert.deepEqual(
    [read("static/egg/index.html", "utf8"), read("static/egg/notes.txt", "utf8")],
    [page, "mine"],
  );
});

test("site copies nothing if it would replace an author's file", () => {
  file("public/index.html", "mine");
  const { status, stderr } = egg(["site", "public"]);
  assert.equal(status, 2);
  assert.match(stderr, /your index.html\n.*egg site public.egg/);
  assert.deepEqual(readdirSync(join(cwd, "public")), ["index.html"]);
  assert.equal(read("public/index.html", "utf8"), "mine");
  assert.equal(egg(["site", "public/index.html"]).status, 2);
});

test("site replaces and clears away an older copy, but not what was edited since", () => {
  const old = [createHash("sha256").update("old").digest("hex")];
  const files = { "index.html": old, "gone.js": old, "edited.js": old, "../outside.js": old };
  for (const path of Object.keys(files)) file(`older/${path}`, "old");
  file("older/edited.js", "mine");
  file("older/.egg-site.json", JSON.stringify({ version: 1, files }));
  assert.equal(egg(["site", "older"]).status, 0);
  assert.equal(read("older/index.html", "utf8"), page);
  const left = ["gone.js", "edited.js", "../outside.js"].map((it) =>
    existsSync(join(cwd, "older", it)),
  );
  assert.deepEqual(left, [false, true, true]);
});
