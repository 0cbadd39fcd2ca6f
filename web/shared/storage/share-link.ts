/** A link's fragment is `#program=1.DATA`: the base64url of the zlib-compressed JSON. */

import { type Program, readProgram } from "./program.js";

const start = "#program=";
const version = 1;

/** The name of the frame in which the Embed dialog shows a link. */
export const previewName = "egg-preview";

/** Room for any program that fits in an address, and little enough for a phone's memory. */
export const maxInflatedBytes = 16 * 2 ** 20;
/** Firefox opens no address over a mebibyte. */
const maxFragmentLength = 1_000_000;
/** Deflate expands at most about a thousand times, so one piece cannot run far past the bound. */
export const pieceBytes = 1024;
const maxDoubtful = 4;

/** Gives undefined if the result passes `maxInflatedBytes`. */
export type Inflate = (bytes: Uint8Array<ArrayBuffer>) => Promise<string | undefined>;

export type LinkProblem = "damaged" | "newer" | "tooLarge";

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replace(/-/g, "+").replace(/_/g, "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

/** Stops early if the result passes the bound. */
async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string | undefined> {
  let offset = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(bytes.slice(offset, offset + pieceBytes));
      offset += pieceBytes;
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > maxInflatedBytes) {
      await reader.cancel();
      return undefined;
    }
    text += decoder.decode(piece.value, { stream: true });
  }
  return text;
}

export function isProgramFragment(fragment: string): boolean {
  return fragment.startsWith(start);
}

/** The fragment, with its `#`; undefined for a program too large for a link. */
export async function encodeFragment({ source, extras }: Program): Promise<string | undefined> {
  const json = new Blob([JSON.stringify({ source, extras })]);
  if (json.size > maxInflatedBytes) return undefined;
  const compressed = json.stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(compressed).arrayBuffer());
  const fragment = `${start}${version}.${toBase64Url(bytes)}`;
  return fragment.length > maxFragmentLength ? undefined : fragment;
}

/**
 * What follows the data is left out, since mail and chat take a sentence's punctuation into its
 * link. The checksum still tells a link that has lost something.
 */
export async function decodeFragment(
  fragment: string,
  unpack: Inflate = inflate,
): Promise<Program | LinkProblem> {
  const [, linkVersion, data = ""] = fragment.slice(start.length).match(/^(\d+)\.([\w+/-]*)/) ?? [];
  if (Number(linkVersion) > version) return "newer";
  if (Number(linkVersion) !== version) return "damaged";
  // A few marks can be punctuation as well as data.
  const doubtful = data.slice(-maxDoubtful).replace(/^.*[a-z\d]/i, "").length;
  for (let cut = 0; cut <= doubtful; cut++) {
    const program = await decodeData(data.slice(0, data.length - cut), unpack);
    if (program !== "damaged") return program;
  }
  return "damaged";
}

async function decodeData(data: string, unpack: Inflate): Promise<Program | LinkProblem> {
  try {
    const json = await unpack(fromBase64Url(data));
    return json === undefined ? "tooLarge" : (readProgram(JSON.parse(json)) ?? "damaged");
  } catch {
    return "damaged";
  }
}
