import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { egg, file, read } from "../cli/support.js";

test("site upgrades a folder that holds version 1 of its record", () => {
  const released = JSON.parse(readFileSync("tests/web/fixtures/egg-site-1.json", "utf8"));
  for (const [path, content] of Object.entries(released)) file(`released/${path}`, content);
  assert.equal(egg(["site", "released"]).status, 0);
  const upgraded = read("released/embed.html", "utf8");
  assert.notEqual(upgraded, released["embed.html"]);
  assert.equal(upgraded, readFileSync("dist/site/embed.html", "utf8"));
});
