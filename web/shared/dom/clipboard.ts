/**
 * Copies a text that is still being made, unless there turns out to be none, and says whether it
 * did. Call it in the click itself: after any wait, Safari no longer counts it as the user's wish.
 */
export async function copyText(text: Promise<string | undefined>): Promise<boolean> {
  const certain = text.then((made) => made ?? Promise.reject(new Error("Nothing to copy.")));
  const blob = certain.then((made) => new Blob([made], { type: "text/plain" }));
  // The clipboard may refuse before it looks at what it was promised.
  blob.catch(() => {});
  try {
    // Firefox before 127 has no items, but does not mind the wait.
    if (typeof ClipboardItem === "undefined") await navigator.clipboard.writeText(await certain);
    else await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    return true;
  } catch {
    return false;
  }
}
