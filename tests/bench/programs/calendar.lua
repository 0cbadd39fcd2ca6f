local year, month, day, weekday, sinceLeap, sinceCentury, unlucky = 1600, 1, 1, 6, 0, 0, 0
local function isLeap() return sinceLeap == 0 and sinceCentury ~= 0 end
local function isShort(m) return m == 4 or m == 6 or m == 9 or m == 11 end
local function isLast()
  if month == 2 then return day == (isLeap() and 29 or 28) end
  return day == (isShort(month) and 30 or 31)
end
local function passYears(stop)
  while year < stop do
    if day == 13 and weekday == 5 then unlucky = unlucky + 1 end
    weekday = weekday == 7 and 1 or weekday + 1
    if isLast() then
      day = 1
      if month < 12 then month = month + 1
      else
        month = 1
        year = year + 1
        sinceLeap = sinceLeap == 3 and 0 or sinceLeap + 1
        sinceCentury = sinceCentury == 99 and 0 or sinceCentury + 1
      end
    else day = day + 1 end
  end
end
passYears(3600)
return unlucky
