// Draws the page from its data. Each part appears only where it applies.

/** @type {((page: HTMLElement, report: Report) => void)[]} */
const PARTS = [
  showHeadline,
  showSystem,
  showFleet,
  showRevenue,
  showFinance,
  showLimits,
  showSweep,
  showSensitivity,
  showUncertainty,
  showTimeline,
  showPatterns,
  showStorage,

  showFigures,
  showModel,
];

/** @type {(page: HTMLElement, data: ReportData) => void} */
function showReport(page, data) {
  const series = data.series && unpackSeries(data.series);
  const report = { ...data, series, panels: series ? sortIntoPanels(data.summary, series) : [] };
  for (const show of PARTS) {
    try {
      show(page, report);
    } catch (fault) {
      console.error(fault);
      page.append(element("p", "warnings", `A part of this report could not be drawn: ${fault}`));
    }
  }
  const links = [...page.querySelectorAll("section")].map((part) => link(`#${part.id}`, part.firstChild?.textContent));
  page.querySelector("header")?.append(element("nav", "", ...links));
}

/** @type {(page: HTMLElement) => void} A browser lays a page out for paper only after its scripts have had their turn. */
function prepareForPrinting(page) {
  /** @type {HTMLDetailsElement[]} */
  let opened = [];
  addEventListener("beforeprint", () => {
    opened = [...page.querySelectorAll("details")].filter((each) => !each.open && !each.classList.contains("screen"));
    for (const each of opened) each.open = true;
    document.body.classList.add("paper");
    fitCharts();
  });
  addEventListener("afterprint", () => {
    for (const each of opened) each.open = false;
    document.body.classList.remove("paper");
    fitCharts();
  });
}

/** @type {() => void} */
function start() {
  /** @type {ReportData | IndexData} */
  const data = JSON.parse(document.getElementById("data")?.textContent ?? "");
  const page = element("main", "");
  document.querySelector("main")?.replaceWith(page);
  if (data.kind === "index") showComparison(page, data);
  else showReport(page, data);
  const written = `Written by Flexfolio ${data.version} on ${timeText(data.written - (data.written % 60e3))} UTC.`;
  page.append(element("footer", "", `${written} Charts by Apache ECharts, under the Apache License 2.0.`));
  fitCharts();
  addEventListener("resize", fitCharts);
  prepareForPrinting(page);
}

start();
