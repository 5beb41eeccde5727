// Opens a page in headless Chromium as its reader would, and notes all that should not happen meanwhile.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {{from: number, until: number, series: Record<string, (number | number[])[]>}} Drawn */

export const DESKTOP = { width: 1100, height: 900 };
export const PHONE = { width: 360, height: 740 };

/** @type {() => Promise<import("playwright-core").Browser>} */
export function launch() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((each) => join(each, name)))
    .find(existsSync);
  const executablePath = process.env.CHROMIUM ?? found;
  if (!executablePath) throw new Error("Chromium is not on the PATH; name it in CHROMIUM");
  return chromium.launch({ executablePath });
}

/** @type {(page: Page, file: string) => Promise<string[]>} The list goes on growing with messages, errors and requests. */
export async function open(page, file) {
  const address = pathToFileURL(file).href;
  /** @type {string[]} */
  const incidents = [];
  page.on("console", (message) => incidents.push(`console: ${message.text()}`));
  page.on("pageerror", (error) => incidents.push(`error: ${error.stack}`));
  page.on("dialog", (dialog) => incidents.push(`dialog: ${dialog.message()}`));
  page.on(
    "request",
    (request) =>
      request.url() === address || request.url().startsWith("data:") || incidents.push(`request: ${request.url()}`),
  );
  await page.goto(address);
  return incidents;
}

/** @type {(page: Page, title: string) => Promise<Drawn>} What the first chart of that title has been given to draw. */
export function drawn(page, title) {
  return page.evaluate((wanted) => {
    const plot = [...document.querySelectorAll("div")].find((each) => each.ariaLabel?.startsWith(wanted));
    const option = plot && echarts.getInstanceByDom(plot)?.getOption();
    if (!option) throw new Error(`there is no chart ${wanted}`);
    const [axis] = /** @type {{min: number, max: number}[]} */ (option.xAxis);
    const series = /** @type {{name?: string, data: (number | number[])[]}[]} */ (option.series);
    return {
      from: axis?.min ?? 0,
      until: axis?.max ?? 0,
      series: Object.fromEntries(series.map((each) => [each.name ?? "", each.data])),
    };
  }, title);
}

/** @type {(chart: Drawn, name: string) => number[]} Of bars, the lengths; of points and cells, the last coordinate. */
export function heights(chart, name) {
  const data = chart.series[name];
  if (!data) throw new Error(`there is no series ${name}, only ${Object.keys(chart.series)}`);
  return data.map((each) => (Array.isArray(each) ? (each.at(-1) ?? Number.NaN) : each));
}

/** @type {(page: Page) => Promise<{scenario: string, path: Path, text: string}[]>} All that claims to be from a summary.json. */
export function figures(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll("span")]
      .filter((each) => each.dataset.path)
      .map((each) => ({
        scenario: each.dataset.scenario ?? "",
        path: JSON.parse(each.dataset.path ?? ""),
        text: each.textContent ?? "",
      })),
  );
}
