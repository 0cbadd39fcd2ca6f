let moves = 0;
function simulate(days) {
  let balance = 0, lowest = 0;
  const change = (amount) => {
    balance = balance + amount;
    moves = moves + 1;
    if (balance < lowest) lowest = balance;
  };
  const live = (day) => {
    let wage = 7;
    const spend = (cost) => { wage = wage - cost; change(0 - cost); };
    spend(3);
    spend(balance > 0 - day ? 9 : 1);
    change(wage + 4);
  };
  while (days > 0) { live(days); days = days - 1; }
  return lowest;
}
return simulate(300000) + moves;
