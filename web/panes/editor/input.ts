/** How keys reach every CodeMirror of ours, whatever its language. */

import {
  defaultKeymap,
  historyKeymap,
  indentLess,
  indentMore,
  toggleComment,
} from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { EditorView, type KeyBinding, keymap } from "@codemirror/view";
import { isApple, isShortcut } from "../../shared/dom/shortcuts.js";

// With Android's EditContext, CodeMirror takes a typed key for a drag of the selection, and leaves
// the browser's cursor alone for a second, in which a redraw displaces it. This switch, which its
// types leave out, is the only one that it has.
Object.assign(EditorView, { EDIT_CONTEXT: false });

function shortcutOf(binding: KeyBinding): string {
  const isWindows = globalThis.navigator?.platform.startsWith("Win");
  const name = binding[isApple() ? "mac" : isWindows ? "win" : "linux"] ?? binding.key ?? "";
  return name
    .replace(/-([A-Z])$/, "-Shift-$1")
    .replace("Cmd", "Meta")
    .replaceAll("-", "+");
}

/** A keymap in which `isShortcut` decides on the keys that depend on the layout. */
export function shortcutKeymap(bindings: readonly KeyBinding[]): Extension {
  return keymap.of(
    bindings.map((binding): KeyBinding => {
      const shortcut = shortcutOf(binding);
      if (!/\+.$/.test(shortcut)) return binding;
      return {
        any(view, event) {
          const shifted = isShortcut(event, `Shift+${shortcut}`) ? binding.shift : undefined;
          const command = isShortcut(event, shortcut) ? binding.run : shifted;
          return command !== undefined && (command(view) || binding.preventDefault === true);
        },
      };
    }),
  );
}

/** CodeMirror's usual keys, and others for those that need AltGr or Shift on some layouts. */
export const editingKeys: Extension = shortcutKeymap([
  ...defaultKeymap,
  ...historyKeymap,
  { key: "Mod-Shift-.", run: indentMore },
  { key: "Mod-Shift-,", run: indentLess },
  { key: "Mod-Shift-7", run: toggleComment },
]);
