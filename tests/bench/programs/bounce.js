let x = 3, y = 7, dx = 3, dy = 2, width = 211, height = 97, hits = 0, inside = 0;
function simulate(ticks) {
  while (ticks > 0) {
    x = x + dx;
    y = y + dy;
    if (x < 0 || x > width) { dx = 0 - dx; hits = hits + 1; }
    if (y < 0 || y > height) { dy = 0 - dy; hits = hits + 1; }
    if (x > 50 && x < 150 && y > 20 && y < 70) inside = inside + 1;
    ticks = ticks - 1;
  }
}
simulate(1200000);
return hits * 1000 + inside;
