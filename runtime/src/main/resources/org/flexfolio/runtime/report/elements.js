// The page's building blocks. Strings become text nodes here, and nothing anywhere parses them as HTML.

const MOST_ROWS = 100;

/** @type {<K extends keyof HTMLElementTagNameMap>(tag: K, classes: string, ...children: Child[]) => HTMLElementTagNameMap[K]} */
function element(tag, classes, ...children) {
  const made = document.createElement(tag);
  if (classes !== "") made.className = classes;
  add(made, children);
  return made;
}

/** @type {(parent: HTMLElement, children: Child[]) => void} */
function add(parent, children) {
  for (const child of children) {
    if (child) parent.append(child);
  }
}

/** @type {(page: HTMLElement, id: string, title: string, ...children: Child[]) => HTMLElement} */
function section(page, id, title, ...children) {
  const made = element("section", "", element("h2", "", title), ...children);
  made.id = id;
  page.append(made);
  return made;
}

/** @type {(parent: HTMLElement, classes: string) => HTMLElement} */
function group(parent, classes) {
  return parent.appendChild(element("div", classes));
}

/** @type {(...children: Child[]) => HTMLElement} */
function note(...children) {
  return element("p", "note", ...children);
}

/** @type {(summary: JsonObject, path: Path, text?: string) => HTMLElement} A value, marked with its place in summary.json. */
function figure(summary, path, text = figureText(summary, path)) {
  const made = element("span", typeof at(summary, ...path) === "number" ? "number" : "", text);
  made.dataset.path = JSON.stringify(path);
  made.dataset.scenario = textAt(summary, "scenario");
  return made;
}

/** @type {(label: string, value: Child, remark?: Child) => HTMLElement} */
function tile(label, value, remark) {
  // A tile is narrow, so its unit may go on a line of its own.
  const shown = typeof value === "string" ? element("span", "", value) : value;
  if (shown) shown.textContent = shown.textContent?.replace("\u00a0", " ") ?? "";
  return element(
    "div",
    "tile",
    element("div", "label", label),
    element("div", "value", shown),
    remark && element("div", "remark", remark),
  );
}

/** @type {(summary: JsonObject, label: string, path: Path, remark?: Child) => Child} Nothing if there is no such key. */
function figureTile(summary, label, path, remark) {
  return at(summary, ...path) !== undefined && tile(label, figure(summary, path), remark);
}

/** @type {(...each: Child[]) => HTMLElement} */
function tiles(...each) {
  return element("div", "tiles", ...each);
}

/** @type {(headings: Child[], rows: Child[][], classes?: string) => HTMLElement} A long one shows its first rows. */
function table(headings, rows, classes = "") {
  /** @type {(row: Child[]) => HTMLElement} */
  const line = (row) => element("tr", "", ...row.map((cell) => element("td", "", cell)));
  const body = element("tbody", "", ...rows.slice(0, MOST_ROWS).map(line));
  const head =
    headings.length > 0 && element("thead", "", element("tr", "", ...headings.map((each) => element("th", "", each))));
  const made = element("div", "scroll", element("table", classes, head, body));
  if (rows.length > MOST_ROWS) {
    const more = note(
      `The first ${MOST_ROWS} of ${counted(rows.length, "row")}. `,
      button("Show all", () => {
        add(body, rows.slice(MOST_ROWS).map(line));
        more.remove();
      }),
    );
    made.append(more);
  }
  return made;
}

/** @type {(summary: JsonObject, path: Path, heading: string, keys: string[], names?: string[]) => HTMLElement} A row a name, of the keys in use. */
function blockTable(summary, path, heading, keys, names = namesAt(summary, ...path)) {
  const used = keys.filter((key) => names.some((name) => at(summary, ...path, name, key) !== undefined));
  return table(
    [heading, ...used.map(keyInWords)],
    names.map((name) => [name, ...used.map((key) => figure(summary, [...path, name, key]))]),
  );
}

/** @type {(title: string, ...children: Child[]) => HTMLDetailsElement} */
function folded(title, ...children) {
  return element("details", "", element("summary", "", title), ...children);
}

/** @type {(text: string, action: () => void, label?: string) => HTMLElement} */
function button(text, action, label) {
  const made = element("button", "", text);
  made.type = "button";
  if (label) made.setAttribute("aria-label", label);
  made.addEventListener("click", action);
  return made;
}

/** @type {(label: string, options: string[], chosen: number, choose: (index: number) => void) => HTMLElement} */
function choice(label, options, chosen, choose) {
  const select = element("select", "", ...options.map((option) => element("option", "", option)));
  select.selectedIndex = chosen;
  select.addEventListener("change", () => choose(select.selectedIndex));
  return element("label", "choice", element("span", "", label), select);
}

/** @type {(target: string, ...children: Child[]) => HTMLElement} */
function link(target, ...children) {
  const made = element("a", "", ...children);
  made.href = target;
  return made;
}
