import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../../web/build/bundle.js";

const { isShortcut } = await importSource("web/shared/dom/shortcuts.ts");

const shortcuts = [
  ...["Mod+.", "Mod+S", "Mod+Z", "Mod+Enter", "Mod+Shift+Enter", "Shift+Alt+F", "O", "Shift+B"],
  ...["Mod+[", "Mod+]", "Mod+/", "Mod+Shift+[", "Mod+Shift+]", "Mod+Shift+.", "Mod+Shift+,"],
  ...["Mod+Alt+[", "Mod+Alt+]", "Mod+Alt+\\", "Mod+Shift+7"],
];

/** The modifiers held, the key's place, what the layout makes of it, and the shortcut, if any. */
const presses = {
  "Win32, US": [
    ["Ctrl", "BracketRight", "]", "Mod+]"],
    ["Ctrl Shift", "BracketLeft", "{", "Mod+Shift+[", 219],
    ["Ctrl Alt", "BracketLeft", "[", "Mod+Alt+[", 219],
    ["Shift Alt", "KeyF", "F", "Shift+Alt+F"],
    ["Ctrl Shift", "Enter", "Enter", "Mod+Shift+Enter"],
    ["", "KeyO", "o"],
    ["Outside", "KeyO", "o", "O"],
  ],
  "Win32, Spanish": [
    ["AltGraph", "BracketLeft", "["],
    ["Ctrl Alt AltGraph", "BracketRight", "]"],
    ["Ctrl Alt", "BracketLeft", "[", undefined, 186],
    ["Ctrl Alt", "Backquote", "\\", undefined, 220],
    ["Ctrl", "BracketRight", "+"],
    ["Ctrl", "Slash", "-"],
    ["Ctrl", "BracketLeft", "Dead", "Mod+["],
    ["Ctrl Shift", "Period", ":", "Mod+Shift+."],
    ["Ctrl Shift", "Comma", ";", "Mod+Shift+,"],
    ["Ctrl Shift", "Digit7", "/", "Mod+/"],
    ["Ctrl Shift", "BracketRight", "*", "Mod+Shift+]"],
  ],
  "Linux, Portuguese": [
    ["AltGraph", "Digit8", "["],
    ["Ctrl AltGraph", "Digit9", "]", "Mod+]"],
    ["Shift AltGraph", "KeyF", "ª"],
    ["Ctrl", "BracketLeft", "+"],
    ["Ctrl Shift", "BracketLeft", "*", "Mod+Shift+["],
  ],
  "Linux, ABNT2": [
    ["Ctrl", "BracketRight", "[", "Mod+["],
    ["Ctrl", "Backslash", "]", "Mod+]"],
    ["Ctrl", "IntlRo", "/", "Mod+/"],
    ["Ctrl Shift", "BracketRight", "{", "Mod+Shift+[", 219],
    ["Ctrl Shift", "Backslash", "}", "Mod+Shift+]", 221],
  ],
  "Win32, Persian": [
    ["Ctrl", "KeyS", "س", "Mod+S"],
    ["Ctrl", "KeyZ", "ظ", "Mod+Z"],
    ["Ctrl", "BracketRight", "چ", "Mod+]"],
    ["Ctrl Shift", "BracketLeft", "}", "Mod+Shift+[", 219],
    ["Ctrl Shift", "Comma", "<", "Mod+Shift+,"],
    ["Outside Shift", "KeyB", "\u200c", "Shift+B"],
  ],
  "Linux, Russian": [["Ctrl", "Period", "ю", "Mod+."]],
  "Linux, Dvorak": [
    ["Ctrl", "Semicolon", "s", "Mod+S"],
    ["Ctrl", "KeyZ", ";"],
  ],
  "MacIntel, US": [
    ["Shift Alt", "KeyF", "Ï"],
    ["Outside Shift Alt", "KeyF", "Ï", "Shift+Alt+F"],
    ["Meta Alt", "BracketLeft", "“", "Mod+Alt+["],
    ["Meta", "Period", ".", "Mod+."],
  ],
  "MacIntel, Spanish": [
    ["Alt", "BracketLeft", "["],
    ["Meta Alt AltGraph", "BracketRight", "]", "Mod+Alt+]"],
    ["Meta Shift", "Period", ".", "Mod+Shift+."],
    ["Meta Shift", "Digit7", "7", "Mod+Shift+7"],
  ],
};

for (const [keyboard, rows] of Object.entries(presses)) {
  test(`${keyboard}: each press is its one shortcut, or is left alone`, () => {
    const value = { platform: keyboard.split(",")[0] };
    Object.defineProperty(globalThis, "navigator", { value, configurable: true });
    for (const [modifiers, code, key, expected, keyCode] of rows) {
      const has = (name) => modifiers.split(" ").includes(name);
      const [ctrlKey, altKey, shiftKey, metaKey] = ["Ctrl", "Alt", "Shift", "Meta"].map(has);
      const event = { key, code, keyCode, ctrlKey, altKey, shiftKey, metaKey };
      event.getModifierState = has;
      event.composedPath = () => [{ isContentEditable: !has("Outside") }];
      const found = shortcuts.filter((shortcut) => isShortcut(event, shortcut));
      assert.deepEqual(found, expected ? [expected] : [], `${modifiers} ${code}`);
    }
  });
}
