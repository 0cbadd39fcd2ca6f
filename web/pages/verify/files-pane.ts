/** The reader's files, in the order in which they load: their tabs, and the editor. */

import type { Locale } from "../../../wasm/locales/locale.js";
import type { SourceFile } from "../../../wasm/verify/javascript/protocol.js";
import type { Place } from "../../../wasm/verify/outcome.js";
import type { InterpreterText } from "../../locales/en/page/verify.js";
import { pageText } from "../../locales/page-text.js";
import { button, iconButton, setLabel } from "../../shared/dom/button.js";
import { element } from "../../shared/dom/element.js";
import { Tabs } from "../../shared/dom/tabs.js";
import { isRewrite } from "../../shared/storage/program.js";
import { defaultName } from "./drafts.js";
import { FileEditor, holdsCases } from "./file-editor.js";

interface Listeners {
  /** `isLoss`: the change takes text away wholesale, so what was there must stay as a draft. */
  onChange(isLoss: boolean): void;
  /** Comes before a change that is a loss. */
  onBeforeLoss(): void;
  onCheck(): void;
}

function skeleton({ skeleton: comments }: InterpreterText): string {
  return `// ${comments.start}

// ${comments.parse}
//   {type: "value", value: 12}
//   {type: "word", name: "total"}
//   {type: "apply", operator: NODE, args: [NODE, ...]}
function parse(text) {
  throw new Error("TODO: parse");
}

// ${comments.specialForms}
const specialForms = Object.create(null);

// ${comments.evaluate}
function evaluate(node, scope) {
  throw new Error("TODO: evaluate");
}

// ${comments.topScope}
const topScope = Object.create(null);

// ${comments.run}
function run(text) {
  throw new Error("TODO: run");
}
`;
}

export class FilesPane {
  readonly root = element("div", { class: "interpreter-files" });
  /** There is always one that is no file of cases, and those come last. */
  files: SourceFile[] = [];
  shown: SourceFile = { name: defaultName, text: "" };
  readonly #listeners: Listeners;
  readonly #editor: FileEditor;
  readonly #tabs = element("div", { translate: "no" });
  readonly #moveEarlier = iconButton(() => this.#move(), "M19 12H5M11 6l-6 6 6 6");
  readonly #remove = iconButton(() => this.#removeShown(), "M6 6l12 12M18 6 6 18");
  readonly #bar = element("div", {}, this.#tabs, this.#moveEarlier, this.#remove);
  readonly #useSkeleton = button(() => this.#text && this.#editor.fill(skeleton(this.#text)));
  #text: InterpreterText | undefined;

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
    this.#editor = new FileEditor({
      onEdit: (text) => this.#edited(text),
      onCheck: listeners.onCheck,
    });
    this.#bar.className = "interpreter-file-bar";
    this.#moveEarlier.classList.add("interpreter-earlier");
    this.#useSkeleton.classList.add("interpreter-skeleton");
    this.root.append(this.#bar, this.#editor.root, this.#useSkeleton);
  }

  get code(): SourceFile[] {
    return this.files.filter((file) => !holdsCases(file));
  }

  get cases(): SourceFile[] {
    return this.files.filter(holdsCases);
  }

  /** A file takes the place of an earlier one of its name. It does not count as a change. */
  open(files: SourceFile[], shown?: SourceFile): void {
    this.files = [...new Map(files.map((file) => [file.name, file])).values()];
    const code = this.code.length > 0 ? this.code : [{ name: defaultName, text: "" }];
    this.files = [...code, ...this.cases];
    this.#show(shown ?? (code.at(-1) as SourceFile));
    this.#drawTabs();
  }

  /** A place names no file if the interpreter has just one. */
  wayTo({ file: name = this.code[0]?.name, line }: Place): (() => void) | undefined {
    const named = () => this.files.find((file) => file.name === name);
    if (!named()) return undefined;
    return () => {
      this.#show(named() ?? this.shown);
      this.#drawTabs();
      this.root.scrollIntoView({ block: "nearest" });
      this.#editor.showLine(line);
    };
  }

  setLocale(locale: Locale): void {
    const text = pageText(locale).interpreter;
    this.#text = text;
    setLabel(this.#moveEarlier, text.moveEarlier);
    setLabel(this.#remove, text.remove);
    setLabel(this.#useSkeleton, text.useSkeleton);
    this.#editor.setLabels(text.editor, text.placeholder);
    this.#drawTabs();
  }

  /** The one that the file on show can change places with. */
  get #previous(): SourceFile | undefined {
    const previous = this.files[this.files.indexOf(this.shown) - 1];
    return previous && holdsCases(previous) === holdsCases(this.shown) ? previous : undefined;
  }

  #show(file: SourceFile): void {
    this.shown = file;
    this.#editor.show(file);
    this.#moveEarlier.ariaDisabled = `${!this.#previous}`;
    this.#offerSkeleton();
  }

  #offerSkeleton(): void {
    this.#useSkeleton.hidden = holdsCases(this.shown) || this.code.some(({ text }) => text);
  }

  #drawTabs(): void {
    const names = this.files.map(({ name }) => name);
    const tabs = new Tabs(names, (name) =>
      this.#show(this.files[names.indexOf(name)] as SourceFile),
    );
    tabs.setLabels(this.#text?.files ?? "", Object.fromEntries(names.map((name) => [name, name])));
    tabs.show(this.shown.name);
    this.#tabs.replaceChildren(tabs.root);
    this.#bar.hidden = names.length < 2;
    const chosen = tabs.root.children[names.indexOf(this.shown.name)] as HTMLElement | undefined;
    tabs.root.scrollLeft = (chosen?.offsetLeft ?? 0) - tabs.root.offsetLeft;
  }

  #edited(text: string): void {
    const isLoss = isRewrite(this.shown.text, text);
    if (isLoss) this.#listeners.onBeforeLoss();
    this.shown.text = text;
    this.#offerSkeleton();
    this.#listeners.onChange(isLoss);
  }

  #move(): void {
    const [previous, { shown }] = [this.#previous, this];
    if (!previous) return;
    const swap = (file: SourceFile) =>
      file === shown ? previous : file === previous ? shown : file;
    this.open(this.files.map(swap), shown);
    this.#listeners.onChange(false);
  }

  #removeShown(): void {
    this.#listeners.onBeforeLoss();
    this.open(this.files.filter((file) => file !== this.shown));
    this.#listeners.onChange(true);
  }
}
