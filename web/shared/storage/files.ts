import { type DecodedSource, decodeSource } from "../../../wasm/library/decode.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";
import { element } from "../dom/element.js";

/** The longest source that Egg takes, in its widest encoding. */
const maxFileBytes = 3 * 2 ** 24;

/** Throws an Error whose message tells the user why the file cannot be read. */
export async function readFile(file: File, locale: Locale): Promise<DecodedSource> {
  if (file.size > maxFileBytes) throw new Error(pageText(locale).playground.fileTooLarge);
  return decodeSource(new Uint8Array(await file.arrayBuffer()), locale);
}

type OnFiles = (...files: [File, ...File[]]) => void;

function handOver(files: FileList | null, onFiles: OnFiles): void {
  const [first, ...others] = files ?? [];
  if (first) onFiles(first, ...others);
}

/** Picking files, and dropping them on the page. */
export class Files {
  readonly #picker = element("input", { type: "file", hidden: true });
  readonly #onFiles: OnFiles;
  #onPicked: OnFiles;

  constructor(onFiles: OnFiles, accept = ".egg,.txt,text/plain", multiple = false) {
    this.#onFiles = this.#onPicked = onFiles;
    Object.assign(this.#picker, { accept, multiple });
    document.body.append(this.#picker);
    this.#picker.addEventListener("change", () => {
      handOver(this.#picker.files, this.#onPicked);
      // Or choosing the same file again would do nothing.
      this.#picker.value = "";
    });

    // Captured, so that the editor does not paste the file in, undecoded.
    const onFileDrag = (type: "dragover" | "dragleave" | "drop") => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        document.body.classList.toggle("playground-dropping", type === "dragover");
        if (type === "drop") handOver(event.dataTransfer.files, onFiles);
      };
      addEventListener(type, listener, { capture: true });
    };
    (["dragover", "dragleave", "drop"] as const).forEach(onFileDrag);
  }

  pick(onPicked = this.#onFiles): void {
    this.#onPicked = onPicked;
    this.#picker.click();
  }
}
