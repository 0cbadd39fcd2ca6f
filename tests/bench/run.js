// Usage: node tests/bench/run.js [PART...]. PROGRAMS="fib loop" narrows the programs, and
// SHAPES and MODES narrow scaling.js.

const inNode = [
  "speed",
  "scaling",
  "sources",
  "footprint",
  "seek",
  "repairs",
  "figures",
  "grading",
];
const parts = [...inNode, "browsers", "page", "load", "typing"];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : inNode;

const unknown = wanted.find((part) => !parts.includes(part));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${parts.join(", ")}.`);
  process.exit(2);
}
for (const part of wanted) await (await import(`./${part}.js`)).measure();
