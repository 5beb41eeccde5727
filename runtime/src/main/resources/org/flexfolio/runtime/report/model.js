// What the figures were made from: the diagram, the documentation, the files and the model's text.

/** @type {(page: HTMLElement, report: Report) => void} */
function showModel(page, { description, files, inputs }) {
  const all = [...files, ...inputs];
  if (all.length === 0) return;
  const part = section(page, "model", "Model");
  if (description.diagram) part.append(diagram(description.diagram));
  if (description.noDiagram) part.append(note(`There is no diagram: ${description.noDiagram}.`));
  const documented = description.documentation?.filter((each) => each.kind !== "scenario") ?? [];
  if (documented.length > 0) {
    const rows = documented.map((each) => [
      element("div", "", element("b", "", each.name), element("div", "remark", each.kind)),
      element("div", "", ...paragraphs(each.text)),
    ]);
    part.append(element("h3", "", "Documentation"), table([], rows, "prose"));
  }
  const rows = all
    .filter((file) => !file.standard)
    .map((file) => [
      element("div", "", file.name, file.bytes !== undefined && element("div", "remark", counted(file.bytes, "byte"))),
      file.sha256 ? element("code", "", file.sha256) : "could not be read again",
    ]);
  part.append(element("h3", "", "Input files"), table(["File", "SHA-256"], rows, "prose stacked"));
  for (const file of files) {
    const details = folded(
      file.name,
      sourceText(file.text ?? ""),
      file.cut && note("The rest of this file is too long for a report."),
    );
    details.open = file === files[0];
    if (file.standard) details.classList.add("screen");
    part.append(details);
  }
}

/** @type {(svg: string) => HTMLElement} As an image, in which a browser runs and loads nothing. */
function diagram(svg) {
  const image = element("img", "");
  image.alt = "Diagram of the scenario";
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  return element("div", "scroll diagram", image);
}

/** @type {(text: string) => HTMLElement} */
function sourceText(text) {
  const lines = text.trimEnd().split(/\r\n|\r|\n/);
  const listing = element("ol", "source");
  add(
    listing,
    lines.map((line) => element("li", "", line)),
  );
  return listing;
}
