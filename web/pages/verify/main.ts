import { isSupportedBrowser } from "../../shared/dom/support.js";
import { InterpreterPage } from "./page.js";

if (isSupportedBrowser()) new InterpreterPage().start();
