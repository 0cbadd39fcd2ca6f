/** The wasm and the worker from the texts that a script carries, needing no path or MIME type. */

export function unpackWasm(deflatedBase64: string): Promise<ArrayBuffer> {
  const bytes = Uint8Array.from(atob(deflatedBase64), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).arrayBuffer();
}

const addresses = new Map<string, string>();

export function workerFrom(source: string): Worker {
  const address =
    addresses.get(source) ?? URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  addresses.set(source, address);
  return new Worker(address);
}
