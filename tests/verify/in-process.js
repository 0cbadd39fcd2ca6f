// The checker's own functions, as the page uses them, with a thread for each sandbox. One warm
// engine that remembers its answers makes a check several times cheaper than the command.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { build } from "esbuild";
import { loadEgg } from "../../dist/lib/index.js";
import { cwd } from "../cli/support.js";

async function bundle(name, contents) {
  const outfile = join(cwd, name);
  const stdin = { contents, resolveDir: "wasm/verify" };
  await build({ stdin, outfile, bundle: true, format: "esm", platform: "node" });
  return pathToFileURL(outfile);
}

const guest = await bundle(
  "guest.mjs",
  `import { parentPort } from "node:worker_threads";
  import { host } from "./javascript/guest.ts";
  const absent = (name) => { throw new Error("no " + name); };
  const platform = { findFile: absent, requirePackage: absent, urlOf: String };
  parentPort.on("message", host(platform, process, (reply) => parentPort.postMessage(reply)));`,
);
const { Supervisor, verify } = await import(
  await bundle(
    "checker.mjs",
    `export { Supervisor } from "./javascript/supervisor.ts"; export { verify } from "./verify.ts";`,
  )
);

function remembering(work) {
  const answers = new Map();
  return (source, options = {}) => {
    // A run with bindings reports to them.
    if (options.bindings) return work(source, options);
    const key = JSON.stringify([source, options]);
    if (!answers.has(key)) {
      const answer = { lines: [] };
      const print = options.print && { print: (line) => answer.lines.push(line) };
      try {
        answer.value = work(source, { ...options, ...print });
      } catch (error) {
        answer.error = error;
      }
      answers.set(key, answer);
    }
    const { lines, value, error } = answers.get(key);
    for (const line of lines) options.print(line);
    if (error) throw error;
    return value;
  };
}

const engine = await loadEgg();
const egg = { ...engine };
for (const name of ["run", "parse", "outline"]) egg[name] = remembering(engine[name]);

function startThread(receive) {
  const worker = new Worker(guest).on("message", receive).on("error", () => receive("crash"));
  return { send: (request) => worker.postMessage(request), stop: () => worker.terminate() };
}

/** `files` is a text, or texts by name. */
export async function open(files) {
  const named = Object.entries(typeof files === "string" ? { "egg.js": files } : files);
  const subject = new Supervisor(
    named.map(([name, text]) => ({ name, text })),
    startThread,
  );
  return { subject, loading: await subject.open() };
}

/** `states` has a letter for each section: passed, failed, waiting or not started. */
export async function check(files, plan = {}) {
  const { subject, loading } = await open(files);
  const results = [];
  try {
    if (loading.ways.length > 0) {
      for await (const result of verify(egg, subject, plan)) results.push(result);
    }
  } finally {
    subject.close();
  }
  const findings = results.flatMap((it) => it.findings);
  return {
    ...loading,
    results,
    findings,
    states: results.map(({ state }) => state[0]).join(""),
    found: findings.map(({ section, rule }) => `${section} ${rule}`),
  };
}
