local function isSafe(column, placed, distance)
  if placed == false then return true end
  local other = placed[1]
  if other == column or other == column + distance or other == column - distance then return false end
  return isSafe(column, placed[2], distance + 1)
end
local function count(size, row, placed)
  if row == size then return 1 end
  local ways, column = 0, 0
  while column < size do
    if isSafe(column, placed, 1) then ways = ways + count(size, row + 1, {column, placed}) end
    column = column + 1
  end
  return ways
end
return count(9, 0, false) + count(9, 0, false)
