// Runs the models whose reports are tested, and reads what they wrote without any of the report's code.

import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const HERE = dirname(fileURLToPath(import.meta.url));

/** @type {(model: string, out: string, exitCode: number) => void} */
export function run(model, out, exitCode) {
  const ended = spawnSync(process.env.FLEXFOLIO ?? join(HERE, "../../flexfolio"), ["run", model, "--out", out], {
    encoding: "utf8",
  });
  if (ended.status !== exitCode)
    throw new Error(`${model} ended with ${ended.status ?? ended.error}:\n${ended.stderr}`);
}

/** @type {(folder: string) => string} A model whose series are too long and too rough for a page; one step has a spike. */
export function writeNoisyModel(folder) {
  let seed = 1;
  const rows = Array.from({ length: 60 * 1440 }, (_, minute) => {
    seed = (seed * 48271) % 2147483647;
    const time = new Date(Date.UTC(2024, 0, 1, 0, minute)).toISOString().slice(0, 16);
    return `${time}Z,${minute === 54321 ? 2.5 : (seed / 2147483647).toFixed(6)}`;
  });
  writeFileSync(join(folder, "noise.csv"), `time,noise [MW]\n${rows.join("\n")}\n`);
  const loads = Array.from({ length: 9 }, (_, index) => `load L${index} { demand = noise * ${3 + index / 10} }`);
  const model = join(folder, "noisy.folio");
  writeFileSync(
    model,
    `let noise = read("noise.csv")
    portfolio P { ${loads.join("\n")} }
    market day_ahead Spot { price = 50 EUR/MWh }
    scenario Noisy for P { markets = [Spot]; from = 2024-01-01; until = 2024-03-01; step = 1 min }`,
  );
  return model;
}

/** @type {(folder: string) => JsonObject} */
export function summaryIn(folder) {
  return JSON.parse(readFileSync(join(folder, "summary.json"), "utf8"));
}

/** @type {(json: Json | undefined, path: Path) => Json | undefined} */
export function lookUp(json, path) {
  return path.reduce((value, key) => /** @type {JsonObject | undefined} */ (value)?.[key], json);
}

/** @type {(folder: string, heading: string) => number[]} Of a timeseries.csv whose headings need no quotes. */
export function column(folder, heading) {
  const [head = "", ...rows] = readFileSync(join(folder, "timeseries.csv"), "utf8").trimEnd().split("\n");
  const place = head.split(",").indexOf(heading);
  if (place < 0) throw new Error(`there is no column ${heading}`);
  return rows.map((row) => Number(row.split(",")[place]));
}
