local moves = 0
local function simulate(days)
  local balance, lowest = 0, 0
  local function change(amount)
    balance = balance + amount
    moves = moves + 1
    if balance < lowest then lowest = balance end
  end
  local function live(day)
    local wage = 7
    local function spend(cost) wage = wage - cost; change(0 - cost) end
    spend(3)
    spend(balance > 0 - day and 9 or 1)
    change(wage + 4)
  end
  while days > 0 do live(days); days = days - 1 end
  return lowest
end
return simulate(300000) + moves
