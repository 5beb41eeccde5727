import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { DESKTOP, drawn, figures, heights, launch, open, PHONE } from "./reader.js";
import { column, HERE, lookUp, run, summaryIn, writeNoisyModel } from "./results.js";

/** @typedef {import("playwright-core").Page} Page */

const scratch = mkdtempSync(join(tmpdir(), "flexfolio-report-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
const out = join(scratch, "out");
run(join(HERE, "system.folio"), out, 0);
run(writeNoisyModel(scratch), out, 0);
run(join(HERE, "portfolio.folio"), out, 3);
const browser = await launch();
after(() => browser.close());

/** @type {(values: number[]) => number} */
const sum = (values) => values.reduce((all, each) => all + each, 0);
/** @type {(values: number[]) => number} */
const highest = (values) => values.reduce((most, each) => Math.max(most, each), Number.NEGATIVE_INFINITY);
/** @type {(scenario: string, ...path: Path) => number} */
const stated = (scenario, ...path) => Number(lookUp(summaryIn(join(out, scenario)), path));

/** @type {(found: number | undefined, wanted: number | undefined, tolerance: number, what?: string) => void} */
function assertClose(found, wanted, tolerance, what = "") {
  assert.ok(Math.abs(Number(found) - Number(wanted)) <= tolerance, `${what} is ${found}, not ${wanted}`);
}

/** @type {(page: Page) => Promise<Set<string>>} Each is the summary's, rounded to its last digit and to three at least. */
async function checkFigures(page) {
  const shown = await figures(page);
  for (const { scenario, path, text } of shown.filter((each) => each.scenario !== "Impossible")) {
    const value = lookUp(summaryIn(join(out, scenario)), path);
    const what = `${scenario} ${path.join(".")} (${text})`;
    if (typeof value === "number") {
      const [, digits = "", decimals = ""] = /^(−?[\d,]+(?:\.(\d+))?)/.exec(text) ?? assert.fail(what);
      const wanted = text.endsWith("%") && path[0] !== "break_even" ? 100 * value : value;
      const found = Number(digits.replace("−", "-").replaceAll(",", ""));
      assertClose(found, wanted, 0.5001 * 10 ** -decimals.length, what);
      assertClose(found, wanted, Math.max(0.005, 0.005 * Math.abs(wanted)), what);
    } else {
      assert.equal(text, String(value ?? "–"), what);
    }
  }
  return new Set(shown.map((each) => each.path.join(".")));
}

/** @type {(name: string, file: string, check: (page: Page) => Promise<void>) => void} What holds for every page, and `check`. */
function pageTest(name, file, check) {
  test(name, async () => {
    const page = await browser.newPage({ viewport: DESKTOP, offline: true });
    const incidents = await open(page, join(out, file));
    assert.deepEqual(incidents, []);
    assert.ok(statSync(join(out, file)).size < 5e6);
    assert.ok(!readFileSync(join(out, file), "utf8").includes(HERE), "a page that is passed on names no folder");
    assert.ok((await checkFigures(page)).has("profit"));

    await check(page);
    await page.evaluate(() => {
      for (const each of charts) {
        each.dispatchAction({ type: "showTip", x: 0.6 * each.getWidth(), y: 60 });
        each.getZr().flush();
      }
    });
    assert.doesNotMatch((await page.textContent("main")) ?? "", /NaN|undefined|\[object/);
    await page.setViewportSize(PHONE);
    await page.waitForFunction(() => [...charts].every((each) => each.getWidth() < 360));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
    assert.deepEqual(incidents, []);
    await page.close();
  });
}

/** @type {(page: Page) => Promise<string>} */
function parts(page) {
  return page.evaluate(() => [...document.querySelectorAll("section")].map((each) => each.id).join(" "));
}

pageTest("a year of quarter hours", "Year/report.html", async (page) => {
  assert.match(await parts(page), /^key-figures revenue limits operation patterns storage figures model$/);
  assert.match(await page.innerText("#key-figures"), /optimal.*Perfect foresight/s);
  assert.doesNotMatch(decodeURIComponent((await page.getAttribute("#model img", "src")) ?? ""), /\d warning/);
  const months = heights(await drawn(page, "Revenue by market and month"), "Spot");
  assert.equal(months.length, 12);
  assertClose(sum(months), stated("Year", "markets", "Spot", "revenue"), 0.01);
  assertClose(months[0], sum(column(join(out, "Year"), "Spot.revenue [EUR]").slice(0, 31 * 96)), 0.01);
  assert.deepEqual(
    heights(await drawn(page, "Cycle depths"), "Bess"),
    lookUp(summaryIn(join(out, "Year")), ["assets", "Bess", "rainflow_cycles"]),
  );

  const prices = column(join(out, "Year"), "Spot.price [EUR/MWh]");
  const hours = Object.values((await drawn(page, "By day and hour")).series)[0] ?? [];
  assert.equal(hours.length, 366 * 24 - 1, "the clocks skip one hour, and repeat another");
  assertClose(/** @type {number[]} */ (hours[30])[2], prices[4 * 30], 1e-6);
  const sorted = heights(await drawn(page, "Energy prices: duration"), "Spot price");
  assert.equal(sorted[0], highest(prices));
  assertClose(sorted[100], prices.slice().sort((a, b) => b - a)[prices.length / 2 - 1], 1e-6);

  await page.getByRole("button", { name: "All", exact: true }).click();
  const whole = await drawn(page, "Energy prices");
  assert.ok(heights(whole, "Spot price").length < 1500);
  assert.equal(highest(heights(whole, "Spot price")), highest(prices));
  const plot = page.getByRole("img", { name: "Power of storage", exact: true });
  await plot.dragTo(plot, { sourcePosition: { x: 300, y: 60 }, targetPosition: { x: 320, y: 60 } });
  const zoomed = await drawn(page, "State of charge");
  assert.ok(zoomed.from > whole.from && zoomed.until - zoomed.from < (whole.until - whole.from) / 40);
  assert.equal((await drawn(page, "Energy prices")).from, zoomed.from);

  const text = await page.innerText("#model");
  assert.ok(
    text.includes("</script><img src=x onerror=alert(1)> <!-- &amp;") && text.includes("<b>LFP</b> cells & its"),
  );
  assert.deepEqual(await page.evaluate(() => [...document.images].map((each) => each.naturalWidth > 100)), [true]);
  for (const file of ["portfolio.folio", "../../examples/data/synthetic-solar-2024.csv"]) {
    assert.ok(
      text.includes(
        createHash("sha256")
          .update(readFileSync(join(HERE, file), "utf8"))
          .digest("hex"),
      ),
      file,
    );
  }
});

pageTest("reserve bids", "Stacked/report.html", async (page) => {
  assertClose(
    sum(heights(await drawn(page, "Revenue by market and day"), "Fcr")),
    stated("Stacked", "markets", "Fcr", "revenue"),
    0.01,
  );
  assert.deepEqual(
    heights(await drawn(page, "Reserve bids"), "Fcr bid").slice(0, -1),
    column(join(out, "Stacked"), "Fcr.bid [MW]"),
  );
  const soc = heights(await drawn(page, "State of charge"), "Bess soc");
  assertClose(soc[1], column(join(out, "Stacked"), "Bess.soc [%]")[0], 0.001, "the soc at the first step's end");
  await page.getByRole("img", { name: "Energy prices", exact: true }).hover({ position: { x: 52, y: 60 } });
  const [price] = column(join(out, "Stacked"), "Spot.price [EUR/MWh]");
  await page.waitForSelector(".tip");
  const tip = await page.innerText(".tip");
  assert.match(tip, /^Mon 3 Jun 2024 00:00/);
  assertClose(Number(/([\d.]+)\sEUR/.exec(tip)?.[1]), price, 0.051);
});

pageTest("an investment with a sweep and a tornado chart", "Invest/report.html", async (page) => {
  assert.match(await parts(page), /revenue finance limits sweep sensitivity operation/);
  assert.match(
    await page.innerText("#key-figures"),
    /7 days is multiplied by 52\.14.*for 12 years.*discounted at 6\s%/s,
  );
  assert.match(
    await page.innerText("#limits"),
    /Bess\.capacity \(2\sMWh\)\s+portfolio\.folio, line 19: .*Bess\.power \(1\sMW\)\s+portfolio\.folio, line 18: power = 1 MW.*?\+1\sMW would earn/s,
  );
  const cumulative = await drawn(page, "Cumulative cash");
  assertClose(heights(cumulative, "Discounted, ending at the NPV").at(-1), stated("Invest", "finance", "npv"), 0.01);
  const lines = await drawn(page, "Cash by year");
  assertClose(
    sum(Object.keys(lines.series).map((name) => heights(lines, name)[3] ?? 0)),
    stated("Invest", "finance", "cash_flows", 3),
    0.01,
  );
  const curves = await drawn(page, "NPV");
  [100, 200, 300].forEach((cells, row) => {
    heights(curves, `cells = ${cells}\u00a0EUR/kWh`).forEach((npv, place) => {
      assert.equal(npv, stated("Invest", "sweep", 3 * place + row, "finance", "npv"));
    });
  });
  assert.equal(Object.values((await drawn(page, "NPV of each point")).series)[0]?.length, 12);
  const bars = await drawn(page, "NPV: change");
  assertClose(
    Number(heights(bars, "Better")[1]) - Number(heights(bars, "Worse")[1]),
    stated("Invest", "sensitivity", 1, "swing"),
    0.01,
  );
  await page.selectOption("#sweep select", "Profit");
  assert.equal(
    heights(await drawn(page, "Profit"), "cells = 100\u00a0EUR/kWh")[3],
    stated("Invest", "sweep", 9, "profit"),
  );

  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.ok(await page.evaluate(() => [...charts].every((each) => each.getWidth() <= 690)), "the charts fit the paper");
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
});

pageTest("uncertainty, over a change of the clocks", "Doubt/report.html", async (page) => {
  assert.doesNotMatch(await page.innerText("#key-figures"), /Perfect foresight:/);
  const profits = heights(await drawn(page, "Profit of following"), "If this forecast comes true");
  assert.deepEqual(
    profits,
    [0, 1, 2, 3, 4].map((each) => stated("Doubt", "uncertainty", "outcomes", each, "profit")),
  );
  const times = ((await drawn(page, "Energy prices")).series["Spot price"] ?? []).map((point) =>
    Number(/** @type {number[]} */ (point)[0]),
  );
  assert.equal(times.length, 73 + 1);
  assert.ok(times.every((time, index) => index === 0 || time > Number(times[index - 1])));
  assert.equal(times[49], Date.UTC(2024, 9, 28));
});

pageTest("fade and limited foresight", "Ageing/report.html", async (page) => {
  assert.match(await page.innerText("#key-figures"), /Limited foresight: each plan knew the next 24\sh/);
  assertClose(
    heights(await drawn(page, "Capacity over the period"), "Bess").at(-1),
    column(join(out, "Ageing"), "Bess.capacity [MWh]").at(-1),
    1e-5,
  );
});

pageTest("all that flatters a result is among its assumptions", "Hopeful/report.html", async (page) => {
  const text = await page.innerText("#key-figures");
  for (const words of [
    "Trades on Later were planned on a forecast",
    "All else was known",
    "may end emptier than it began",
    "traded in turn",
    "Every bid on Afrr is accepted",
    "The calls on Afrr were known in advance",
    "does not lower what they earn",
    "The revenue of Afrr is scaled",
  ]) {
    assert.ok(text.includes(words), words);
  }
  assert.doesNotMatch(text, /Perfect foresight:/);
});

test("a sweep whose scenario as written has no schedule", async () => {
  const page = await browser.newPage({ viewport: DESKTOP, offline: true });
  assert.deepEqual(await open(page, join(out, "Tight/report.html")), []);
  assert.match(
    await page.innerText("#key-figures"),
    /infeasible.*would cure it.*Perfect foresight.*multiplied by 121\.7.*small-connection/s,
  );
  await page.close();
});

/** @type {(page: Page, title: string, demands: number[]) => Promise<void>} */
async function assertStackMeetsDemand(page, title, demands) {
  const stack = await drawn(page, title);
  const layers = Object.keys(stack.series).filter((name) => name !== "Demand");
  demands.forEach((demand, step) => {
    assertClose(sum(layers.map((name) => heights(stack, name)[step] ?? 0)), demand, 0.01, `${title} at step ${step}`);
  });
}

pageTest("a system", "Zones/report.html", async (page) => {
  assert.match(await parts(page), /^key-figures system limits operation/);
  for (const zone of ["North", "South"]) {
    await assertStackMeetsDemand(
      page,
      `Generation stack of ${zone}`,
      column(join(out, "Zones"), `${zone}.demand [MW]`),
    );
  }
  assert.equal(highest(heights(await drawn(page, "Line flows"), "Link flow")), 150);
  assertClose(
    sum(heights(await drawn(page, "Energy prices"), "South price").slice(0, -1)) / 72,
    stated("Zones", "zones", "South", "mean_price"),
    0.001,
  );
});

pageTest("a system whose project holds a plant", "Owner/report.html", async (page) => {
  const text = await page.innerText("#key-figures");
  assert.match(text, /Profit of the project.*The project is all storage, and each plant/s);
  assert.doesNotMatch(text, /of storage/);
  assert.match(await page.innerText("#limits"), /\+1\sMW would save the system 2,930\sEUR/);
});

pageTest("a system with a reserve auction", "Auction/report.html", async (page) => {
  const awards = await drawn(page, "Up award by unit");
  const awarded = sum(Object.keys(awards.series).map((name) => heights(awards, name)[20] ?? 0));
  assertClose(awarded, column(join(out, "Auction"), "Afrr.up_award [MW]")[20], 0.01);
  assert.ok(awarded > 0);
  assert.match(await page.innerText("#key-figures"), /each day was planned knowing the next 4 days/);
  await assertStackMeetsDemand(page, "Generation stack", column(join(out, "Auction"), "Isle.demand [MW]"));
});

pageTest("a redispatched system", "Redispatch/report.html", async (page) => {
  assert.match(await parts(page), /^key-figures system operation/);
  assert.match(await page.innerText("#key-figures"), /Saving by storage.*Cost without storage/s);
  const bands = await drawn(page, "Secondary up by unit");
  const held = sum(Object.keys(bands.series).map((name) => heights(bands, name)[10] ?? 0));
  assertClose(held, column(join(out, "Redispatch"), "Secondary.up_held [MW]")[10], 0.01);
  assert.ok(held >= 19.99);
});

pageTest("a fleet whose homes have markup for names", "Fleet/report.html", async (page) => {
  assert.match(await parts(page), /^key-figures fleet revenue/);
  assert.ok((await checkFigures(page)).has("markets.Group.per_home.saving.median"));
  assertClose(
    sum(heights(await drawn(page, "Savings by day"), "Saving")),
    stated("Fleet", "markets", "Group", "saving"),
    0.01,
  );
  const potential = heights(await drawn(page, "Potential of the fleet"), "Group: static potential upward").slice(0, -1);
  assertClose(sum(potential) / 4, stated("Fleet", "markets", "Group", "static_up_mwh"), 1e-5);
  await page.getByRole("img", { name: "Power of storage", exact: true }).hover();
  await page.waitForSelector(".tip >> text=<img src=x>");
  assert.match(
    await page.innerText("#limits"),
    /Battery\.power \(0\.003\sMW\)\s+system\.folio, line \d+: storage Battery/,
  );
  assert.ok((await page.innerText("#storage")).includes("<img src=x>"));
  assert.equal(await page.locator("img").count(), 1);
});

pageTest("a thinned series keeps its peak", "Noisy/report.html", async (page) => {
  assert.match(await page.innerText("#operation"), /the lowest, the mean and the highest of each/);
  await page.getByRole("button", { name: "All", exact: true }).click();
  assert.equal(highest(heights(await drawn(page, "Generation and demand"), "L0 demand")), 7.5);
  assert.equal(heights(await drawn(page, "Generation and demand: duration"), "L0 demand")[0], 7.5);
});

pageTest("the index of a run", "index.html", async (page) => {
  const names = ["Year", "Stacked", "Invest", "Doubt", "Ageing", "Hopeful"];
  assert.deepEqual(await page.locator("#comparison a").allInnerTexts(), [...names, "Tight"]);
  assert.deepEqual(
    heights(await drawn(page, "Profit"), "Profit"),
    names.map((name) => stated(name, "profit")),
  );
  assert.match(
    await page.innerText("#reports"),
    /Impossible\s+infeasible.*Hint: .*loosened by 76\.4 percentage points/s,
  );
  assert.equal(await page.locator("#comparison a").first().getAttribute("href"), "./Year/report.html");
});
