import type { Locale } from "../../wasm/locales/locale.js";

const en = {
  run: "Run",
  stop: "Stop",
  step: "Step",
  format: "Format",
  viewsLabel: "Views of the program",
  views: { tree: "Tree", bytecode: "Bytecode", javascript: "JavaScript" },
  cannotFormat: "Format needs a program that parses. Mend the underlined mistake first.",
  tooLong: "This program is too long to draw, check or format. You can still run it.",
  notLoaded: (reason: string) => `Egg could not be loaded (${reason}). Your text is intact.`,
  retry: "Retry",
  dismiss: "Dismiss",
};

export type WorkbenchText = typeof en;

const es: WorkbenchText = {
  run: "Ejecutar",
  stop: "Detener",
  step: "Paso",
  format: "Formatear",
  viewsLabel: "Vistas del programa",
  views: { tree: "Árbol", bytecode: "Bytecode", javascript: "JavaScript" },
  cannotFormat: "Para formatear, la sintaxis debe ser válida. Corrige antes el error subrayado.",
  tooLong:
    "El programa es demasiado largo para dibujarlo, revisarlo o formatearlo. Aún puedes ejecutarlo.",
  notLoaded: (reason) => `No se pudo cargar Egg (${reason}). Tu texto sigue intacto.`,
  retry: "Reintentar",
  dismiss: "Descartar",
};

const pt: WorkbenchText = {
  run: "Executar",
  stop: "Parar",
  step: "Passo",
  format: "Formatar",
  viewsLabel: "Visões do programa",
  views: { tree: "Árvore", bytecode: "Bytecode", javascript: "JavaScript" },
  cannotFormat: "Para formatar, a sintaxe precisa ser válida. Corrija antes o erro sublinhado.",
  tooLong:
    "O programa é longo demais para desenhar, verificar ou formatar. Ainda é possível executá-lo.",
  notLoaded: (reason) => `Não foi possível carregar o Egg (${reason}). Seu texto está intacto.`,
  retry: "Tentar de novo",
  dismiss: "Dispensar",
};

const fa: WorkbenchText = {
  run: "اجرا",
  stop: "توقف",
  step: "گام",
  format: "مرتب‌سازی",
  viewsLabel: "نماهای برنامه",
  views: { tree: "درخت", bytecode: "بایت‌کد", javascript: "جاوااسکریپت" },
  cannotFormat: "برای مرتب‌سازی، نحو برنامه باید درست باشد. نخست خطای مشخص‌شده را برطرف کنید.",
  tooLong: "این برنامه برای رسم، بررسی یا مرتب‌سازی بیش از حد بلند است، اما می‌توانید اجرایش کنید.",
  notLoaded: (reason) => `بارگیری Egg ممکن نشد (\u2068${reason}\u2069). متن شما دست‌نخورده است.`,
  retry: "تلاش دوباره",
  dismiss: "بستن",
};

export const workbenchText: Record<Locale, WorkbenchText> = { en, es, pt, fa };
