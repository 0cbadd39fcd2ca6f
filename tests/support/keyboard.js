// Stands in for CodeMirror's view, which needs a page. Bundle it with `importSource`.

import { undo } from "@codemirror/commands";
import { EditorState } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { egg } from "../../web/panes/editor/language.ts";
import { setup } from "../../web/panes/editor/setup.ts";
import { typeCharacter } from "../../web/panes/editor/typing.ts";

export class Keyboard {
  /** `|` marks the cursor. */
  constructor(shown, extras = false) {
    this.state = EditorState.create({
      doc: shown.replace("|", ""),
      selection: { anchor: shown.indexOf("|") },
      extensions: [setup, egg({ extras })],
    });
  }

  get text() {
    return this.state.doc.toString();
  }

  get shown() {
    const { head } = this.state.selection.main;
    return `${this.text.slice(0, head)}|${this.text.slice(head)}`;
  }

  dispatch = (change) => {
    const last = [change].flat().at(-1);
    this.state = (last.startState ? last : this.state.update(last)).state;
  };

  selectAll() {
    this.dispatch({ selection: { anchor: 0, head: this.state.doc.length } });
    return this;
  }

  type(keys) {
    for (const key of keys) {
      const { head } = this.state.selection.main;
      if (key === "\n") this.#press("Enter");
      else if (key === "⌫") this.#backspace(head);
      else if (key === "↶") undo(this);
      else if ("←→".includes(key)) this.#moveTo(key === "←" ? head - 1 : head + 1);
      else typeCharacter(this, key);
    }
    return this;
  }

  /** Tries the first binding for a key, which is the editor's own. */
  #press(name) {
    const bindings = this.state.facet(keymap).flat();
    return bindings.find(({ key }) => key === name).run(this);
  }

  #backspace(head) {
    if (!this.#press("Backspace")) this.dispatch({ changes: { from: head - 1, to: head } });
  }

  #moveTo(anchor) {
    this.dispatch({ selection: { anchor }, userEvent: "select" });
  }
}
