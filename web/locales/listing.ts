import type { Locale } from "../../wasm/locales/locale.js";

const en = {
  bytecode: "Bytecode listing",
  javascript: "Generated JavaScript",
  about: {
    bytecode: "What the interpreter runs. The cursor's expression is marked.",
    javascript: "What the compiler writes. The cursor's expression is marked.",
  },
  stale: "From the last text that parsed.",
  empty: "This appears once the program parses.",
};

export type ListingText = typeof en;

const es: ListingText = {
  bytecode: "Listado de bytecode",
  javascript: "JavaScript generado",
  about: {
    bytecode: "Lo que ejecuta el intérprete. Se marca la expresión del cursor.",
    javascript: "Lo que escribe el compilador. Se marca la expresión del cursor.",
  },
  stale: "Del último texto con sintaxis válida.",
  empty: "Aparece cuando la sintaxis del programa es válida.",
};

const pt: ListingText = {
  bytecode: "Listagem de bytecode",
  javascript: "JavaScript gerado",
  about: {
    bytecode: "O que o interpretador executa. A expressão do cursor fica marcada.",
    javascript: "O que o compilador escreve. A expressão do cursor fica marcada.",
  },
  stale: "Do último texto com sintaxe válida.",
  empty: "Aparece quando a sintaxe do programa é válida.",
};

const fa: ListingText = {
  bytecode: "فهرست بایت‌کد",
  javascript: "جاوااسکریپت تولیدشده",
  about: {
    bytecode: "آنچه مفسر اجرا می‌کند. عبارتِ زیر مکان‌نما مشخص شده است.",
    javascript: "آنچه کامپایلر می‌نویسد. عبارتِ زیر مکان‌نما مشخص شده است.",
  },
  stale: "از آخرین متنی که نحو درستی داشت.",
  empty: "وقتی نحو برنامه درست باشد، نمایان می‌شود.",
};

export const listingText: Record<Locale, ListingText> = { en, es, pt, fa };
