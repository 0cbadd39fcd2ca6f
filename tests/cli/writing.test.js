import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, lstatSync, readdirSync, renameSync, statSync, symlinkSync } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { CLI, cwd, egg, file, read } from "./support.js";

const utf16 = (text) => Buffer.from(text, "utf16le");
const encodings = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": utf16,
  "UTF-16LE with a mark": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(text).swap16(),
  "UTF-16BE with a mark": (text) => utf16(`\ufeff${text}`).swap16(),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
};

for (const [args, broken, mended] of [
  [
    ["format", "--write"],
    '# ñ\nprint(  "€\né" )',
    egg(["format", "-"], '# ñ\nprint(  "€\né" )').stdout,
  ],
  [["check", "--fix"], '# ñ\npritn("€\né"\n# é\n)', '# ñ\nprint("€\né"\n# é\n)'],
]) {
  test(`${args.join(" ")} keeps each file's encoding, mark and line ends`, () => {
    const kinds = Object.entries(encodings).flatMap(([name, encode]) =>
      ["\n", "\r\n", "\r"].map((end, at) => ({
        name: `${name} ${at}.egg`,
        bytesOf: (text) => encode(text.replaceAll("\n", end)),
      })),
    );
    const names = kinds.map(({ name, bytesOf }) => file(name, bytesOf(broken)));
    assert.equal(egg([...args, ...names]).status, 0);
    for (const { name, bytesOf } of kinds) assert.deepEqual(read(name), bytesOf(mended), name);
  });
}

test("a fix leaves mixed line ends as they are", () => {
  egg(["check", "--fix", file("mixed.egg", "# a\r\n# b\npritn(1)\r")]);
  assert.equal(read("mixed.egg", "utf8"), "# a\r\n# b\nprint(1)\r");
});

test("format --check names what --write would change, and a bad file stops neither", () => {
  const names = [file("f1.egg", "f("), file("f2.egg", "f( 1 )"), file("f3.egg", "f(1)\r\n")];
  const checked = egg(["format", "--check", ...names.slice(1)]);
  assert.deepEqual([checked.status, checked.stdout], [1, "f2.egg: not formatted\n"]);
  assert.equal(read("f2.egg", "utf8"), "f( 1 )");

  const { ino } = statSync(join(cwd, "f3.egg"));
  const written = egg(["format", "--write", "absent.egg", ...names]);
  assert.deepEqual([written.status, written.stdout], [2, "f2.egg: formatted\n"]);
  assert.match(written.stderr, /absent.egg: no such.*f1.egg:1:3: SyntaxError/s);
  assert.deepEqual([read("f1.egg", "utf8"), read("f2.egg", "utf8")], ["f(", "f(1)\n"]);
  assert.equal(statSync(join(cwd, "f3.egg")).ino, ino);
  assert.equal(egg(["format", "--check", ...names.slice(1)]).status, 0);
});

test("a write goes through a link, keeps the mode, and spares a read-only file", () => {
  chmodSync(join(cwd, file("real.egg", "f( 1 )")), 0o764);
  symlinkSync("real.egg", join(cwd, "link.egg"));
  chmodSync(join(cwd, file("locked.egg", "f( 1 )")), 0o444);
  const { status, stderr } = egg(["format", "--write", "link.egg", "locked.egg"]);
  assert.deepEqual([status, stderr], [2, "egg: locked.egg: not changed: it is read-only\n"]);
  assert.ok(lstatSync(join(cwd, "link.egg")).isSymbolicLink());
  assert.equal(statSync(join(cwd, "real.egg")).mode & 0o777, 0o764);
  assert.deepEqual([read("real.egg", "utf8"), read("locked.egg", "utf8")], ["f(1)\n", "f( 1 )"]);
});

test("a write that is cut short leaves the file as it was", () => {
  const source = `f( "${"long ".repeat(2000)}" )`;
  const limited = ['trap "" XFSZ; ulimit -f 1; exec "$@"', "sh", process.execPath, CLI];
  const args = ["-c", ...limited, "format", "--write", file("cut/long.egg", source)];
  const { status, stderr } = spawnSync("sh", args, { cwd, encoding: "utf8" });
  assert.deepEqual([status, stderr], [2, "egg: cut/long.egg: not changed: file too large\n"]);
  assert.equal(read("cut/long.egg", "utf8"), source);
  assert.deepEqual(readdirSync(join(cwd, "cut")), ["long.egg"]);
});

test("check --fix mends one slip after another, and reports what is left", () => {
  const name = file("slips.egg", "do(pritn(1),\n   print(2),\n   zzzzzz");
  const { status, stderr } = egg(["check", "--fix", name]);
  assert.equal(status, 1);
  assert.equal(read(name, "utf8"), "do(print(1),\n   print(2),\n   zzzzzz)");
  assert.match(stderr, /fixed: .*slips.egg:1:4: fixed: .*slips.egg:3:4: error/s);
  const piped = egg(["check", "--fix", "-"], "print(1");
  assert.deepEqual([piped.status, piped.stdout], [0, "print(1)"]);
});

test("check --json gives one list for all its files", () => {
  const names = [file("j1.egg", "\npritn(1)"), file("j2.egg", "1"), file("j3.egg", "print(1, 2)")];
  const { status, stdout, stderr } = egg(["check", "--json", ...names]);
  assert.deepEqual([status, stderr], [1, ""]);
  const [first, second, ...others] = JSON.parse(stdout);
  assert.deepEqual(
    [first.file, first.line, first.column, first.endColumn, first.severity, first.fix],
    ["j1.egg", 2, 1, 6, "error", { from: 1, to: 6, insert: "print" }],
  );
  assert.deepEqual([second.file, second.severity, others], ["j3.egg", "warning", []]);
  assert.equal(egg(["check", "--json", "j2.egg"]).stdout, "[]\n");
});

test("a file that has changed since it was read is left alone", async () => {
  // A named pipe holds the command in its read, while another file takes that name.
  const path = join(cwd, "raced.egg");
  execFileSync("mkfifo", [path]);
  const child = spawn(process.execPath, [CLI, "format", "--write", "raced.egg"], { cwd });
  const errors = child.stderr.toArray();
  const pipe = await open(path, "w");
  renameSync(join(cwd, file("newer.egg", "f( 2 )")), path);
  await pipe.writeFile("f( 1 )");
  await pipe.close();
  assert.deepEqual(await once(child, "close"), [2, null]);
  assert.match((await errors).join(""), /raced.egg: not changed: it has changed since it was read/);
  assert.equal(read("raced.egg", "utf8"), "f( 2 )");
});
