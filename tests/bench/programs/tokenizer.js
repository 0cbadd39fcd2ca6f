const isDigit = (c) => (c < "0" ? false : c < ":");
const isLetter = (c) => (c > "`" ? c < "{" : c === "_");
const isSpace = (c) => c === " " || c === ";";
function tokenize(text) {
  let at = 0, score = 0;
  function skip(belongs, weight) {
    while (at < text.length && belongs(text[at])) at = at + 1;
    score = score + weight;
  }
  while (at < text.length) {
    const c = text[at];
    if (isSpace(c)) skip(isSpace, 0);
    else if (isDigit(c)) skip(isDigit, 3);
    else if (isLetter(c)) skip(isLetter, 5);
    else { at = at + 1; score = score + (c === "(" || c === ")" ? 7 : 11); }
  }
  return score;
}
let total = 0, round = 0;
while (round < 5000) {
  total = total + tokenize("let line_width = (margin + 1280) * 25;  print(line_width / 100, unit);");
  round = round + 1;
}
return total;
