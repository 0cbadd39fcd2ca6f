const add = (a, b) => a + b, multiply = (a, b) => a * b;
const greater = (a, b) => a > b, less = (a, b) => a < b;
const element = (items, i) => items[i], length = (items) => items.length;
function reduce(get, size, items, combine, sum) {
  let i = 0;
  while (i < size(items)) { sum = combine(sum, get(items, i)); i = i + 1; }
  return sum;
}
const best = (items, beats) =>
  reduce(element, length, items, (a, b) => (beats(a, b) ? a : b), items[0]);
const digits = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8];
let total = 0, round = 0;
while (round < 20000) {
  total = reduce(element, length, digits, add, total);
  total = total + reduce(element, length, digits, multiply, 1);
  total = total + (best(digits, greater) - best(digits, less));
  round = round + 1;
}
return total;
