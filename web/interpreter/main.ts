import { isSupportedBrowser } from "../dom/support.js";
import { InterpreterPage } from "./page.js";

if (isSupportedBrowser()) new InterpreterPage().start();
