let year = 1600, month = 1, day = 1, weekday = 6, sinceLeap = 0, sinceCentury = 0, unlucky = 0;
const isLeap = () => sinceLeap === 0 && sinceCentury !== 0;
const isShort = (m) => m === 4 || m === 6 || m === 9 || m === 11;
const isLast = () => (month === 2 ? day === (isLeap() ? 29 : 28) : day === (isShort(month) ? 30 : 31));
function passYears(end) {
  while (year < end) {
    if (day === 13 && weekday === 5) unlucky = unlucky + 1;
    weekday = weekday === 7 ? 1 : weekday + 1;
    if (isLast()) {
      day = 1;
      if (month < 12) month = month + 1;
      else {
        month = 1;
        year = year + 1;
        sinceLeap = sinceLeap === 3 ? 0 : sinceLeap + 1;
        sinceCentury = sinceCentury === 99 ? 0 : sinceCentury + 1;
      }
    } else day = day + 1;
  }
}
passYears(3600);
return unlucky;
