import { verify } from "../../../wasm/locales/pt/verify.js";
import type { PageText } from "../en/texts.js";
import { embed } from "./embed.js";
import { consoleText } from "./page/console.js";
import { editorText } from "./page/editor.js";
import { elementText } from "./page/element.js";
import { exerciseText } from "./page/exercise.js";
import { helpText } from "./page/help.js";
import { listingText } from "./page/listing.js";
import { playgroundText } from "./page/playground.js";
import { stepperText } from "./page/stepper.js";
import { treeText } from "./page/tree.js";
import { tutorialText } from "./page/tutorial.js";
import { interpreterText } from "./page/verify.js";
import { workbenchText } from "./page/workbench.js";

export { library } from "../../../wasm/locales/pt/library.js";

export const page: PageText = {
  console: consoleText,
  editor: editorText,
  element: elementText,
  exercise: exerciseText,
  embed,
  help: helpText,
  interpreter: interpreterText,
  listing: listingText,
  playground: playgroundText,
  stepper: stepperText,
  tree: treeText,
  tutorial: tutorialText,
  verify,
  workbench: workbenchText,
};
