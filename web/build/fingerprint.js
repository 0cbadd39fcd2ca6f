import { createHash } from "node:crypto";

/**
 * A short name that changes with the content.
 * @param {string | Buffer} content
 */
export const fingerprint = (content) =>
  createHash("sha256").update(content).digest("hex").slice(0, 12);

/**
 * As `fetch` takes it, to refuse any other content.
 * @param {string | Buffer} content
 */
export const integrityOf = (content) =>
  `sha256-${createHash("sha256").update(content).digest("base64")}`;
