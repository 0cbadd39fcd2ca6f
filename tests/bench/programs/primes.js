const not = (a) => !a;
const and = (a, b) => a && b;
function remainder(n, divisor) {
  while (not(n < divisor)) {
    let chunk = divisor;
    while (not(chunk * 2 > n)) chunk = chunk * 2;
    n = n - chunk;
  }
  return n;
}
function isPrime(n) {
  let divisor = 2, isOpen = true;
  while (and(isOpen, not(divisor * divisor > n))) {
    if (remainder(n, divisor) === 0) isOpen = false; else divisor = divisor + 1;
  }
  return isOpen;
}
let count = 0, n = 2;
while (n < 5000) { if (isPrime(n)) count = count + 1; n = n + 1; }
return count;
