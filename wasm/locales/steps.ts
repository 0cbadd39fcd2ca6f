/**
 * What the stepper says, for each event of core/trace/events.c. An event whose name starts with
 * "then" continues the sentence of the one before. All but the English is model-translated.
 */

import type { Locale } from "./locale.js";

export type Phrase = { text: string; code: boolean }[];

/** In a template, a string is code and a Phrase is more words. */
function p(words: TemplateStringsArray, ...parts: (string | Phrase)[]): Phrase {
  return words.flatMap((text, index) => {
    const part = parts[index] ?? [];
    const rest = typeof part === "string" ? [{ text: part, code: true }] : part;
    return text ? [{ text, code: false }, ...rest] : rest;
  });
}

function plain(text: string | number): Phrase {
  return [{ text: String(text), code: false }];
}

/** A call's first parameters, from their names and values in turn. */
function parameters(arity: number, pairs: string[]): string {
  const shown = pairs.flatMap((name, at) => (at % 2 === 0 ? [`${name} = ${pairs[at + 1]}`] : []));
  return shown.join(", ") + (shown.length < arity ? ", …" : "");
}

type Reach = [scopesOut: number, isBuiltin: boolean];

const enWhere = (...[out, isBuiltin]: Reach) =>
  plain(
    isBuiltin
      ? "among the built-ins"
      : (["in this scope", "one scope out", "two scopes out", "three scopes out"][out] ??
          `${out} scopes out`),
  );

const en = {
  enterLiteral: () => p`A literal needs no evaluating`,
  enterWord: (name: string) => p`Look up ${name}, starting in this scope`,
  enterMalformed: () => p`This form is not written correctly, so evaluating it fails`,
  enterCall: (name: string) =>
    name
      ? p`To apply ${name}, evaluate it and then its arguments, from left to right`
      : p`Evaluate the operator and then the arguments, from left to right`,
  enterIf: (form: string) => p`${form} evaluates its condition first`,
  enterWhile: (form: string) => p`${form} tests its condition before each pass`,
  enterDo: (form: string) => p`${form} evaluates its arguments in order`,
  enterWrite: (form: string, name: string) => p`${form} first evaluates the value for ${name}`,
  enterFun: (form: string) => p`${form} makes a function; its body does not run yet`,
  enterAnd: (form: string) => p`${form} evaluates its arguments until one is false`,
  enterOr: (form: string) => p`${form} evaluates its arguments until one is not false`,
  enterBody: (arity: number, ...pairs: string[]) =>
    arity > 0
      ? p`The call makes a new scope with ${parameters(arity, pairs)}, and runs the body in it`
      : p`The call makes a new, empty scope, and runs the body in it`,

  literal: (value: string) => p`${value} is its own value`,
  found: (name: string, out: number, isBuiltin: boolean, value: string) =>
    p`${name} is ${value}, found ${enWhere(out, isBuiltin)}`,
  defined: (name: string, _out: number, _isBuiltin: boolean, value: string) =>
    p`${name} is now ${value} in this scope`,
  set: (name: string, out: number, isBuiltin: boolean, value: string) =>
    p`${name}, found ${enWhere(out, isBuiltin)}, is changed to ${value}`,
  madeFunction: (form: string) => p`${form} gives a function that keeps hold of this scope`,
  formGave: (form: string, value: string) => p`${form} gives ${value}`,
  applied: (name: string, value: string) => p`${name || p`The built-in`} gives ${value}`,
  printed: (name: string, value: string) =>
    p`${name || p`The built-in`} writes a line and gives ${value}`,
  returned: (name: string, value: string) =>
    name ? p`The call of ${name} gives ${value}` : p`The call gives ${value}`,

  thenSecond: (form: string) =>
    p`; the condition is not false, so ${form} takes its second argument`,
  thenThird: (form: string) => p`; the condition is false, so ${form} takes its third argument`,
  thenRepeat: (form: string) => p`; the condition is not false, so ${form} runs its body`,
  thenStop: (form: string) => p`; the condition is false, so ${form} stops`,
  thenSkip: (form: string) => p`; that settles it, so ${form} skips the rest`,
  thenReturn: () => p`; the function returns that value`,
  thenEnd: () => p`; that is the program's value`,
};

export type StepEvents = typeof en;

const esWhere = (...[out, isBuiltin]: Reach) =>
  plain(
    isBuiltin
      ? "entre los predefinidos"
      : (["en este ámbito", "un ámbito más afuera"][out] ?? `${out} ámbitos más afuera`),
  );

const es: StepEvents = {
  enterLiteral: () => p`Un literal no necesita evaluarse`,
  enterWord: (name) => p`Se busca ${name}, empezando por este ámbito`,
  enterMalformed: () => p`Esta forma está mal escrita, así que evaluarla falla`,
  enterCall: (name) =>
    name
      ? p`Para aplicar ${name}, se evalúa primero y luego sus argumentos, de izquierda a derecha`
      : p`Se evalúa el operador y luego los argumentos, de izquierda a derecha`,
  enterIf: (form) => p`${form} evalúa primero su condición`,
  enterWhile: (form) => p`${form} comprueba su condición antes de cada vuelta`,
  enterDo: (form) => p`${form} evalúa sus argumentos en orden`,
  enterWrite: (form, name) => p`${form} evalúa primero el valor para ${name}`,
  enterFun: (form) => p`${form} crea una función; su cuerpo aún no se ejecuta`,
  enterAnd: (form) => p`${form} evalúa sus argumentos hasta que uno sea falso`,
  enterOr: (form) => p`${form} evalúa sus argumentos hasta que uno no sea falso`,
  enterBody: (arity, ...pairs) =>
    arity > 0
      ? p`La llamada crea un ámbito nuevo con ${parameters(arity, pairs)} y ejecuta el cuerpo en él`
      : p`La llamada crea un ámbito nuevo y vacío, y ejecuta el cuerpo en él`,

  literal: (value) => p`${value} es su propio valor`,
  found: (name, out, isBuiltin, value) => p`${name} vale ${value}; está ${esWhere(out, isBuiltin)}`,
  defined: (name, _out, _isBuiltin, value) => p`Ahora ${name} vale ${value} en este ámbito`,
  set: (name, out, isBuiltin, value) =>
    p`${name}, que está ${esWhere(out, isBuiltin)}, pasa a valer ${value}`,
  madeFunction: (form) => p`${form} da una función que conserva este ámbito`,
  formGave: (form, value) => p`${form} da ${value}`,
  applied: (name, value) => p`${name || p`La función predefinida`} da ${value}`,
  printed: (name, value) => p`${name || p`La función predefinida`} escribe una línea y da ${value}`,
  returned: (name, value) =>
    name ? p`La llamada a ${name} da ${value}` : p`La llamada da ${value}`,

  thenSecond: (form) => p`; la condición no es falsa, así que ${form} toma su segundo argumento`,
  thenThird: (form) => p`; la condición es falsa, así que ${form} toma su tercer argumento`,
  thenRepeat: (form) => p`; la condición no es falsa, así que ${form} ejecuta su cuerpo`,
  thenStop: (form) => p`; la condición es falsa, así que ${form} se detiene`,
  thenSkip: (form) => p`; con eso basta, así que ${form} omite el resto`,
  thenReturn: () => p`; la función devuelve ese valor`,
  thenEnd: () => p`; ese es el valor del programa`,
};

const ptWhere = (...[out, isBuiltin]: Reach) =>
  plain(
    isBuiltin
      ? "entre os predefinidos"
      : (["neste escopo", "um escopo acima"][out] ?? `${out} escopos acima`),
  );

const pt: StepEvents = {
  enterLiteral: () => p`Um literal não precisa ser avaliado`,
  enterWord: (name) => p`Procura-se ${name}, começando por este escopo`,
  enterMalformed: () => p`Esta forma está mal escrita, por isso avaliá-la falha`,
  enterCall: (name) =>
    name
      ? p`Para aplicar ${name}, avalia-se o nome e depois os argumentos, da esquerda para a direita`
      : p`Avalia-se o operador e depois os argumentos, da esquerda para a direita`,
  enterIf: (form) => p`${form} avalia primeiro a sua condição`,
  enterWhile: (form) => p`${form} testa a sua condição antes de cada volta`,
  enterDo: (form) => p`${form} avalia os seus argumentos em ordem`,
  enterWrite: (form, name) => p`${form} avalia primeiro o valor para ${name}`,
  enterFun: (form) => p`${form} cria uma função; o corpo ainda não é executado`,
  enterAnd: (form) => p`${form} avalia os argumentos até que um seja falso`,
  enterOr: (form) => p`${form} avalia os argumentos até que um não seja falso`,
  enterBody: (arity, ...pairs) =>
    arity > 0
      ? p`A chamada cria um novo escopo com ${parameters(arity, pairs)} e executa o corpo nele`
      : p`A chamada cria um novo escopo, vazio, e executa o corpo nele`,

  literal: (value) => p`${value} é o seu próprio valor`,
  found: (name, out, isBuiltin, value) => p`${name} vale ${value}; está ${ptWhere(out, isBuiltin)}`,
  defined: (name, _out, _isBuiltin, value) => p`Agora ${name} vale ${value} neste escopo`,
  set: (name, out, isBuiltin, value) =>
    p`${name}, que está ${ptWhere(out, isBuiltin)}, passa a valer ${value}`,
  madeFunction: (form) => p`${form} dá uma função que guarda este escopo`,
  formGave: (form, value) => p`${form} dá ${value}`,
  applied: (name, value) => p`${name || p`A função predefinida`} dá ${value}`,
  printed: (name, value) => p`${name || p`A função predefinida`} escreve uma linha e dá ${value}`,
  returned: (name, value) =>
    name ? p`A chamada de ${name} dá ${value}` : p`A chamada dá ${value}`,

  thenSecond: (form) => p`; a condição não é falsa, então ${form} toma o segundo argumento`,
  thenThird: (form) => p`; a condição é falsa, então ${form} toma o terceiro argumento`,
  thenRepeat: (form) => p`; a condição não é falsa, então ${form} executa o corpo`,
  thenStop: (form) => p`; a condição é falsa, então ${form} para`,
  thenSkip: (form) => p`; isso já decide, então ${form} pula o resto`,
  thenReturn: () => p`; a função retorna esse valor`,
  thenEnd: () => p`; esse é o valor do programa`,
};

const faWhere = (...[out, isBuiltin]: Reach) =>
  plain(
    isBuiltin
      ? "میان نام‌های پیش‌ساخته"
      : out === 0
        ? "در همین حوزه"
        : `${out.toLocaleString("fa")} حوزه بیرون‌تر`,
  );

const fa: StepEvents = {
  enterLiteral: () => p`مقدار صریح به ارزیابی نیاز ندارد`,
  enterWord: (name) => p`جست‌وجوی ${name} از همین حوزه آغاز می‌شود`,
  enterMalformed: () => p`این فرم درست نوشته نشده و ارزیابی‌اش خطا می‌دهد`,
  enterCall: (name) =>
    name
      ? p`برای فراخوانی ${name}، نخست خودش و سپس آرگومان‌هایش از چپ به راست ارزیابی می‌شوند`
      : p`نخست عملگر و سپس آرگومان‌ها از چپ به راست ارزیابی می‌شوند`,
  enterIf: (form) => p`${form} نخست شرطش را ارزیابی می‌کند`,
  enterWhile: (form) => p`${form} پیش از هر دور شرطش را می‌آزماید`,
  enterDo: (form) => p`${form} آرگومان‌هایش را به ترتیب ارزیابی می‌کند`,
  enterWrite: (form, name) => p`${form} نخست مقدار ${name} را ارزیابی می‌کند`,
  enterFun: (form) => p`${form} تابعی می‌سازد؛ بدنه‌اش هنوز اجرا نمی‌شود`,
  enterAnd: (form) => p`${form} آرگومان‌ها را ارزیابی می‌کند تا یکی نادرست باشد`,
  enterOr: (form) => p`${form} آرگومان‌ها را ارزیابی می‌کند تا یکی نادرست نباشد`,
  enterBody: (arity, ...pairs) =>
    arity > 0
      ? p`فراخوانی حوزهٔ تازه‌ای با ${parameters(arity, pairs)} می‌سازد و بدنه را در آن اجرا می‌کند`
      : p`فراخوانی حوزه‌ای تازه و خالی می‌سازد و بدنه را در آن اجرا می‌کند`,

  literal: (value) => p`${value} مقدار خودش است`,
  found: (name, out, isBuiltin, value) =>
    p`${name} برابر ${value} است و ${faWhere(out, isBuiltin)} پیدا شد`,
  defined: (name, _out, _isBuiltin, value) => p`اکنون ${name} در همین حوزه برابر ${value} است`,
  set: (name, out, isBuiltin, value) =>
    p`${name} ${faWhere(out, isBuiltin)} پیدا شد و به ${value} تغییر کرد`,
  madeFunction: (form) => p`${form} تابعی می‌دهد که این حوزه را نگه می‌دارد`,
  formGave: (form, value) => p`${form} مقدار ${value} را می‌دهد`,
  applied: (name, value) => p`${name || p`تابع پیش‌ساخته`} مقدار ${value} را می‌دهد`,
  printed: (name, value) => p`${name || p`تابع پیش‌ساخته`} یک خط می‌نویسد و ${value} را می‌دهد`,
  returned: (name, value) =>
    name ? p`فراخوانی ${name} مقدار ${value} را می‌دهد` : p`فراخوانی مقدار ${value} را می‌دهد`,

  thenSecond: (form) => p`؛ شرط نادرست نیست، پس ${form} آرگومان دومش را برمی‌گزیند`,
  thenThird: (form) => p`؛ شرط نادرست است، پس ${form} آرگومان سومش را برمی‌گزیند`,
  thenRepeat: (form) => p`؛ شرط نادرست نیست، پس ${form} بدنه‌اش را اجرا می‌کند`,
  thenStop: (form) => p`؛ شرط نادرست است، پس ${form} می‌ایستد`,
  thenSkip: (form) => p`؛ همین بس است، پس ${form} از بقیه می‌گذرد`,
  thenReturn: () => p`؛ تابع همین مقدار را برمی‌گرداند`,
  thenEnd: () => p`؛ این مقدار برنامه است`,
};

export const steps: Record<Locale, StepEvents> = { en, es, pt, fa };
