export const embed = {
  title: "Embed this program",
  close: "Close",
  kindsLabel: "Kind of embedding",
  kinds: { fence: "Fence", html: "HTML", frame: "Frame" },
  advice: {
    fence: "For a site written in Markdown. Its template needs the script tag only once.",
    html: "For any page that allows a script. It also survives being pasted into Markdown.",
    frame: "For a course platform or a wiki that allows a frame but no script.",
  },
  options: {
    tree: "Show the tree",
    autorun: "Run at once",
    readonly: "Read-only",
    keepsEdits: "Keep readers’ edits",
  },
  code: "Embed code",
  copy: "Copy",
  copied: "Copied.",
  copyByHand: "The browser would not copy. The code is selected: copy it yourself.",
  preview: "Preview",
  tooLarge: "This program is too large for a frame’s address.",
  problems: {
    damaged: "This frame’s address holds no whole program. Copy its embed code again.",
    newer: "This frame’s address was made by a newer playground than the one on this site.",
    tooLarge: "The program in this frame’s address is too large to open.",
  },
};

export type EmbedText = typeof embed;
