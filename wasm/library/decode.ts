/** A file's bytes as a program's text. The page and the command line both read files through this. */

import { libraryText } from "../locales/library-text.js";
import { expect, type Kind } from "./arguments.js";
import { readLocale } from "./settings.js";

export interface DecodedSource {
  /** Without a byte-order mark, and with LF for every line end. */
  text: string;
  /** Says so, if the encoding had to be guessed. */
  notice?: string;
}

/** Windows-1252 from 0x80 to 0x9F, where Node's TextDecoder gives Latin-1 instead. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
/** Enough of a file to tell its kind by. */
const SAMPLE_BYTES = 4096;
/** Text with no more control characters than this is text that happens to hold some. */
const MAX_CONTROL_SHARE = 0.12;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what a binary file is full of.
const controlCharacters = /[\0-\x08\x0E-\x19\x1C-\x1F]/g;

/** Unlike `instanceof`, this holds for one from another frame too. */
const aByteArray: Kind = {
  description: "a Uint8Array",
  includes: (value) => ArrayBuffer.isView(value) && "subarray" in value,
};

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32";

function findEncoding(bytes: Uint8Array): Encoding {
  const startsWith = (...mark: number[]) => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) return "utf-32";
  if (startsWith(0xff, 0xfe)) return "utf-16le";
  if (startsWith(0xfe, 0xff)) return "utf-16be";
  // Egg's punctuation is ASCII, so UTF-16 without a mark has many zeros, nearly all on one side.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosOn = (side: number) =>
    sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zerosOn(0), zerosOn(1)];
  const isLopsided = Math.max(even, odd) > Math.max(sample.length / 16, 8 * Math.min(even, odd));
  if (bytes.length % 2 === 1 || !isLopsided) return "utf-8";
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder("latin1").decode(bytes);
  return text.replace(/[\x80-\x9F]/g, (unit) => WINDOWS_1252.charAt(unit.charCodeAt(0) - 0x80));
}

function looksBinary(text: string, isGuessed: boolean): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  const controls = sample.match(controlCharacters)?.length ?? 0;
  return controls > (isGuessed ? 0 : 1 + sample.length * MAX_CONTROL_SHARE);
}

/** Throws an Error that gives the reason, if the bytes are not text. */
export function decodeSource(bytes: Uint8Array, locale?: string): DecodedSource {
  expect("The bytes", bytes, aByteArray);
  const messages = libraryText(readLocale(locale)).failures;
  const encoding = findEncoding(bytes);
  if (encoding === "utf-32") throw new Error(messages.unreadableEncoding("UTF-32"));
  const exact = decodeStrictly(bytes, encoding);
  const hasMark = encoding !== "utf-8" || (bytes[0] === 0xef && bytes[1] === 0xbb);
  if (exact === undefined && hasMark) throw new Error(messages.damagedText(encoding.toUpperCase()));

  const decoded = exact ?? decodeWindows1252(bytes);
  if (looksBinary(decoded, exact === undefined)) throw new Error(messages.binaryFile());
  const text = decoded.replace(/\r\n?/g, "\n");
  return exact === undefined ? { text, notice: messages.guessedEncoding() } : { text };
}
