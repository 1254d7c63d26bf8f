// Uses a sweep's page as a reader would, and reports on the console, where the page's own errors also appear.
addEventListener("load", () => {
  const say = (key, value) => console.log(`${key}=${JSON.stringify(value)}`);
  const heading = title => [...document.querySelectorAll("th")].find(each => each.textContent.trim() === title);
  const order = () => [...document.querySelectorAll("tbody tr")].map(row => Number(row.id.slice(1)));
  for (const title of ["PSNR, dB", "PSNR, dB", "bits"]) {
    heading(title).querySelector("button").click();
    say(heading(title).getAttribute("aria-sort"), order());
  }
  say("charts", [...document.querySelectorAll("svg")].filter(svg => svg.getBBox().width > 300).length);
  say("broken pictures", [...document.images].filter(image => !image.naturalWidth).length);
  say("dead links", [...document.querySelectorAll("a")].filter(a => !document.querySelector(a.getAttribute("href"))).length);
  say("fetched", performance.getEntriesByType("resource").length);
  say("too wide", document.documentElement.scrollWidth > innerWidth);
  throw new Error("the end");
});
