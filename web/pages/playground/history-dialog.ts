export * from "../../shared/storage/history-dialog.js";
