function isSafe(column, placed, distance) {
  if (placed === false) return true;
  const other = placed[0];
  if (other === column || other === column + distance || other === column - distance) return false;
  return isSafe(column, placed[1], distance + 1);
}
function count(size, row, placed) {
  if (row === size) return 1;
  let ways = 0, column = 0;
  while (column < size) {
    if (isSafe(column, placed, 1)) ways = ways + count(size, row + 1, [column, placed]);
    column = column + 1;
  }
  return ways;
}
return count(9, 0, false) + count(9, 0, false);
