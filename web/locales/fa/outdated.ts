import type { OutdatedText } from "../en/outdated.js";

export const outdated: OutdatedText = (versions) =>
  `این مرورگر برای Egg Playground بیش از حد قدیمی است. یکی از این‌ها یا نسخه‌ای تازه‌تر لازم است: ${versions}. کار شما دست‌نخورده مانده است.`;
