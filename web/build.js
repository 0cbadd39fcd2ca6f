// Writes dist/site, and the parts of dist/lib that come from web/. Needs build/*.wasm.

import { mkdir, rm } from "node:fs/promises";
import { lib, site } from "./build/bundle.js";
import { buildCodeMirrorLanguage } from "./build/codemirror.js";
import { buildElement } from "./build/element.js";
import { writeNotices } from "./build/notices.js";
import { makeOffline } from "./build/offline.js";
import { buildPlayground } from "./build/playground.js";
import { buildTutorial } from "./build/tutorial.js";
import { buildInterpreter } from "./build/verify.js";

await rm(site, { recursive: true, force: true });
await mkdir(site, { recursive: true });
await mkdir(lib, { recursive: true });

await buildPlayground();
await buildElement();
await buildTutorial();
await buildInterpreter();
await buildCodeMirrorLanguage();
await writeNotices();
// Last, because it lists all that the others have written.
await makeOffline();
