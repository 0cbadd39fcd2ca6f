export * from "../../shared/storage/files.js";
