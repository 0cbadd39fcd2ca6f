import { readCell } from "../../../wasm/library/cells/cell.js";
import { withOptions } from "../../../wasm/library/cells/write.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import type { FrameMessage } from "../../element/types.js";
import { pageText } from "../../locales/page-text.js";
import { button, iconButton, setLabel } from "../../shared/dom/button.js";
import { copyText } from "../../shared/dom/clipboard.js";
import { element } from "../../shared/dom/element.js";
import { Tabs } from "../../shared/dom/tabs.js";
import type { Program } from "../../shared/storage/program.js";
import { previewName } from "../../shared/storage/share-link.js";
import { embedCode, fenceCode, frameAddress, frameCode } from "./embed-code.js";

const kinds = ["fence", "html", "frame"] as const;

const usualPanes = ["editor", "console", "stepper"];

/** In pixels. A frame cannot grow by itself, so it starts with room for some output and a step. */
const spareHeight = 100;
const leastHeight = 360;

/** Offers the program as a fence, as HTML and as a frame, above a preview of the cell. */
export function openEmbedDialog(program: Program, step: string | undefined, locale: Locale): void {
  const { options, isExercise } = readCell(program.source);
  const text = pageText(locale).embed;
  const dialog = element("dialog", { class: "egg-dialog embed-dialog", "aria-label": text.title });
  const advice = element("p");
  const code = element("textarea", { class: "egg-code", readonly: true, "aria-label": text.code });
  const status = element("p", { role: "status" });
  let preview = element("iframe", { hidden: true });
  /** The `#|` lines to set in the program, or to take out of it. */
  const changes: Record<string, string | undefined> = step ? { step } : {};
  const listening = new AbortController();
  let kind: (typeof kinds)[number] = "fence";
  let address: string | undefined;
  let height = 0;
  let previews = 0;

  function withChoices(more = {}): Program {
    return { ...program, source: withOptions(program.source, { ...changes, ...more }) };
  }

  function showCode(): void {
    const frameHeight = Math.max(height + spareHeight, leastHeight);
    const makers = {
      fence: () => fenceCode(withChoices(), location.href),
      html: () => embedCode(withChoices(), location.href),
      frame: () => (address ? frameCode(address, frameHeight, keepsEdits.checked) : ""),
    };
    const made = makers[kind]();
    if (made !== code.value) code.value = made;
    advice.textContent = made ? text.advice[kind] : text.tooLarge;
    copy.disabled = !made;
    keeping.hidden = kind !== "frame";
  }

  async function showPreview(): Promise<void> {
    const number = ++previews;
    const made = await frameAddress(withChoices({ lang: options.lang ?? locale }), location.href);
    if (number !== previews) return;
    address = made;
    height = 0;
    // A new frame, since sending the old one elsewhere would add to the browser's history.
    const next = element("iframe", {
      title: text.preview,
      name: previewName,
      src: address,
      hidden: !address,
    });
    preview.replaceWith(next);
    preview = next;
    showCode();
  }

  const copy = button(async () => {
    const isCopied = await copyText(Promise.resolve(code.value));
    status.textContent = isCopied ? text.copied : text.copyByHand;
    if (isCopied) return;
    code.focus();
    code.select();
  });
  const close = iconButton(() => dialog.close(), "M6 6l12 12M18 6 6 18");
  const tabs = new Tabs(kinds, (name) => {
    kind = name;
    status.textContent = "";
    showCode();
  });
  const checkboxes = (["tree", "autorun", "readonly"] as const).map((name) => {
    const checked = name === "tree" ? options.panes?.includes(name) : options[name];
    const box = element("input", { type: "checkbox", checked });
    box.addEventListener("change", () => {
      if (name === "tree") {
        const panes = (options.panes ?? usualPanes).filter((pane) => pane !== name);
        if (box.checked) panes.splice(1, 0, name);
        changes.panes = `${panes}` === `${usualPanes}` ? undefined : panes.join(" ") || undefined;
      } else changes[name] = box.checked ? "true" : undefined;
      status.textContent = "";
      showPreview();
    });
    return element("label", {}, box, text.options[name]);
  });
  const keepsEdits = element("input", { type: "checkbox", checked: isExercise });
  const keeping = element("label", {}, keepsEdits, text.options.keepsEdits);
  keepsEdits.addEventListener("change", () => {
    status.textContent = "";
    showCode();
  });
  copy.classList.add("primary");
  setLabel(copy, text.copy);
  setLabel(close, text.close);
  tabs.setLabels(text.kindsLabel, text.kinds);

  function hearPreview({ source, data }: MessageEvent<FrameMessage | { type: "egg-escape" }>) {
    if (source !== preview.contentWindow) return;
    if (data.type === "egg-escape") dialog.close();
    if (data.type !== "egg-height") return;
    preview.style.height = `${data.height}px`;
    // Trying the preview out must not change the code.
    height ||= data.height;
    showCode();
  }
  addEventListener("message", hearPreview, { signal: listening.signal });
  dialog.addEventListener("close", () => {
    listening.abort();
    dialog.remove();
  });
  // The page's own shortcuts would run the program behind the dialog.
  dialog.addEventListener("keydown", (event) => event.stopPropagation());

  dialog.append(
    element("div", {}, element("h2", {}, text.title), close),
    tabs.root,
    element("section", { role: "tabpanel", "aria-label": text.code }, advice, code),
    element("div", {}, element("div", { class: "embed-choices" }, ...checkboxes, keeping), copy),
    status,
    element("h3", {}, text.preview),
    preview,
  );
  document.body.append(dialog);
  dialog.showModal();
  tabs.choose(kind);
  showPreview();
}
