/** A new text as the bytes of a file like the one that it replaces. */

import { decodeSource } from "../index.js";

const lineEnds = /\r\n?|\n/g;

function encodeWindows1252(text: string): Buffer {
  const highBytes = Uint8Array.from({ length: 128 }, (_, at) => 128 + at);
  const high = decodeSource(highBytes).text;
  const byteOf = (unit: string) => (unit < "\x80" ? unit.charCodeAt(0) : 128 + high.indexOf(unit));
  return Buffer.from(Uint8Array.from(text.split(""), byteOf));
}

const encoders: Record<string, (text: string) => Buffer> = {
  "utf-8": (text) => Buffer.from(text),
  "utf-16le": (text) => Buffer.from(text, "utf16le"),
  "utf-16be": (text) => Buffer.from(text, "utf16le").swap16(),
};

/** Each line keeps its own end while their number stays; otherwise all take the commonest. */
function withLineEnds(text: string, original: string): string {
  const ends: string[] = original.match(lineEnds) ?? [];
  const countOf = (end: string) => ends.filter((it) => it === end).length;
  const [commonest = "\n"] = ["\n", "\r\n", "\r"].sort((a, b) => countOf(b) - countOf(a));
  const areAsMany = ends.length === (text.match(lineEnds)?.length ?? 0);
  let line = 0;
  // A CR that comes to stand before an LF would swallow it.
  const kept = text.replace(lineEnds, () => (areAsMany && ends[line++]) || commonest);
  return kept.replace(lineEnds, "\n") === text ? kept : text.replace(lineEnds, commonest);
}

/** Keeps the encoding, the byte-order mark and the line ends. Throws if they cannot hold `text`. */
export function encodeLike(original: Uint8Array, text: string): Buffer {
  const before = decodeSource(original).text;
  const readAs = (encoding: string) =>
    new TextDecoder(encoding, { ignoreBOM: true }).decode(original);
  const encoding = Object.keys(encoders).find(
    (it) =>
      readAs(it)
        .replace(/^\ufeff/, "")
        .replace(lineEnds, "\n") === before,
  );
  const raw = readAs(encoding ?? "latin1");
  const encode = encoders[encoding ?? ""] ?? encodeWindows1252;
  const bytes = encode((raw.startsWith("\ufeff") ? "\ufeff" : "") + withLineEnds(text, raw));
  if (decodeSource(bytes).text !== text) {
    throw new Error("its encoding cannot hold the new text; save it as UTF-8 first");
  }
  return bytes;
}
