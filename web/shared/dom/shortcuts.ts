/**
 * Whether a key press is a shortcut, on any layout. A shortcut is written as for a US keyboard,
 * such as "Mod+Shift+K", where Mod is ⌘ on Apple's devices and Ctrl elsewhere. A key counts as its
 * character if shortcuts use that character, and otherwise as the US key in its place.
 */

export const isApple = () => /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? "");

const usPunctuation: Record<string, string> = {
  BracketLeft: "[",
  BracketRight: "]",
  Backslash: "\\",
  Slash: "/",
  Period: ".",
  Comma: ",",
};

/** Layouts disagree on these too, which tells some apart that agree on character and place. */
const usKeyCodes: Record<number, string> = { 219: "[", 220: "\\", 221: "]" };

const usCharacter = ({ code }: KeyboardEvent) =>
  usPunctuation[code] ?? /^(?:Key|Digit)(.)$/.exec(code)?.[1]?.toLowerCase();

const isCharacterKey = ({ key }: KeyboardEvent) => key === "Dead" || [...key].length === 1;

function isInTextField(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0] as HTMLElement | undefined;
  const field = "textarea,input:not([type=range],[type=checkbox],[type=radio])";
  return Boolean(target?.isContentEditable || target?.matches?.(field));
}

function typesCharacter(event: KeyboardEvent): boolean {
  const { key, ctrlKey, altKey, metaKey } = event;
  if (metaKey || !isCharacterKey(event)) return false;
  if (isApple() || !altKey) {
    const isAltGraph = !isApple() && event.getModifierState("AltGraph");
    return !ctrlKey && (isAltGraph || isInTextField(event));
  }
  if (event.getModifierState("AltGraph")) return true;
  // Windows takes Ctrl+Alt for AltGr, except on a layout that has none.
  const isUsKey =
    key === usCharacter(event) && (/\w/.test(key) || key === usKeyCodes[event.keyCode]);
  return ctrlKey && navigator.platform.startsWith("Win") && !isUsKey;
}

/** The key's name in a shortcut, and whether Shift is held for more than to reach it. */
function keyOf(event: KeyboardEvent): { name: string; shift: boolean } {
  const key = event.key.toLowerCase();
  const place = usCharacter(event);
  const named = (name: string) => ({ name, shift: event.shiftKey });
  if (!isCharacterKey(event) || /^[a-z]$/.test(key) || key === place) return named(key);
  if (Object.values(usPunctuation).includes(key)) return { name: key, shift: false };
  if (key === "{" || key === "}") {
    // A Persian keyboard has them the other way round.
    const isMirrored = event.keyCode === (key === "{" ? 221 : 219);
    return named((key === "{") === isMirrored ? "]" : "[");
  }
  // Spanish and Portuguese keyboards have the browser's zoom keys where `[`, `]` and `/` would be.
  const zooms = /^[-+=]$/.test(key) && !event.shiftKey && !event.altKey;
  const isMovedSign = /^[ -~]$/.test(key) && event.code.startsWith("Key");
  return named(zooms || isMovedSign ? key : (place ?? key));
}

/**
 * Whether the press is any of these. One that types a character, as with AltGr or a Mac's Option,
 * is never a shortcut.
 */
export function isShortcut(event: KeyboardEvent, ...shortcuts: string[]): boolean {
  // A browser that fills in a form sends events with no key.
  if (!event.key || typesCharacter(event)) return false;
  const { name, shift } = keyOf(event);
  const held = Object.entries({
    ctrl: event.ctrlKey,
    meta: event.metaKey,
    alt: event.altKey,
    shift,
  });
  return shortcuts.some((shortcut) => {
    const parts = shortcut
      .toLowerCase()
      .replace("mod", isApple() ? "meta" : "ctrl")
      .split("+");
    return (
      name === parts.at(-1) &&
      held.every(([modifier, isHeld]) => isHeld === parts.includes(modifier))
    );
  });
}
