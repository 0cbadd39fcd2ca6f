export * from "../../shared/storage/autosave.js";
