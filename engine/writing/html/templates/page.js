"use strict";
// Users' text goes into the page only by way of textContent.
const dialog = document.querySelector("dialog");
const LEVELS_OPENED = 5;
let workings;

function add(parent, tag, className, text) {
  const child = parent.appendChild(document.createElement(tag));
  child.className = className;
  child.textContent = text || "";
  return child;
}

function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

// A term that only hands on or rounds the same amount opens by itself, so that one click reaches the arithmetic.
function explain(parent, number, levelsToOpen) {
  const [, value, , working, terms, more, readings] = workings.nodes[number];
  const same = terms.find((term) => workings.nodes[term][1].split(".")[0] === value.split(".")[0]);
  if (working) add(parent, "p", "how", working);
  for (const reading of readings) add(parent, "p", "note", workings.readings[reading]);
  for (const term of terms) addTerm(parent, term, term === same ? levelsToOpen : 0);
  if (more) add(parent, "p", "muted", `${more.toLocaleString("en-US")} more terms are left out, to keep this file small.`);
}

function addTerm(parent, number, levelsToOpen) {
  const [label, value, source, working, terms, more, readings] = workings.nodes[number];
  const opens = working || terms.length || more || readings.length;
  const term = add(parent, opens ? "details" : "div", "term");
  const line = add(term, opens ? "summary" : "div", "line");
  add(add(line, "span", "label", capital(label)), "small", "muted", source);
  add(line, "strong", "", value);
  const fill = (levels) => explain(add(term, "div", "terms"), number, levels);
  if (opens && levelsToOpen) {
    term.open = true;
    fill(levelsToOpen - 1);
  } else if (opens) {
    term.addEventListener("toggle", () => fill(LEVELS_OPENED), { once: true });
  }
}

// What the figure is called where it stands.
function nameOf(button) {
  const cell = button.closest("td");
  if (!cell) return button.closest("div").querySelector("dt").textContent;
  const headings = cell.closest("table").tHead.rows[0].cells;
  const keys = [...cell.parentElement.cells].filter((key, at) => key !== cell && headings[at].matches(".key"));
  const row = keys.map((key) => key.textContent).filter(Boolean).join(" / ");
  return [row, headings[cell.cellIndex].textContent].filter(Boolean).join(": ");
}

function openWorking(button) {
  workings = workings || JSON.parse(document.getElementById("workings").textContent);
  const [, value, source] = workings.nodes[button.dataset.n];
  const body = document.getElementById("working");
  body.replaceChildren();
  document.getElementById("working-title").textContent = nameOf(button);
  add(body, "p", "value", value);
  if (source) add(body, "p", "muted", source);
  explain(body, button.dataset.n, LEVELS_OPENED);
  button.focus(); // Closing returns the focus to where it was, and Safari gives none to a button that is clicked.
  dialog.showModal();
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("button[data-n]");
  if (button) openWorking(button);
  else if (event.target === dialog || event.target.id === "close") dialog.close();
});

// The up and down arrows move along a column of figures.
document.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const cell = step && event.target.closest("td");
  if (!cell) return;
  const rows = cell.closest("table").rows;
  for (let at = cell.parentElement.rowIndex + step; rows[at]; at += step) {
    const button = rows[at].cells[cell.cellIndex].querySelector("button");
    if (button) {
      event.preventDefault();
      return button.focus();
    }
  }
});

document.documentElement.classList.add("live");
