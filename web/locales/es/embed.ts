/** Model-translated. */

import type { EmbedText } from "../en/embed.js";

export const embed: EmbedText = {
  title: "Insertar este programa",
  close: "Cerrar",
  kindsLabel: "Forma de insertarlo",
  kinds: { fence: "Bloque", html: "HTML", frame: "Marco" },
  advice: {
    fence: "Para un sitio escrito en Markdown. Su plantilla solo necesita el script una vez.",
    html: "Para cualquier página que admita un script. También se puede pegar en Markdown.",
    frame: "Para una plataforma de cursos o una wiki que admita marcos pero no scripts.",
  },
  options: {
    tree: "Mostrar el árbol",
    autorun: "Ejecutar al abrir",
    readonly: "Solo lectura",
    keepsEdits: "Conservar los cambios de los lectores",
  },
  code: "Código para insertar",
  copy: "Copiar",
  copied: "Copiado.",
  copyByHand: "El navegador no permitió copiar. El código está seleccionado: cópialo tú.",
  preview: "Vista previa",
  tooLarge: "Este programa es demasiado grande para la dirección de un marco.",
  problems: {
    damaged:
      "La dirección de este marco no contiene un programa entero. Vuelve a copiar su código.",
    newer: "La dirección de este marco viene de un playground más reciente que el de este sitio.",
    tooLarge: "El programa de la dirección de este marco es demasiado grande para abrirlo.",
  },
};
