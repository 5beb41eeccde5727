// "What limits you": how often each limit binds, and what loosening it would earn.

/** @type {(page: HTMLElement, report: Report) => void} */
function showLimits(page, { summary }) {
  const limits = listAt(summary, "limits");
  if (limits.length === 0) return;
  /** @type {(index: number) => number} */
  const gain = (index) => numberAt(limits[index], "gain") || 0;
  const rows = limits
    .map((_, index) => index)
    .sort((first, second) => gain(second) - gain(first))
    .map((index) => {
      const limit = limits[index];
      const source = element(
        "div",
        "remark",
        sourcePlace(textAt(limit, "at")),
        " ",
        element("code", "", textAt(limit, "source")),
      );
      const value = numberAt(limit, "value");
      const shown = !Number.isNaN(value) && ` (${withUnit(significant(value, 6), textAt(limit, "unit"))})`;
      return [
        element("div", "", element("b", "", textAt(limit, "name")), shown, source),
        howOftenItBinds(summary, index),
        whatLooserEarns(summary, index),
      ];
    });
  section(
    page,
    "limits",
    "What limits you",
    table(["Limit", "It binds", `Looser, it would ${gainVerb(summary)}`], rows, "prose stacked"),
    note(
      "Each gain is over the period, with that limit alone loosened, and before what that would cost. Gains do not add up.",
    ),
  );
}

/** @type {(summary: JsonObject) => string} A system's gain is not its owner's. */
function gainVerb(summary) {
  return at(summary, "system") === undefined ? "earn" : "save the system";
}

/** @type {(place: string) => string} Of `folder/file:line:column`. */
function sourcePlace(place) {
  const [, file = place, line] = /([^/\\]*?):(\d+)(:\d+)?$/.exec(place) ?? [];
  return line ? `${file}, line ${line}:` : file;
}

/** @type {(summary: JsonObject, index: number) => HTMLElement} */
function howOftenItBinds(summary, index) {
  const limit = at(summary, "limits", index);
  const binding = numberAt(limit, "binding");
  const all = numberAt(limit, "of");
  if (!binding) return element("div", "", binding === 0 ? "Never binds" : NONE);
  const bar = element("div", "");
  bar.style.width = `${(100 * binding) / all}%`;
  const first = textAt(limit, "first_binding");
  return element(
    "div",
    "",
    ...(textAt(limit, "per") === "period"
      ? ["Over the period"]
      : ["In ", figure(summary, ["limits", index, "binding"]), ` of ${counted(all, textAt(limit, "per"))}`]),
    element("div", "share", bar),
    first && element("div", "remark", `first on ${timeText(localTime(first))}`),
  );
}

/** @type {(summary: JsonObject, index: number) => HTMLElement} */
function whatLooserEarns(summary, index) {
  const limit = at(summary, "limits", index);
  const currency = textAt(summary, "currency");
  const gain = numberAt(limit, "gain");
  const error = numberAt(limit, "gain_error");
  const unit = textAt(limit, "unit");
  const size = numberAt(limit, "step");
  const noun = unit === "%" ? "percentage point" : unit === "cycles" ? "cycle" : "";
  const step = noun ? counted(size, noun) : quantity(size, unit);
  const remark = textAt(limit, "note");
  return element(
    "div",
    "",
    !Number.isNaN(gain) &&
      element(
        "div",
        "",
        textAt(limit, "kind") === "require" ? `Moving it by ${step}` : `+${step}`,
        ` would ${gainVerb(summary)} `,
        element("b", "", figure(summary, ["limits", index, "gain"], quantity(gain, currency))),
      ),
    error >= 0.005 && element("div", "remark", `give or take ${quantity(error, currency)}`),
    remark && element("div", "remark", sentence(remark)),
  );
}
