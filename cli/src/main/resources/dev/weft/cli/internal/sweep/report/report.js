// Numbers come before words, and empty cells last in either direction. Equal cells keep their order.
const body = document.querySelector("tbody");
const headings = [...document.querySelectorAll("th")];

headings.forEach((heading, column) => heading.addEventListener("click", () => {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  headings.forEach(other => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");

  const keyed = [...body.rows].map(row => {
    const cell = row.cells[column];
    const text = cell?.dataset.value ?? cell?.textContent ?? "";
    return { row, text, number: Number(text) };
  });
  keyed.sort((a, b) => (a.text === "") - (b.text === "")
    || sign * (isNaN(a.number) - isNaN(b.number) || a.number - b.number || a.text.localeCompare(b.text)));
  body.replaceChildren();
  keyed.forEach(each => body.append(each.row));
}));
