local byte = string.byte
local function isDigit(c) return c >= 48 and c < 58 end
local function isLetter(c) if c > 96 then return c < 123 else return c == 95 end end
local function isSpace(c) return c == 32 or c == 59 end
local function tokenize(text)
  local at, score = 1, 0
  local function skip(belongs, weight)
    while at <= #text and belongs(byte(text, at)) do at = at + 1 end
    score = score + weight
  end
  while at <= #text do
    local c = byte(text, at)
    if isSpace(c) then skip(isSpace, 0)
    elseif isDigit(c) then skip(isDigit, 3)
    elseif isLetter(c) then skip(isLetter, 5)
    else at = at + 1; score = score + ((c == 40 or c == 41) and 7 or 11) end
  end
  return score
end
local total, round = 0, 0
while round < 5000 do
  total = total + tokenize("let line_width = (margin + 1280) * 25;  print(line_width / 100, unit);")
  round = round + 1
end
return total
