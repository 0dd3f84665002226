// Checks what `drumline allocate` prints against the rows of a plant, by running totals and with none of the product's code.
// It knows plants that start at midnight, whose machines all work the same minutes every day, and whose orders have
// a date for a Due and no Release.
const DAY_MILLISECONDS = 86_400_000;
const SLACK = 0.01;

const records = ([header, ...rows]) => rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
const hourOf = (clock) => Number(clock.slice(0, 2));

function totals(rows, keyOf, valueOf) {
  const sums = new Map();
  for (const row of rows) sums.set(keyOf(row), (sums.get(keyOf(row)) ?? 0) + valueOf(row));
  return sums;
}

/** `tables` are as the generator makes them. Returns the plan's cost, and a line for each rule that it breaks. */
export function auditAllocation(tables, { plan, shortfall }) {
  const [items, routings, orders, [shift]] = ['items', 'routings', 'orders', 'shifts'].map((name) =>
    records(tables[name]),
  );
  const dayOf = (date) =>
    (Date.parse(date) - Date.parse(records(tables.settings)[0].Value.slice(0, 10))) / DAY_MILLISECONDS;
  const routes = new Map(routings.map((row) => [`${row.Item} on ${row.Resource}`, row]));
  const routeOf = ({ item, machine }) => routes.get(`${item} on ${machine}`);
  const faults = plan
    .filter((line) => !routeOf(line) || !(line.quantity > 0))
    .map((line) => `${JSON.stringify(line)} is impossible`);
  if (faults.length > 0) return { cost: NaN, faults };

  const loads = totals(
    plan,
    ({ machine, day }) => `${machine} on ${day}`,
    (line) => line.quantity * routeOf(line)['Run min'],
  );
  for (const [place, minutes] of loads)
    if (minutes > 60 * (hourOf(shift.To) - hourOf(shift.From)) + SLACK) faults.push(`${place} is overloaded`);

  let cost = plan.reduce((sum, line) => sum + line.quantity * routeOf(line)['Unit cost'], 0);
  for (const route of new Set(plan.map(routeOf))) cost += route['Tooling cost'];

  const short = new Map(shortfall.map(({ order, quantity }) => [order, quantity]));
  const due = totals(
    orders,
    (row) => `${row.Item} ${dayOf(row.Due)}`,
    (row) => row.Quantity - (short.get(row.Order) ?? 0),
  );
  const made = totals(
    plan,
    ({ item, day }) => `${item} ${dayOf(day)}`,
    ({ quantity }) => quantity,
  );
  const days = [...orders.map((row) => dayOf(row.Due)), ...plan.map(({ day }) => dayOf(day))];
  for (const { Item: item, 'Holding cost': holding, 'Days early': early } of items) {
    let stock = 0;
    for (let day = 0; day <= Math.max(...days); day++) {
      stock += (made.get(`${item} ${day}`) ?? 0) - (due.get(`${item} ${day}`) ?? 0);
      let soonDue = 0;
      for (let later = day + 1; later <= day + early; later++) soonDue += due.get(`${item} ${later}`) ?? 0;
      if (stock < -SLACK) faults.push(`${item} is late on day ${day + 1}`);
      if (stock > soonDue + SLACK) faults.push(`${item} is too early on day ${day + 1}`);
      cost += holding * stock;
    }
  }
  if (Math.min(...days) < 0) faults.push('Something is made before the plan start');
  return { cost, faults };
}
