// Helpers for code that the library runs itself. Each takes the place of the one of its name in
// helpers.js, if there is one. They may use $host, which is wasm/library/engines/compiled.ts's Host.
//
// biome-ignore-all lint/suspicious/noDoubleEquals: Egg's == is JavaScript's

export function $print(value) {
  $host.print(value);
  return value;
}

export function $index(key) {
  while (typeof key === "object" && key.length === 1) key = key[0];
  return typeof key !== "object" && /^(0|[1-9][0-9]*)$/.test(key) ? Number(key) : -1;
}

export function $arrayEquals(a, b) {
  const array = typeof a === "object" ? a : b;
  const other = typeof a === "object" ? b : a;
  if (typeof other === "object") return a === b;
  // The text of a longer array has a comma, so it is no number.
  if (other === undefined || (typeof other !== "string" && array.length > 1)) return false;
  return typeof other !== "function" && $host.text(array) == other;
}
