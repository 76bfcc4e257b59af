"use strict";
// Text from the workbook is only ever set as textContent.
const { looks, sheets } = JSON.parse(document.getElementById("cells").textContent);
const OPEN_AT_FIRST = 5;
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

function add(parent, tag, properties) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function letters(column) {
  return column ? letters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26)) : "";
}

function drawCells(article, button) {
  const [sheet, ownRow, ownColumn] = button.dataset.cell.split(" ").map(Number);
  const { views, cells } = sheets[sheet];
  const [rows, columns] = views[`${ownRow} ${ownColumn}`];
  const view = add(article, "div", { className: "view" });
  const formula = add(view, "code", { className: "formula", role: "status" });
  const table = add(add(view, "div", { className: "scroll" }), "table", { role: "grid" });
  table.ariaLabel = `Cells around ${button.textContent}. Arrow keys show their formulas.`;
  const isAfterGap = (list, place) => place > 0 && list[place] > list[place - 1] + 1;
  const head = table.insertRow();
  add(head, "th");
  columns.forEach((column) => add(head, "th", { scope: "col", textContent: letters(column) }));
  rows.forEach((row, down) => {
    const line = table.insertRow();
    line.classList.toggle("after-rows", isAfterGap(rows, down));
    add(line, "th", { scope: "row", textContent: row });
    columns.forEach((column, across) => {
      const [text = "", look, content = text] = cells[`${row} ${column}`] ?? [];
      const cell = add(line, "td", { textContent: text, title: text, tabIndex: -1 });
      const choose = () => {
        table.querySelectorAll("td").forEach((other) => (other.tabIndex = other === cell ? 0 : -1));
        formula.textContent = `${letters(column)}${row}: ${content || "(empty)"}`;
      };
      cell.style.cssText = looks[look] ?? "";
      cell.classList.toggle("after-columns", isAfterGap(columns, across));
      cell.addEventListener("focus", choose);
      if (row === ownRow && column === ownColumn) {
        cell.classList.add("found");
        choose();
      }
    });
  });
  table.addEventListener("keydown", (event) => {
    const [down, across] = ARROWS[event.key] ?? [];
    if (event.key === "Escape") {
      toggle(button);
      button.focus();
    } else if (down !== undefined) {
      event.preventDefault();
      table.rows[event.target.parentElement.rowIndex + down]?.cells[event.target.cellIndex + across]?.focus();
    }
  });
}

function toggle(button) {
  const article = button.closest("article");
  const wasOpen = button.ariaExpanded === "true";
  article.querySelector(".view")?.remove();
  article.querySelectorAll("button").forEach((other) => (other.ariaExpanded = other === button && !wasOpen));
  if (!wasOpen) drawCells(article, button);
}

function startFilters(filters) {
  const sections = [...document.querySelectorAll("section")].map((section) => ({
    section,
    findings: [...section.querySelectorAll("article")].map((article) => ({
      article,
      text: `${section.firstChild.textContent} ${article.textContent}`.toLowerCase(),
      sheets: article.dataset.sheets.split(" "),
    })),
  }));
  const total = sections.reduce((sum, { findings }) => sum + findings.length, 0);
  const apply = () => {
    const severities = [...filters.querySelectorAll("input:checked")].map((box) => box.value);
    const [rule, sheet, words] = ["rule", "sheet", "words"].map((id) => document.getElementById(id).value);
    const wanted = words.toLowerCase().split(/\s+/);
    let count = 0;
    for (const { section, findings } of sections) {
      const before = count;
      if (severities.includes(section.dataset.severity) && (!rule || rule === section.dataset.rule)) {
        for (const { article, text, sheets } of findings) {
          article.hidden = !((!sheet || sheets.includes(sheet)) && wanted.every((word) => text.includes(word)));
          count += !article.hidden;
        }
      }
      section.hidden = count === before;
    }
    document.getElementById("count").textContent =
      `${count.toLocaleString("en")} of ${total.toLocaleString("en")} findings. Press an address to see its cells.`;
  };
  filters.addEventListener("input", apply);
  filters.hidden = false;
  apply();
}

document.addEventListener("click", (event) => event.target.dataset.cell && toggle(event.target));
document.querySelectorAll("#filters").forEach(startFilters);
[...document.querySelectorAll("section:not(.note) h3 button")].slice(0, OPEN_AT_FIRST).forEach(toggle);
