(() => {
  const form = document.getElementById("filters");
  if (!form) return;
  const byId = (id) => document.getElementById(id);
  const openAll = byId("open-all");
  const minors = [...document.querySelectorAll(".minor-points")];
  const openMinors = (test) => minors.forEach((list, at) => { list.open = test(list, at); });
  // Of the evidence only the cited cells are searched: it holds other rows too, and every year.
  const wordsOf = (card) => [...card.querySelectorAll(":scope > h4, :scope > p")].map((part) => part.textContent).join(" ");
  const findings = [...document.querySelectorAll(".finding")].map((card) => ({
    card,
    evidence: card.querySelector("details"),
    ids: card.dataset.ids.split(" "),
    index: findingSearch.index(`${wordsOf(card)} ${card.dataset.years} ${card.dataset.ids}`, card.dataset.cells.split("|")),
  }));
  const fields = [...form.querySelectorAll("input, select")];
  const valueOf = (field) => (field.type === "checkbox" ? field.checked : field.value);
  const unfiltered = fields.map(valueOf);
  const shown = () => findings.filter(({ card }) => !card.hidden);
  const allOpen = () => shown().length > 0 && shown().every(({ evidence }) => evidence.open);
  const nameButton = () => { openAll.textContent = allOpen() ? "Close all" : "Open all"; };

  function filter() {
    const chosen = new FormData(form);
    const matches = findingSearch.query(chosen.get("words"));
    for (const { card, index } of findings) {
      const { severity, sectors, significant, status } = card.dataset;
      card.hidden = !(
        chosen.getAll("severity").includes(severity) &&
        ["", ...sectors.split(" ")].includes(chosen.get("sector")) &&
        (chosen.get("status") || status).split(" ").includes(status) &&
        (!chosen.has("significant") || significant === "yes") &&
        matches(index)
      );
    }
    const count = shown().length;
    const isFiltered = fields.some((field, at) => valueOf(field) !== unfiltered[at]);
    const holdsNone = (part) => !part.querySelector(".finding:not([hidden])");
    for (const list of minors) list.hidden = holdsNone(list);
    // What matches stands together, without the tables and charts of the chapters between.
    for (const part of document.querySelectorAll(".chapter, .chapter > section")) part.hidden = isFiltered && holdsNone(part);
    byId("shown").textContent = count ? `${count} of ${findings.length} shown` : "No finding matches";
    byId("none-shown").hidden = count > 0;
    byId("no-such-finding").hidden = true;
    byId("filtered-in-print").hidden = count === findings.length;
    byId("filtered-in-print").textContent =
      `This printout has ${count} of the ${findings.length} findings. A filter leaves the others out: ${inWords()}.`;
    nameButton();
  }

  function inWords() {
    const describe = (field) => {
      if (field.name === "words") return `search for “${field.value}”`;
      if (field.name === "severity") return `no ${field.value}s`;
      return (field.selectedOptions?.[0] ?? field.labels[0]).textContent.trim();
    };
    return fields.filter((field, at) => valueOf(field) !== unfiltered[at]).map(describe).join("; ");
  }

  function setFields(values) {
    fields.forEach((field, at) => { field[field.type === "checkbox" ? "checked" : "value"] = values[at]; });
    filter();
  }

  // The history keeps each view, so that Back and a reload show the list that the controls describe.
  const edition = findings.map(({ ids, card }) => ids[0] + card.dataset.status).join();
  function remember(address) {
    const view = { edition, values: fields.map(valueOf), minor: minors.map(({ open }) => open), open: findings.map(({ evidence }) => evidence.open) };
    // Safari refuses more than a hundred changes in half a minute.
    try { history.replaceState(view, "", address); } catch { /* The next change is kept. */ }
  }

  function arrive() {
    const view = history.state;
    if (view?.edition !== edition) return reveal();
    findings.forEach(({ evidence }, at) => { evidence.open = view.open[at]; });
    openMinors((_, at) => view.minor[at]);
    setFields(view.values);
    mark(sought());
  }

  function sought() {
    const id = location.hash.replace(/^#(finding-)?/, "");
    const has = (test) => findings.find(test);
    return has(({ ids }) => ids[0] === id) ?? has(({ card }) => `#${card.id}` === location.hash) ?? has(({ ids }) => ids.includes(id));
  }

  function mark(finding) {
    for (const { card } of findings) card.classList.toggle("sought", card === finding?.card);
  }

  function reveal() {
    const finding = sought();
    const target = finding?.card ?? byId(location.hash.slice(1));
    if (target?.closest(".finding[hidden], section[hidden]")) {
      setFields(unfiltered);
      target.scrollIntoView();
    } else filter();
    mark(finding);
    if (finding) {
      finding.evidence.open = true;
      openMinors((list) => list.open || list.contains(finding.card));
      finding.card.scrollIntoView();
      finding.card.focus({ preventScroll: true });
    } else if (location.hash.startsWith("#finding-") && !byId(location.hash.slice(1))) {
      byId("no-such-finding").hidden = false;
      toTheList();
    }
    remember();
  }

  function toTheList() {
    scrollBy(0, byId("above-filters").getBoundingClientRect().top);
  }

  function changed() {
    filter();
    // What a search or a filter finds must be visible, also among the minor points.
    openMinors(() => fields.some((field, at) => valueOf(field) !== unfiltered[at]));
    const top = (shown()[0]?.card ?? byId("none-shown")).getBoundingClientRect().top;
    if (top < form.getBoundingClientRect().bottom || top > innerHeight * 0.7) toTheList();
    // An address that names a hidden finding would do nothing when it is entered again.
    remember(sought()?.card.hidden ? "#findings" : undefined);
  }

  // In a table wider than the screen.
  function showMarkedCell(frame) {
    const cell = frame.querySelector(".likely") ?? frame.querySelector(".cited");
    if (cell) frame.scrollLeft += Math.max(0, cell.getBoundingClientRect().right + 24 - frame.getBoundingClientRect().right);
  }

  form.addEventListener("input", changed);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("reset", (event) => {
    event.preventDefault();
    setFields(unfiltered);
    changed();
  });
  openAll.addEventListener("click", () => {
    const open = !allOpen();
    openMinors((list) => list.open || open);
    for (const { evidence } of shown()) evidence.open = open;
  });
  let saving;
  for (const { evidence } of findings) {
    evidence.addEventListener("toggle", () => {
      nameButton();
      if (evidence.open) evidence.querySelectorAll(".wide").forEach(showMarkedCell);
      cancelAnimationFrame(saving);
      saving = requestAnimationFrame(() => remember());
    });
  }
  for (const list of minors) list.addEventListener("toggle", () => remember());
  addEventListener("beforeprint", () => openMinors(() => true));
  addEventListener("popstate", arrive);
  // A link to the present address moves nowhere in the history.
  document.addEventListener("click", (event) => {
    if (location.hash && event.target.closest("a")?.hash === location.hash) reveal();
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target === form.elements.words) return;
    event.preventDefault();
    form.elements.words.focus();
  });

  form.hidden = false;
  arrive();
})();
