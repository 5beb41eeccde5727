// The investment: each year's cash, and what it adds up to.

/** @type {(from: Table, heading: string) => number[]} */
function columnOf(from, heading) {
  const place = from.headings.indexOf(heading);
  return from.rows.map((row) => (typeof row[place] === "number" ? row[place] : Number.NaN));
}

/** @type {(page: HTMLElement, report: Report) => void} */
function showFinance(page, { summary, tables }) {
  const cash = tables.find((each) => each.name === "cash_flows.csv");
  if (!cash) return;
  const unit = textAt(summary, "currency");
  const part = section(
    page,
    "finance",
    "Cash flows",
    tiles(
      figureTile(summary, "Capex", ["capex"], "in year 0"),
      figureTile(summary, "NPV", ["finance", "npv"], "all years, discounted"),
      numberAt(summary, "opex_per_year") !== 0 && figureTile(summary, "Opex", ["opex_per_year"]),
      at(summary, "finance", "lcos") !== null &&
        figureTile(summary, "LCOS", ["finance", "lcos"], "levelised cost of storage"),
    ),
  );
  const years = columnOf(cash, "year").map(String);
  const lines = cash.headings
    .slice(1, cash.headings.lastIndexOf(`net [${unit}]`))
    .map((heading) => ({ name: cashLineName(heading), values: columnOf(cash, heading) }))
    .filter((each) => each.values.some(Boolean))
    .map((each, index) => ({ ...each, colour: colourOf(index) }));
  const pairs = group(part, "pairs");
  barChart(group(pairs, ""), { title: "Cash by year", unit, legend: lines }, years, lines, { axis: "Year" });
  const discounted = columnOf(cash, `discounted [${unit}]`);
  const sums = [
    { name: "As paid", colour: MUTED, line: true, values: columnOf(cash, `cumulative [${unit}]`) },
    {
      name: "Discounted, ending at the NPV",
      colour: colourOf(0),
      line: true,
      values: discounted.map((_, year) => total(discounted.slice(0, year + 1))),
    },
  ];
  barChart(group(pairs, ""), { title: "Cumulative cash", unit }, years, sums, { axis: "Year" });
  const rows = years.map((year, index) => [
    year,
    ...lines.map((each) => amount(valueAt(each.values, index))),
    figure(summary, ["finance", "cash_flows", index], amount(numberAt(summary, "finance", "cash_flows", index))),
    amount(valueAt(discounted, index)),
  ]);
  part.append(
    folded(
      `Cash by year in ${unit}, as a table`,
      table(["Year", ...lines.map((each) => each.name), "Net", "Discounted"], rows),
    ),
  );
}

/** @type {(heading: string) => string} */
function cashLineName(heading) {
  const { owner, quantity: line } = parseHeading(heading);
  if (owner === "") return keyInWords(line);
  return line === "amount" ? owner : `${owner} ${line}`;
}
