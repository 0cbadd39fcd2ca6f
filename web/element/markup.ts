/** Programs as authors write them in HTML. */

export const tagName = "egg-playground";
export const exerciseParts = "egg-check,egg-output,egg-hint,egg-solution";

/** The editor has no other line end. */
export const withLineFeeds = (text: string) => text.replace(/\r\n?/g, "\n");

/** Without the blank lines around it, and the indentation that all its lines share. */
export function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  let shared = /^[ \t]*/.exec(lines[0] ?? "")?.[0] ?? "";
  for (const line of lines) {
    while (line.trim() && !line.startsWith(shared)) shared = shared.slice(0, -1);
  }
  return lines.map((line) => line.slice(shared.length)).join("\n");
}

/**
 * Appends the text of a node's children. A highlighter's tags are dropped. A plain tag inside a
 * string, as in `"<b>"`, was meant as text, and is put back.
 */
function appendText(text: string, parent: Node): string {
  const isInString = () => text.replace(/"[^"]*"|#.*/g, "").includes('"');
  for (const node of parent.childNodes) {
    if (node instanceof Text) text += node.data;
    else if (node instanceof Element && !node.matches(exerciseParts)) {
      const isText = !node.matches("span,[class],[style]") && isInString();
      const tags = isText ? (node.cloneNode() as Element).outerHTML : "";
      const [open = "", close = ""] = tags.split(/(?=<\/[^<]*$)/);
      text = appendText(text + (open || (node.matches("br") ? "\n" : "")), node);
      if (close && isInString()) text += close;
    }
  }
  return text;
}

/** The code in an element: that of its `<pre>` or its script if it has one, or else its text. */
export function readCode(holder: Element): string {
  const block = holder.querySelector(':scope>pre,:scope>script[type="text/egg"]');
  const text = withLineFeeds(appendText("", block ?? holder));
  return holder.closest(`${tagName}[verbatim]`) ? text : dedent(text);
}
