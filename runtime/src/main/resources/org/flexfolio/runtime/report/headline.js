// The top of a report: what was run, the key figures, how far they can be trusted, and what was assumed.

/** @type {(page: HTMLElement, data: PageData, title: string, facts: string[]) => HTMLElement} */
function masthead(page, data, title, facts) {
  const model = data.files[0]?.name;
  return page.appendChild(
    element(
      "header",
      "",
      element("p", "kicker", model ? `Flexfolio · ${model}` : "Flexfolio"),
      element("h1", "", title),
      element("p", "facts", facts.join(" · ")),
    ),
  );
}

/** @type {(documentation: Documentation[] | null | undefined) => string} */
function scenarioDocumentation(documentation) {
  return documentation?.find((each) => each.kind === "scenario")?.text ?? "";
}

/** @type {(text: string) => HTMLElement[]} */
function paragraphs(text) {
  return text
    .split(/\n\s*\n/)
    .filter(Boolean)
    .map((each) => element("p", "prose", each));
}

/** @type {(page: HTMLElement, report: Report) => void} */
function showHeadline(page, report) {
  const { summary, period } = report;
  const facts = period ? [periodText(period), `steps of ${duration(period.stepSeconds / 3600)}`, period.zone] : [];
  const header = masthead(page, report, textAt(summary, "scenario"), facts);
  add(header, paragraphs(scenarioDocumentation(report.description.documentation)));
  const part = section(page, "key-figures", "Key figures", tiles(...keyFigures(report)), verdict(summary));
  const assumed = assumptions(report);
  if (assumed.length > 0) {
    part.append(
      element("h3", "", "What was assumed"),
      element("ul", "", ...assumed.map((each) => element("li", "", each))),
    );
  }
  const ofRun = listAt(summary, "warnings");
  const ofCheck = (report.description.warnings ?? []).filter((warning) =>
    ofRun.every((other) => at(other, "code") !== at(warning, "code")),
  );
  const warnings = [...ofCheck, ...ofRun.filter((warning) => !isAboutInputs(warning))];
  if (warnings.length > 0) {
    const items = warnings.map((each) =>
      element("li", "", `${sentence(textAt(each, "message"))} `, element("code", "", textAt(each, "code"))),
    );
    part.append(element("div", "warnings", element("h3", "", "Warnings"), element("ul", "", ...items)));
  }
}

/** @type {(text: string) => string} */
function sentence(text) {
  return text.replace(/^[a-z]+(?= )/, (word) => word.charAt(0).toUpperCase() + word.slice(1)).replace(/\.?$/, ".");
}

/** @type {(warning: Json) => boolean} */
function isAboutInputs(warning) {
  return ["filled-gap", "dropped-rows"].includes(textAt(warning, "code").replace(/_/g, "-"));
}

/** @type {(summary: JsonObject) => boolean} Whether `profit` is what storage saves a redispatch. */
function isSaving(summary) {
  return !Number.isNaN(numberAt(summary, "system", "cost_without_storage"));
}

/** @type {(report: Report) => Child[]} */
function keyFigures({ summary, premises }) {
  const isSystem = at(summary, "system") !== undefined;
  const whose = isSystem ? (premises?.ownsPlants && !premises.redispatched ? " of the project" : " of storage") : "";
  const costs = numberAt(summary, "revenue") - numberAt(summary, "profit");
  const currency = textAt(summary, "currency");
  const sales = numberAt(summary, "subsidies") ? "sales and subsidies less purchases" : "sales less purchases";
  return [
    figureTile(summary, "System cost", ["system", "cost"], "over the period"),
    figureTile(
      summary,
      isSaving(summary) ? "Saving by storage" : `Profit${whose}`,
      ["profit"],
      "over the period, before capex and opex",
    ),
    isSaving(summary)
      ? figureTile(summary, "Cost without storage", ["system", "cost_without_storage"])
      : figureTile(summary, `Revenue${whose}`, ["revenue"], sales),
    !isSystem && Math.abs(costs) >= 0.005 && tile("Costs", quantity(costs, currency), "fees, wear and generation"),
    figureTile(summary, "NPV", ["finance", "npv"], "net present value"),
    figureTile(summary, "IRR", ["finance", "irr"], rateRemark(summary)),
    figureTile(summary, "Payback", ["finance", "payback_years"], paybackRemark(summary)),
    ...namesAt(summary, "sizes").map((name) =>
      figureTile(summary, name, ["sizes", name], "chosen for the highest NPV"),
    ),
    at(summary, "finance") === undefined &&
      numberAt(summary, "daily_revenue_per_mw", "days") > 1 &&
      figureTile(summary, "Revenue a day", ["daily_revenue_per_mw", "mean"], dailyRemark(summary)),
    at(summary, "foresight", "captured") === null
      ? figureTile(summary, "With perfect foresight", ["foresight", "perfect_profit"], "the profit would have been")
      : figureTile(summary, "Of perfect foresight", ["foresight", "captured"], "the share of its profit"),
  ];
}

/** @type {(summary: JsonObject) => string} */
function dailyRemark(summary) {
  return `the mean of all assets together, divided by ${figureText(summary, ["daily_revenue_per_mw", "mw"])}`;
}

/** @type {(summary: JsonObject) => string} */
function rateRemark(summary) {
  if (at(summary, "finance", "irr") !== null) return "internal rate of return";
  return listAt(summary, "finance", "irrs").length > 1
    ? "several rates fit these cash flows"
    : "no rate fits these cash flows";
}

/** @type {(summary: JsonObject) => string} */
function paybackRemark(summary) {
  return at(summary, "finance", "payback_years") === null ? "not within the lifetime" : "";
}

/** @type {(summary: JsonObject) => HTMLElement} */
function statusBadge(summary) {
  const status = textAt(summary, "status");
  const tone =
    status === "optimal" ? "good" : status === "simulated" ? "plain" : status === "feasible" ? "doubt" : "bad";
  return element("span", `badge ${tone}`, figure(summary, ["status"]));
}

/** @type {(summary: JsonObject) => HTMLElement} */
function verdict(summary) {
  const solver = textAt(summary, "solver");
  const gap = figure(summary, ["gap"]);
  /** @type {Child[]} */
  let words = ["The schedule keeps the rules, but it is not proven how close to the best it lies."];
  if (at(summary, "error") !== undefined) {
    const hint = textAt(summary, "error", "hint");
    words = [
      "As it is written, this scenario has no result. ",
      sentence(textAt(summary, "error", "message")),
      hint && ` Hint: ${hint}.`,
    ];
  } else if (textAt(summary, "status") === "simulated") {
    words = ["The schedule comes from rules, forecasts or a limited view ahead. It is not claimed to be the best."];
  } else if (textAt(summary, "status") === "optimal" && numberAt(summary, "gap") < 1e-9) {
    words = ["The schedule is proven to be the best, with a gap of ", figure(summary, ["gap"], percent(0)), "."];
  } else if (at(summary, "gap") !== null) {
    const cutShort = textAt(summary, "status") !== "optimal";
    words = [
      "The schedule is proven to lie within ",
      gap,
      " of the best",
      cutShort ? ", which is less close than was asked." : ".",
    ];
  }
  return element(
    "p",
    "verdict",
    statusBadge(summary),
    " ",
    ...words,
    solver !== "" && solver !== "none" && ` Solver: ${solver.replace("dynamic", "dynamic programme")}.`,
  );
}

/** @type {(report: Report) => string[]} */
function assumptions(report) {
  const { summary, premises } = report;
  const hasResult = at(summary, "error") === undefined;
  return [
    ...report.sets.map((each) => `This run changed the model: ${each}.`),
    ...(premises ? [...foresight(summary, premises), ...conduct(premises), ...trading(summary, premises)] : []),
    ...(hasResult && report.tables.some((each) => each.name === "sweep.csv")
      ? ["Outside the part on the sweep, all figures are those of the scenario as it is written."]
      : []),
    ...(premises?.finance ? financeTerms(report, premises.finance) : []),
    ...listAt(summary, "warnings")
      .filter(isAboutInputs)
      .map((warning) => `Incomplete data: ${textAt(warning, "message")}.`),
  ];
}

/** @type {(summary: JsonObject, premises: Premises) => string[]} What the plans knew. */
function foresight(summary, premises) {
  const lines = [];
  if (premises.horizonHours !== undefined) {
    lines.push(`Limited foresight: each day was planned knowing the next ${duration(premises.horizonHours)}.`);
  } else if (premises.windowHours !== undefined) {
    const carriedOut = duration(premises.commitHours ?? premises.windowHours);
    lines.push(
      `Limited foresight: each plan knew the next ${duration(premises.windowHours)}, and was made anew after ${carriedOut}.`,
    );
  } else if (premises.redispatched && textAt(summary, "status") === "simulated") {
    lines.push("Limited foresight: the days were cleared one after another, each with its demand and weather known.");
  }
  if (premises.appliesFade) lines.push("Capacity fades from day to day, so the days were planned one after another.");
  if (at(summary, "uncertainty") !== undefined)
    lines.push("Bids were made on forecasts with errors, and settled on the true series.");
  if (premises.forecastPrices.length > 0)
    lines.push(
      `Trades on ${listed(premises.forecastPrices)} were planned on a forecast, and settled at the true price.`,
    );
  if (premises.forecastPowers) lines.push("The first plan was made on forecasts of demand or output.");
  const seesAhead = premises.windowHours === undefined && !premises.appliesFade && !premises.reactive;
  if (lines.length > 0 && seesAhead && !premises.system) lines.push("All else was known for the whole period.");
  const isPlanned = textAt(summary, "solver") !== "none" && !premises.reactive;
  const isProven = ["optimal", "feasible"].includes(textAt(summary, "status"));
  if (lines.length === 0 && (isPlanned || isProven)) {
    lines.push(
      premises.system
        ? "Perfect foresight: the demand and the weather of the whole period were known in advance."
        : "Perfect foresight: each trade knew its market's prices, the demand and the weather of the whole period.",
    );
  }
  return lines;
}

/** @type {(premises: Premises) => string[]} What the assets were run by, and for. */
function conduct(premises) {
  const lines = [];
  if (premises.homes) lines.push("A home's battery stores the surplus and covers the deficit, whatever the price.");
  if (premises.mayEndEmptier)
    lines.push("A store may end emptier than it began. The energy that it began with cost nothing.");
  if (premises.ownsPlants && !premises.redispatched)
    lines.push("The project is all storage, and each plant that has a capex or an opex.");
  if (premises.reactive) lines.push("A rule, not an optimiser, decided when to offer reserve.");
  if (premises.imbalance === "perfect")
    lines.push("The imbalance price was known in advance, so what it earns is an upper bound.");
  if (premises.imbalance === "react")
    lines.push("Imbalance was traded on its known price, in the direction of the system's lagged signal.");
  if (premises.imbalance === "compensate")
    lines.push("The homes' batteries follow a rule, and react to the group's imbalance as it occurs.");
  if (premises.objective === "peak") lines.push("The aim was the lowest peak of import, and only then profit.");
  if (premises.objective === "levelling") lines.push("The aim was the most level import, and only then profit.");
  return lines;
}

const PRICING = new Map([
  ["shadow", ["A price is what one more MWh of demand would cost, with the same plants on."]],
  ["dearest_running", ["A price is the cost of the dearest plant that runs."]],
]);

/** @type {(summary: JsonObject, premises: Premises) => string[]} */
function trading(summary, premises) {
  const takesPrices = !premises.system && premises.markets > 0;
  const tradesLater = premises.intraday.length > 0 || ["perfect", "react"].includes(premises.imbalance ?? "");
  const foreseen = premises.reserves.filter(
    (name) => !premises.reactive && ![...premises.uncalled, ...premises.callsUnknown].includes(name),
  );
  /** @type {(names: string[], words: (all: string) => string) => string[]} */
  const about = (names, words) => (names.length > 0 ? [words(listed(names))] : []);
  return [
    ...(takesPrices ? ["Prices are taken as given: the portfolio's own trades do not move them."] : []),
    ...(PRICING.get(textAt(summary, "system", "pricing")) ?? []),
    ...(tradesLater && premises.markets > 1
      ? ["The markets were traded in turn. The status and the gap are each stage's; in hindsight, all might earn more."]
      : []),
    ...about(premises.reserves, (all) => `Every bid on ${all} is accepted.`),
    ...about(premises.uncalled, (all) => `The reserve on ${all} is held but never called.`),
    ...about(foreseen, (all) => `The calls on ${all} were known in advance.`),
    ...about(premises.callsUnknown, (all) => `The bids on ${all} were chosen without knowing the calls.`),
  ];
}

/** @type {(report: Report, terms: NonNullable<Premises["finance"]>) => string[]} */
function financeTerms(report, terms) {
  const points = report.tables.find((each) => each.name === "sweep.csv");
  const scale =
    numberAt(report.summary, "finance", "scale") ||
    ((points && columnOf(points, "finance.scale").find(Boolean)) ?? Number.NaN);
  const inflation = terms.inflation === 0 ? "" : `, with ${percent(terms.inflation)} inflation`;
  const years =
    terms.years === "simulated"
      ? "Each year is solved again with the capacity that is left"
      : "Every year is operated as the first";
  const fades = terms.years !== "simulated" && numberAt(report.summary, "finance", "remaining_capacity") < 1;
  return [
    ...(Math.abs(scale - 1) > 1e-9 && report.period
      ? [
          `A scaled period: the cash of these ${duration(report.period.hours)} is multiplied by ${significant(scale)} to stand for a year.`,
        ]
      : []),
    `${years}, for ${counted(terms.lifetime, "year")}. Cash is discounted at ${percent(terms.discountRate)}${inflation}, before tax and without debt.`,
    ...(fades ? ["The capacity that the stores lose over the years does not lower what they earn."] : []),
    ...(terms.indexed.length > 0
      ? [`The revenue of ${listed(terms.indexed)} is scaled from year to year by a price index.`]
      : []),
  ];
}
