// Usage: node tests/bench/run.js [PART...]. PROGRAMS="fib loop" narrows the programs.

const parts = ["speed", "scaling", "footprint", "seek", "browsers", "page"];
const inNode = parts.slice(0, 4);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : inNode;

const unknown = wanted.find((part) => !parts.includes(part));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${parts.join(", ")}.`);
  process.exit(2);
}
for (const part of wanted) await (await import(`./${part}.js`)).measure();
