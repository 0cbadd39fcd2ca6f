let steps = 0, peak = 0, longest = 0;
function follow(n) {
  const start = steps;
  while (n > 1) {
    if (n % 2 === 0) n = n / 2; else n = n * 3 + 1;
    if (n > peak) peak = n;
    steps = steps + 1;
  }
  if (steps - start > longest) longest = steps - start;
}
let n = 1;
while (n < 15000) { follow(n); n = n + 1; }
return steps + (peak + longest);
