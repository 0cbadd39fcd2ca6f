local x, y, dx, dy, width, height, hits, inside = 3, 7, 3, 2, 211, 97, 0, 0
local function simulate(ticks)
  while ticks > 0 do
    x = x + dx
    y = y + dy
    if x < 0 or x > width then dx = 0 - dx; hits = hits + 1 end
    if y < 0 or y > height then dy = 0 - dy; hits = hits + 1 end
    if x > 50 and x < 150 and y > 20 and y < 70 then inside = inside + 1 end
    ticks = ticks - 1
  end
end
simulate(1200000)
return hits * 1000 + inside
