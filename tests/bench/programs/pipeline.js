function range(n) {
  let list = false;
  while (n > 0) { list = [n, list]; n = n - 1; }
  return list;
}
const map = (f, list) => (list ? [f(list[0]), map(f, list[1])] : false);
const filter = (keep, list) =>
  list ? (keep(list[0]) ? [list[0], filter(keep, list[1])] : filter(keep, list[1])) : false;
const fold = (f, sum, list) => (list ? fold(f, f(sum, list[0]), list[1]) : sum);
const compose = (f, g) => (x) => f(g(x));
const numbers = range(250);
let total = 0, round = 0;
while (round < 1600) {
  const scaled = map(compose((x) => x + round, (x) => x * 3), numbers);
  total = fold((a, b) => a + b, total, filter((x) => x > 900, scaled));
  round = round + 1;
}
return total;
