import type { Locale } from "../../wasm/locales/locale.js";

const en = {
  locale: "en" as Locale,
  label: "Program",
  placeholder: "Write an Egg program here",
  place: (line: number, column: number) => `line ${line}, column ${column}`,
  fix: "Fix",
  enableExtras: "Turn on extras",
  kinds: { form: "form", builtin: "built-in", parameter: "parameter", binding: "binding" },
  /** CodeMirror looks its own phrases up by their English text, and puts a value for `$`. */
  phrases: {
    breakpointSet: "Breakpoint set on line $",
    breakpointRemoved: "Breakpoint removed from line $",
    Completions: "Completions",
    "Control character": "Control character",
    "Folded lines": "Folded lines",
    "Unfolded lines": "Unfolded lines",
    to: "to",
    "folded code": "folded code",
    unfold: "unfold",
    "Selection deleted": "Selection deleted",
  },
};

export type EditorText = typeof en;

const es: EditorText = {
  locale: "es",
  label: "Programa",
  placeholder: "Escribe aquí un programa en Egg",
  place: (line, column) => `línea ${line}, columna ${column}`,
  fix: "Corregir",
  enableExtras: "Activar los extras",
  kinds: { form: "forma", builtin: "predefinido", parameter: "parámetro", binding: "variable" },
  phrases: {
    breakpointSet: "Punto de interrupción puesto en la línea $",
    breakpointRemoved: "Punto de interrupción quitado de la línea $",
    Completions: "Sugerencias",
    "Control character": "Carácter de control",
    "Folded lines": "Líneas plegadas",
    "Unfolded lines": "Líneas desplegadas",
    to: "a",
    "folded code": "código plegado",
    unfold: "desplegar",
    "Selection deleted": "Selección borrada",
  },
};

const pt: EditorText = {
  locale: "pt",
  label: "Programa",
  placeholder: "Escreva aqui um programa em Egg",
  place: (line, column) => `linha ${line}, coluna ${column}`,
  fix: "Corrigir",
  enableExtras: "Ativar os extras",
  kinds: { form: "forma", builtin: "embutido", parameter: "parâmetro", binding: "variável" },
  phrases: {
    breakpointSet: "Ponto de parada posto na linha $",
    breakpointRemoved: "Ponto de parada retirado da linha $",
    Completions: "Sugestões",
    "Control character": "Caractere de controle",
    "Folded lines": "Linhas recolhidas",
    "Unfolded lines": "Linhas expandidas",
    to: "a",
    "folded code": "código recolhido",
    unfold: "expandir",
    "Selection deleted": "Seleção apagada",
  },
};

const fa: EditorText = {
  locale: "fa",
  label: "برنامه",
  placeholder: "برنامهٔ Egg خود را اینجا بنویسید",
  place: (line, column) => `خط ${line}، ستون ${column}`,
  fix: "اصلاح",
  enableExtras: "روشن کردن افزوده‌ها",
  kinds: { form: "فرم", builtin: "پیش‌ساخته", parameter: "پارامتر", binding: "متغیر" },
  phrases: {
    breakpointSet: "نقطهٔ توقف در خط $ گذاشته شد",
    breakpointRemoved: "نقطهٔ توقف از خط $ برداشته شد",
    Completions: "پیشنهادها",
    "Control character": "نویسهٔ کنترلی",
    "Folded lines": "خط‌های بسته‌شده",
    "Unfolded lines": "خط‌های بازشده",
    to: "تا",
    "folded code": "کد بسته‌شده",
    unfold: "باز کردن",
    "Selection deleted": "بخش انتخاب‌شده حذف شد",
  },
};

export const editorText: Record<Locale, EditorText> = { en, es, pt, fa };
