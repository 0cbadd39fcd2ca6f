function range(from, to) {
  let list = false;
  while (to > from) { to = to - 1; list = [to, list]; }
  return list;
}
function reverse(list) {
  let result = false;
  while (list) { result = [list[0], result]; list = list[1]; }
  return result;
}
function strike(prime, list) {
  let multiple = prime * prime, kept = false;
  while (list) {
    const n = list[0];
    while (multiple < n) multiple = multiple + prime;
    if (multiple !== n) kept = [n, kept];
    list = list[1];
  }
  return reverse(kept);
}
const limit = 60000;
let left = range(2, limit), sum = 0;
while (left) {
  const prime = left[0];
  sum = sum + prime;
  left = prime * prime < limit ? strike(prime, left[1]) : left[1];
}
return sum;
