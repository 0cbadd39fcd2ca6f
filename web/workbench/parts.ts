/**
 * What a workbench is given: its buttons, and all that it takes from CodeMirror. These need no
 * engine, so a page can show them while the workbench itself is on its way.
 */

import { Editor } from "../panes/editor/editor.js";
import { type CreateText, createText } from "../panes/listing/linked-text.js";
import { Controls } from "./controls.js";
import type { PartsOptions } from "./options.js";
import { repairedTree } from "./repaired-tree.js";

export interface Parts {
  editor: Editor;
  controls: Controls;
  createText: CreateText;
  repairedTree: typeof repairedTree;
}

export function createParts(options: PartsOptions): Parts {
  const { boxes, source, settings, enableExtras } = options;
  const hasBreakpoints = settings.stepModes.length > 0;
  const controls = new Controls(boxes.controls, options.embedded);
  controls.configure(settings);
  return {
    editor: new Editor(boxes.editor, { source, settings, hasBreakpoints, enableExtras }),
    controls,
    createText,
    repairedTree,
  };
}
