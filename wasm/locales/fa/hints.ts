/** Model-translated. */

import type { Hints } from "../en/hints.js";
import { character, codePoint, type Place } from "../formats.js";

const at = ([line, column]: Place) => `خط ${line}، ستون ${column}`;
const takes = (name: string, arity: number, count: number) =>
  `تعداد آرگومان‌های \`${name}\` باید ${arity} باشد، اما ${count} است`;
const dropped = "در Egg کتاب، آرگومان‌های اضافی بی‌صدا کنار گذاشته می‌شوند";
const lacks = (name: string) => `در این Egg چیزی به نام \`${name}\` نداریم`;
const change = (adds: boolean, mark: string, place: Place) =>
  `${adds ? "افزودن" : "حذف"} \`${mark}\` در ${at(place)}`;

export const hints: Hints = {
  empty: () => 'هنوز برنامه‌ای نیست. `print("سلام")` را امتحان کنید.',
  missingParenthesis: (name, open, due) =>
    `در ${at(due)} یک \`)\` کم است تا \`${name}(\` را که در ${at(open)} آغاز شده ببندد.`,
  missingComma: (name, open, due) =>
    `در ${at(due)} یک \`,\` میان آرگومان‌های \`${name}(\` که در ${at(open)} آغاز شده کم است.`,
  missingQuote: (quote, open, due) =>
    `رشته‌ای که در ${at(open)} آغاز شده \`${quote}\` پایانی ندارد؛ جای آن احتمالاً ${at(due)} است.`,
  earlyParenthesis: (name, open, close) =>
    `یک \`)\` اضافی است: \`${name}(\` که در ${at(open)} آغاز شده، زودتر از موقع در ${at(close)} بسته می‌شود.`,
  extraParenthesis: () => "این `)` هیچ `(` بازی را نمی‌بندد. آن را حذف کنید.",
  extraComma: () => "پیش از هر `,` باید عبارتی بیاید. عبارتی بیفزایید یا این ویرگول را حذف کنید.",
  missingOpener: (name, due) => `در ${at(due)}، پس از \`${name}\`، یک \`(\` کم است.`,
  missingOpeningQuote: (quote, due, close) =>
    `رشته‌ای که در ${at(close)} تمام می‌شود \`${quote}\` آغازین ندارد؛ جای آن ${at(due)} است.`,
  surplus: (mark, place) => `علامت \`${mark}\` در ${at(place)} اضافی است. آن را حذف کنید.`,
  misplacedParenthesis: (_name, place, due) =>
    `علامت \`)\` در ${at(place)} سر جای خود نیست. جای آن ${at(due)} است.`,
  twoRepairs: (a, b, c, ...second) =>
    `دو اصلاح ممکن است و معنایشان فرق دارد: (1) ${change(a, b, c)}، یا (2) ${change(...second)}.`,
  unbalanced: () => "ببینید هر `(` با یک `)` بسته شده و میان آرگومان‌ها ویرگول آمده است.",
  severalExpressions: () =>
    "هر برنامه یک عبارت است. برای اجرای چند عبارت پشت سر هم، آن‌ها را با ویرگول درون `do(…)` بگذارید.",
  noEscapes: () => 'رشته‌های Egg نویسهٔ گریز ندارند: رشته با `"` بعدی تمام می‌شود، حتی پس از `\\`.',

  wrapper: () =>
    "این کد جاوااسکریپتی است که یک برنامهٔ Egg را اجرا می‌کند. `run(…);` و بک‌تیک‌هایش را بردارید و درون آن را نگه دارید.",
  javascript: () =>
    "این جاوااسکریپت است، نه Egg. در Egg فقط نام، عدد، رشته و فراخوانی داریم: `define(double, fun(x, *(x, 2)))`.",
  noMembers: () => "در Egg متد و ویژگی نداریم. مقدار را به یک تابع بدهید، مانند `length(items)`.",
  lengthOf: (subject) => `در Egg متد و ویژگی نداریم. برای طول بنویسید \`length(${subject})\`.`,
  infix: (operator, left, right) =>
    `در Egg عملگر مانند هر تابعی اول می‌آید: \`${operator}(${left}, ${right})\`.`,
  assignment: (name, value) =>
    `در Egg علامت \`=\` نداریم. برای ساختن متغیر \`define(${name}, ${value})\` و برای تغییر آن \`set(${name}, ${value})\` بنویسید.`,
  arrow: () => "در Egg تابع را به شکل `fun(a, b, body)` می‌نویسند و با `define` نام می‌دهند.",
  noReturn: () => "در Egg کلمهٔ `return` نداریم. تابع مقدار بدنه‌اش را برمی‌گرداند.",
  lisp: (call) => `در Egg عملگر پیش از \`(\` می‌آید و آرگومان‌ها با ویرگول جدا می‌شوند: \`${call}\`.`,
  grouping: () =>
    "در Egg پرانتز فقط برای فراخوانی است، نه گروه‌بندی. فراخوانی‌ها را تودرتو بنویسید: `*(+(1, 2), 3)`.",
  brackets: () =>
    "در Egg کروشه نداریم. آرایه را با `array(1, 2)` بسازید و عنصرش را با `element(items, 0)` بخوانید.",
  braces: () => "در Egg آکولاد نداریم. عبارت‌ها را با `do(first, second)` گروه کنید.",
  comment: () => "در Egg توضیح با `#` آغاز می‌شود و تا پایان خط ادامه دارد.",
  semicolon: () => "در Egg علامت `;` نداریم. عبارت‌ها را درون `do(…)` با ویرگول جدا کنید.",
  negative: (spelled) => `در Egg عدد منفی را نمی‌توان مستقیم نوشت. بنویسید \`${spelled}\`.`,
  decimal: (spelled) => `در Egg عدد اعشاری را نمی‌توان مستقیم نوشت. بنویسید \`${spelled}\`.`,

  foreignQuote: (unit) =>
    `علامت ${character(unit)} در Egg رشته نمی‌سازد. از گیومهٔ سادهٔ \`"\` استفاده کنید.`,
  foreignDigit: (unit, digits) =>
    `رقم ${character(unit)} از رقم‌های Egg، یعنی 0 تا 9 لاتین، نیست. بنویسید \`${digits}\`.`,
  lookalike: (unit, plain) =>
    `نویسهٔ ${character(unit)} فقط شبیه نویسه‌ای است که Egg لازم دارد. از \`${plain}\` استفاده کنید.`,
  invisible: (unit) =>
    `اینجا نویسهٔ نامرئی ${codePoint(unit)} هست که Egg آن را بخشی از نام می‌خواند. آن را حذف کنید.`,
  invisibleInDefinition: (unit) =>
    `این نام در جای تعریفش نویسهٔ نامرئی ${codePoint(unit)} را دارد. آن را همان‌جا حذف کنید.`,

  nearestName: (name) => `منظورتان \`${name}\` بود؟`,
  twoNames: (first, second) => `منظورتان (1) \`${first}\` بود یا (2) \`${second}\`؟`,
  misspeltBinder: (meant, written, place, isParameter) =>
    `${isParameter ? "پارامتر" : "نام"} \`${written}\` در ${at(place)} هیچ‌جا به کار نرفته است. منظورتان \`${meant}\` بود؟`,
  defineNew: (name) => `نام \`${name}\` تازه است و در Egg آن را با \`define(${name}, …)\` می‌سازند.`,
  setBound: (name) =>
    `متغیر \`${name}\` از پیش وجود دارد و در Egg آن را با \`set(${name}, …)\` تغییر می‌دهند.`,
  equalsSign: (sign) =>
    `در Egg علامت \`${sign}\` نداریم. برای ساختن متغیر از \`define\`، برای تغییر آن از \`set\` و برای مقایسه از \`==\` استفاده کنید.`,
  noUpdate: (sign, name) =>
    `در Egg علامت \`${sign}\` نداریم. بنویسید \`set(${name}, ${sign[0]}(${name}, …))\`.`,
  forLoop: (start = "start", test = "test", step = "step", body = "body") =>
    `در Egg حلقهٔ \`for\` نداریم. همان حلقه چنین نوشته می‌شود: \`do(${start}, while(${test}, do(${body}, ${step})))\`.`,
  push: (array, item, hasExtras) =>
    `در Egg آرایه‌ها هرگز تغییر نمی‌کنند. \`append\` آرایهٔ بلندتری می‌سازد و \`set\` نام را به آن می‌دهد: \`set(${array}, append(${array}, ${item}))\`.${hasExtras ? "" : " برای استفاده از `append` افزوده‌ها را روشن کنید."}`,
  arraysNeverChange: (name, array) =>
    `${lacks(name)}، چون آرایه‌ها هرگز تغییر نمی‌کنند. آرایهٔ تازه‌ای بسازید و نام را به آن بدهید، مانند \`set(${array}, append(${array}, item))\` با افزوده‌ها.`,
  lacksLoop: (name) =>
    `${lacks(name)}. خودتان آن را با \`fun\` بنویسید: با \`while\` تا \`length(items)\` بشمارید و هر \`element(items, i)\` را بردارید.`,
  lacksObjects: (name) =>
    `${lacks(name)}؛ شیء و کلاس هم نداریم. مقدارها را در یک \`array\` یا در یک \`fun\` که آن‌ها را به یاد دارد کنار هم نگه دارید.`,
  lacksConcat: (name) =>
    `${lacks(name)}. \`+\` رشته‌ها را به هم می‌چسباند و \`+("", value)\` رشته می‌سازد. برای پیوستن آرایه‌ها، با افزوده‌ها هر عنصر را در یک حلقه \`append\` کنید.`,
  lacksMath: (name) =>
    `${lacks(name)}. آنچه لازم دارید را با عملگرها تعریف کنید، مانند \`define(max, fun(a, b, if(>(a, b), a, b)))\`.`,
  lacksControl: (name) =>
    `${lacks(name)}. با \`if(test, yes, no)\` انتخاب کنید، اگر لازم بود تودرتو، و برای خروج از \`while\` شرطش را \`false\` کنید.`,
  lacksInput: (name) =>
    `${lacks(name)} و چیزی از بیرون خوانده نمی‌شود. آنچه برنامه لازم دارد را با \`define\` در متن خودش بگذارید.`,
  synonym: (word) => `در Egg این را \`${word}\` می‌نویسند.`,
  extra: (word) => `این در Egg کتاب نیست. برای استفاده از \`${word}\` افزوده‌ها را روشن کنید.`,
  unknownName: (name) =>
    `اینجا چیزی به نام \`${name}\` نیست. آن را با \`define(${name}, …)\` بسازید، یا اگر متن است بنویسید \`"${name}"\`.`,
  notYetDefined: (name) =>
    `تعریف \`${name}\` هنوز اجرا نشده است. متغیر تنها پس از اجرای \`define\` وجود دارد.`,
  outOfScope: (name, binder) =>
    `نام \`${name}\` در ${at(binder)} به تابع خودش تعلق دارد و از اینجا دیده نمی‌شود.`,
  formAsValue: (name) =>
    `کلمهٔ \`${name}\` شکل خاص است، نه مقدار. فقط می‌توان آن را در یک کاربرد آورد: \`${name}(…)\`.`,
  defineFirst: (name) =>
    `شکل خاص \`set\` متغیری را که وجود دارد تغییر می‌دهد. نخست آن را با \`define(${name}, …)\` بسازید.`,
  useSet: (name) =>
    `شکل خاص \`define\` درون تابع یک \`${name}\` محلی می‌سازد و بیرونی را تغییر نمی‌دهد. برای تغییر بیرونی از \`set(${name}, …)\` استفاده کنید.`,

  closesEarly: (...counts) => `${takes(...counts)}: یک \`)\` آن را زودتر از موقع می‌بندد.`,
  formTooShort: (...counts) => `${takes(...counts)}.`,
  formTooLong: (...counts) =>
    `${takes(...counts)}. برای گذاشتن چند عبارت در یک جا، آن‌ها را درون \`do(…)\` بگذارید.`,
  noElse: (...counts) =>
    `${takes(...counts)}. آخری برای وقتی است که شرط نادرست باشد؛ اگر کاری نیست بنویسید \`false\`. یا شاید یک \`)\` آن را زود بسته است؟`,
  nameFirst: (name) =>
    `آرگومان نخست \`${name}\` یک نام ساده است، بی گیومه و پرانتز: \`${name}(x, 1)\`.`,
  bodyIsLast: () => "آخرین آرگومان `fun` بدنهٔ آن است: `fun(x, *(x, 2))`.",
  oneBody: () =>
    "همهٔ آرگومان‌های `fun` جز آخری نام پارامترند. اگر بدنه چند عبارت دارد، آن‌ها را درون `do(…)` بگذارید.",
  dropsExtra: (...counts) => `${takes(...counts)}. ${dropped}.`,
  nestOperators: (name, ...counts) =>
    `${takes(name, ...counts)}. ${dropped}؛ تودرتو بنویسید: \`${name}(${name}(a, b), c)\`.`,
  printsOne: (...counts) =>
    `${takes(...counts)}. ${dropped}؛ آن‌ها را با \`+\` به هم بچسبانید یا جداگانه چاپ کنید.`,
  missingGivesNaN: (...counts) =>
    `${takes(...counts)}. آرگومان غایب undefined است، پس حاصل NaN می‌شود.`,
  missingIsUndefined: (...counts) => `${takes(...counts)}. آرگومان غایب undefined است.`,
  noNegation: (operand) =>
    `عملگر \`-\` با یک آرگومان NaN می‌دهد. برای قرینه کردن بنویسید \`-(0, ${operand})\`.`,

  argumentCount: (callee, arity, count) =>
    `تابع \`${callee}\` منتظر ${arity} آرگومان بود، اما ${count} آرگومان گرفت.`,
  callsValue: (callee, value) =>
    `پرانتز پس از \`${callee}\` آن را فرا می‌خواند، اما مقدارش، \`${value}\`، تابع نیست.`,
  notAFunction: (callee) => `پرانتز پس از \`${callee}\` آن را فرا می‌خواند، اما مقدارش تابع نیست.`,
  pastTheEnd: () =>
    "آرگومان نخست undefined است. این همان چیزی است که `element` پس از پایان آرایه می‌دهد؛ شمارش عنصرها از 0 آغاز می‌شود.",
  arrayFirst: () => "آرایه اول می‌آید: `append(items, item)`.",
  tooNested: () => "بخش‌های درونی را با `define` نام‌گذاری کنید تا تودرتویی کمتر شود.",
  endlessRecursion: () =>
    "شاید تابعی بی‌پایان خودش را فرا می‌خواند. ببینید حالت توقف دارد و هر فراخوانی به آن نزدیک‌تر می‌شود.",
  smallStack: () =>
    "ببینید بازگشت پایان می‌یابد یا نه. اگر فقط عمیق است، از مفسر استفاده کنید که جای بیشتری دارد.",
  endlessGrowth: () => "شاید رشته، آرایه یا زنجیره‌ای از فراخوانی‌ها بی‌پایان بزرگ می‌شود.",
  slowRecursion: () =>
    "تابعی پیوسته خودش را فرا می‌خواند. شاید هرگز به حالت توقف نمی‌رسد، یا یک کار را بارها تکرار می‌کند.",
  endlessLoop: () =>
    "شاید حلقه‌ای هرگز تمام نمی‌شود. `while` فقط با `false` می‌ایستد؛ حتی 0 و رشتهٔ خالی درست به حساب می‌آیند.",

  neverCalled: () => "این تابع اینجا فراخوانی نمی‌شود",
  neverFalse: () => "این شرط هرگز نادرست نمی‌شود",
  faultyLoop: () => "اگر این حلقه آغاز شود، شاید هرگز تمام نشود",
  faultyRecursion: () => "این بازگشت هرگز تمام نمی‌شود",
  unusedValue: () => "این مقدار هرگز به کار نمی‌رود",
  textNotName: (name) => `این متن است، نه متغیر ${name}`,
  alwaysFalse: () => "حاصل این همیشه false است",
  oddOperand: (name) => `شاید ${name} اینجا کاری را که انتظار دارید نکند`,
  noSuchItem: () => "این از آخرین عنصر می‌گذرد",

  callIt: (name, hasParameters) =>
    `مقدار \`${name}\` یک تابع است و نامش به‌تنهایی آن را فرا نمی‌خواند. برای فراخوانی بنویسید \`${name}(${hasParameters ? "…" : ""})\`.`,
  onlyMakesFunction: () =>
    "حاصل این یک تابع است و چیزی آن را فرا نمی‌خواند. آن را با پرانتز فرا بخوانید یا با `define` نام بدهید. برای اجرای چند عبارت از `do(…)` استفاده کنید.",
  numberIsTrue: (test) =>
    `عدد هرگز \`false\` نیست: حتی 0 درست به حساب می‌آید. آن را مقایسه کنید، مانند \`>(${test}, 0)\` یا \`==(${test}, 0)\`.`,
  valueIsTrue: (test) =>
    `حاصل \`${test}\` هرگز مقدار \`false\` نیست و هر مقدار دیگری درست به حساب می‌آید، حتی 0، هر متنی و آرایهٔ خالی. با \`==\`، \`<\` یا \`>\` مقایسه کنید.`,
  nothingChanges: (name, test) =>
    `هیچ چیز در حلقه \`${name}\` را تغییر نمی‌دهد، پس شرط \`${test}\` همان می‌ماند. آن را درون حلقه با \`set(${name}, …)\` تغییر دهید.`,
  movesAway: (name, test) =>
    `حلقه \`${name}\` را در جهت خلاف شرط \`${test}\` می‌برد، پس یا آغاز نمی‌شود یا تمام نمی‌شود. جهت مقایسه یا گام را برعکس کنید.`,
  startsAgain: (name) =>
    `این \`define\` درون حلقه است، پس \`${name}\` در هر دور از نو آغاز می‌شود. آن را پیش از \`while\` بگذارید.`,
  alwaysRecurs: (name) =>
    `تابع \`${name}\` هر بار خودش را فرا می‌خواند. با \`if\` یک حالت توقف به آن بدهید و این فراخوانی را در شاخهٔ دیگر بگذارید.`,
  sameArguments: (name) =>
    `تابع \`${name}\` خودش را با همان آرگومان‌ها فرا می‌خواند، پس به حالت توقف نزدیک‌تر نمی‌شود.`,
  keepIt: (code, name) =>
    `عبارت \`${code}\` مقدار تازه‌ای می‌دهد و چیزی را تغییر نمی‌دهد. مقدار را با \`print\` نشان دهید یا با \`set(${name || "…"}, ${code})\` نگه دارید.`,
  onlyCompares: (name, value) =>
    `عملگر \`==\` فقط مقایسه می‌کند. برای تغییر \`${name}\` بنویسید \`set(${name}, ${value})\`.`,
  noEarlyReturn: () =>
    "مقدار این `if` دور ریخته می‌شود و برنامه ادامه می‌یابد: تابع فقط آخرین مقدارش را می‌دهد. ادامهٔ کار را به یکی از شاخه‌ها ببرید یا مقدار را با `set` نگه دارید.",
  unreadLocal: (name) =>
    `شکل خاص \`define\` درون تابع متغیر تازه‌ای می‌سازد و چیزی این یکی را نمی‌خواند. برای تغییر \`${name}\` بیرونی از \`set(${name}, …)\` استفاده کنید.`,
  ownParameter: (name) =>
    `نام \`${name}\` یک پارامتر است، پس \`set\` آن را فقط درون همین فراخوانی تغییر می‌دهد. بگذارید تابع مقدار تازه را بدهد و \`set\` را در جای فراخوانی به کار ببرید.`,
  dropQuotes: (name) =>
    `گیومه متن می‌سازد. برای مقدار \`${name}\`، که هنوز جایی به کار نرفته، آن را بی گیومه بنویسید.`,
  whileGivesFalse: () =>
    "این مقدار از یک `while` می‌آید و `while` همیشه `false` می‌دهد. نتیجه را پس از حلقه بگذارید: `do(while(…), result)`.",
  arrayIdentity: (sign) =>
    `عملگر \`${sign}\` می‌سنجد که دو آرایه دقیقاً یکی باشند، نه اینکه عنصرهایشان برابر باشد. طول و عنصرهایشان را مقایسه کنید.`,
  addsArrays: () =>
    "عملگر `+` آرایه را به متن تبدیل می‌کند و متن‌ها را می‌چسباند. برای آرایهٔ بلندتر، با افزوده‌ها `append` را به کار ببرید؛ برای جمع عنصرها هر `element` را در یک حلقه بردارید.",
  arrayAsNumber: (sign, array) =>
    `عملگر \`${sign}\` روی کل آرایه کار نمی‌کند. منظورتان \`length(${array})\` بود یا یک عنصر، \`element(${array}, i)\`؟`,
  textAsNumber: (sign, text) =>
    `عملگر \`${sign}\` اینجا عدد لازم دارد و \`${text}\` متنی است که عدد نیست.`,
  quotedNumber: (sign, text) =>
    `مقدار \`${text}\` متن است، پس \`${sign}\` رقم‌هایش را نویسه به حساب می‌آورد. برای عدد، گیومه‌ها را بردارید.`,
  joinsNumbers: () =>
    "عملگر `+` درونی متن می‌دهد، پس عدد دوم چسبانده می‌شود، نه جمع. نخست عددها را جمع کنید: `+(text, +(a, b))`.",
  chainedComparison: (sign, test) =>
    `حاصل \`${test}\` یا \`true\` است یا \`false\`، و \`${sign}\` همان را مقایسه می‌کند. دو مقایسه بنویسید: \`if(first, second, false)\`.`,
  hasNoItems: (name, value) =>
    `تابع \`${name}\` مقداری لازم دارد که عنصر داشته باشد، و \`${value}\` نه آرایه است نه متن.`,
  indexIsSecond: (name, value) => `آرایه اول می‌آید: \`${name}(items, ${value})\`.`,
  lastIndex: (items) =>
    `شمارش عنصرها از 0 آغاز می‌شود، پس آخرین اندیس \`-(length(${items}), 1)\` است. پس از آن \`element\` مقدار undefined می‌دهد.`,
  callsItems: (callee, index, value) =>
    `${value ? hints.callsValue(callee, value) : hints.notAFunction(callee)} برای خواندن یک عنصر بنویسید \`element(${callee}, ${index})\`.`,
  hidesBuiltin: (name) =>
    `متغیر \`${name}\` شما تابع نیست و تابع خود Egg را پنهان می‌کند. نام دیگری به آن بدهید.`,
  setsItem: (array) =>
    `در Egg آرایه‌ها هرگز تغییر نمی‌کنند، پس نمی‌توان عنصری را عوض کرد. آرایهٔ تازه‌ای بسازید و نام را به آن بدهید: \`set(${array}, array(…))\`.`,
  functionHeading: (name, parameters) =>
    `شکل خاص \`define\` فقط یک نام می‌گیرد و پارامترها در \`fun\` می‌آیند: \`define(${name}, fun(${parameters}…))\`.`,
  namedFunction: (name, parameters) =>
    `شکل خاص \`fun\` نام نمی‌گیرد، پس \`${name}\` را پارامتر می‌خواند. تابع را چنین نام‌گذاری کنید: \`define(${name}, fun(${parameters}…))\`.`,
  nestIf: (test, value, next) =>
    `شکل خاص \`if\` یک شرط و دو شاخه دارد. برای شرط دیگر، \`if\` دومی را درون آن بگذارید: \`if(${test}, ${value}, if(${next}, …, …))\`.`,
  unknownFunction: (name) =>
    `اینجا تابعی به نام \`${name}\` نیست. نخست آن را تعریف کنید: \`define(${name}, fun(…))\`.`,
  shortLoop: () => "این حلقه آن‌طور که به نظر می‌رسد تکرار نمی‌شود",
  noBreak: () =>
    "مقدار `false` در بدنه حلقه را تمام نمی‌کند؛ فقط شرط حلقه می‌تواند. آزمون را به جای `true` در شرط بگذارید.",
  whileNotUntil: (test) =>
    `حلقهٔ \`while\` تا وقتی \`${test}\` درست است تکرار می‌شود، نه تا وقتی درست شود؛ پس این حداکثر یک بار اجرا می‌شود. با \`<\` یا \`>\` مقایسه کنید.`,
  resetCounter: (name) =>
    `چیزی \`${name}\` را به مقدار آغازش برنمی‌گرداند، پس حلقهٔ درونی فقط در دور نخست حلقهٔ بیرونی اجرا می‌شود. درست پیش از آن \`set(${name}, …)\` بنویسید.`,
  recursAway: (name) =>
    `تابع \`${name}\` با هر فراخوانی خودش از حالت توقف دورتر می‌شود. جهت مقایسه یا گام را برعکس کنید.`,
  quotedBoolean: (_sign, text) =>
    `مقدار \`${text}\` متن است و نه با \`true\` برابر است نه با \`false\`. گیومه‌ها را بردارید.`,
  needsFun: (name) =>
    `شکل خاص \`define\` مقدارش را همان لحظه حساب می‌کند، پس \`${name}\` تابع نیست. کد را، پس از پارامترها، درون \`fun\` بگذارید: \`define(${name}, fun(…))\`.`,
  callsArgument: (callee, value) =>
    `${value ? hints.callsValue(callee, value) : hints.notAFunction(callee)} برای دادن تابع به‌عنوان آرگومان، نامش را بی پرانتز بنویسید.`,
};
