const root = document.documentElement;
const panel = root.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
panel.append(document.getElementById("panel").content);
const [outline, filter, status] = ["nav", "#failures", "#status"].map((selector) => panel.querySelector(selector));
const HEADINGS = "h1[id], h2[id], h3[id], h4[id]";
const FAILURES = ".check.fail, tr.fail, td.excess";

function make(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** Each block of the memoria, with the headings that it stands under. */
function* blocks() {
  let headings = [];
  for (const block of document.body.children) {
    const heading = block.matches(HEADINGS) ? block : block.querySelector(HEADINGS);
    if (heading) headings = [...headings.filter((above) => above.tagName < heading.tagName), heading];
    yield { block, headings };
  }
}

/** Names a block by its section's titles and its turn there, which an edit elsewhere does not change. */
function* namedBlocks() {
  const counts = new Map();
  for (const { block, headings } of blocks()) {
    const section = headings.map((heading) => heading.lastChild?.textContent).join("/");
    counts.set(section, (counts.get(section) ?? 0) + 1);
    if (block.offsetHeight && getComputedStyle(block).position !== "fixed") {
      yield { block, name: `${section}#${counts.get(section)}` };
    }
  }
}

function readingPlace() {
  for (const { block, name } of namedBlocks()) {
    const { top, bottom } = block.getBoundingClientRect();
    if (bottom > 0) return { name, top, y: scrollY };
  }
  return { y: scrollY };
}

function returnTo(place) {
  for (const { block, name } of namedBlocks()) {
    if (name === place.name) return scrollBy(0, block.getBoundingClientRect().top - place.top);
  }
  scrollTo(0, place.y);
}

/** Marks what the filter hides, and returns the headings that have a failure under them. */
function markFailures() {
  const failing = new Set();
  for (const { block, headings } of blocks()) {
    if (block.matches(FAILURES) || block.querySelector(FAILURES)) {
      headings.forEach((heading) => failing.add(heading));
      for (const row of block.querySelectorAll("tbody tr")) {
        row.classList.toggle("holds", !row.matches(FAILURES) && !row.querySelector(FAILURES));
      }
    } else if (!block.matches(".summary")) {
      block.classList.add("holds");
    }
  }
  failing.forEach((heading) => heading.classList.remove("holds"));
  return failing;
}

function writeOutline(failing) {
  const links = [...document.body.querySelectorAll("h1[id], h2[id], h3[id]")].map((heading) => {
    const link = make("a", heading.textContent, heading.tagName + (failing.has(heading) ? " fail" : ""));
    return Object.assign(link, { href: `#${heading.id}`, heading });
  });
  outline.replaceChildren(...links);
  const verdict = document.body.querySelector(".verdict");
  Object.assign(panel.querySelector("#verdict"), {
    textContent: verdict?.querySelector(".headline")?.textContent ?? "",
    className: verdict?.className ?? "",
  });
}

function markCurrentSection() {
  const links = [...outline.children];
  const current = links.findLast(({ heading }) => heading.offsetHeight && heading.getBoundingClientRect().top < 80);
  links.forEach((link) => (link.ariaCurrent = link === current ? "location" : null));
}

async function showMemoria(html) {
  const page = new DOMParser().parseFromString(html, "text/html");
  page.body.querySelectorAll("script, meta").forEach((element) => element.remove());
  const isFirst = !document.body.children.length;
  const place = isFirst ? JSON.parse(sessionStorage.getItem("place")) : readingPlace();
  const style = document.getElementById("memoria-style");
  const css = [...page.head.querySelectorAll("style")].map((sheet) => sheet.textContent).join("\n");
  if (style.textContent !== css) style.textContent = css;
  document.title = page.title;
  document.body.replaceChildren(...page.body.childNodes);
  writeOutline(markFailures());

  const settle = () => (place ? returnTo(place) : document.getElementById(location.hash.slice(1))?.scrollIntoView());
  settle();
  const images = [...document.images].filter((image) => !image.complete);
  if (images.length || document.fonts.status === "loading") {
    await Promise.allSettled([document.fonts.ready, ...images.map((image) => image.decode())]);
    settle(); // they have moved the text
  }
  markCurrentSection();
}

function showProblems({ problems, problem_count }) {
  const box = panel.querySelector("#problems");
  const behind = document.body.children.length ? " Behind this is the last memoria that built." : "";
  const further = problem_count > problems.length ? ` The first ${problems.length} of ${problem_count} problems:` : "";
  box.hidden = !problems.length;
  box.querySelector("b").textContent = `The project does not build.${behind}${further}`;
  const items = problems.map(({ message, field, origin }) => {
    const item = make("li", "");
    if (origin) {
      const where = origin.file + (origin.sheet ? `#${origin.sheet}` : "") + (origin.line ? `:${origin.line}` : "");
      item.append(make("code", where, "origin"));
    }
    item.append(field ? make("code", field, "field") : "", message);
    return item;
  });
  box.querySelector("ul").replaceChildren(...items);
}

/** A stale memoria is dimmed and loses its verdict: it may no longer be true. */
function showStatus(text, stale) {
  status.textContent = text;
  status.className = stale ? "stale" : "";
  root.classList.toggle("stale", stale);
  panel.querySelector("#verdict").hidden = stale;
}

let placeBeforeFilter;

function applyFilter() {
  root.classList.toggle("failures", filter.checked);
  outline.classList.toggle("failures", filter.checked);
}

filter.addEventListener("change", () => {
  if (filter.checked) placeBeforeFilter = readingPlace();
  applyFilter();
  returnTo(filter.checked ? { y: 0 } : placeBeforeFilter);
});

document.body.addEventListener("click", ({ target }) => {
  const address = target.closest("a")?.getAttribute("href");
  if (filter.checked && address?.startsWith("#") && document.getElementById(address.slice(1))?.closest(".holds")) {
    filter.checked = false;
    applyFilter();
  }
});

addEventListener("scroll", markCurrentSection, { passive: true });
addEventListener("pagehide", () => {
  if (document.body.children.length) sessionStorage.setItem("place", JSON.stringify(readingPlace()));
});

for (let after = "", shown = ""; ; ) {
  let state;
  try {
    state = await (await fetch(`/state?${new URLSearchParams({ after, shown })}`)).json();
  } catch {
    showStatus("Stopped: run calcdoc serve again", true);
    after = "";
    await new Promise((resume) => setTimeout(resume, 1000));
    continue;
  }
  [after, shown] = [state.version, state.digest];
  if (state.html) await showMemoria(state.html);
  showProblems(state);
  const broken = state.problems.length > 0;
  showStatus(state.building ? "Building…" : broken ? "Out of date" : "Up to date", broken);
}
