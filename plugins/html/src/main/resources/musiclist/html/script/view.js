// Shows the albums that pass a test, and updates headings, index, chart and count. Only what differs is touched.
class View {
  static LONG_LIST = 100;
  static ROW_REM = 2.4;
  static HEADING_REM = 4.5;

  #list;
  #counts = new WeakMap();
  #bars;

  constructor(list) {
    this.#list = list;
    const totals = View.#byYear(list.albums);
    this.#bars = Array.from(document.querySelectorAll(".bars g"), ({ dataset: { year }, lastElementChild: bar }) => ({
      year,
      bar,
      perAlbum: parseFloat(bar.getAttribute("height")) / totals.get(year),
    }));
  }

  show(test) {
    const { albums, groups, artists, letters } = this.#list;
    for (const album of albums) {
      const shown = test(album);
      if (shown !== album.shown) album.row.hidden = !(album.shown = shown);
    }
    for (const group of groups) {
      this.#fit(group, View.HEADING_REM);
      group.blocks.forEach((block) => this.#fit(block, 0));
    }
    artists.forEach(({ link, albums }) => this.#recount(link, albums, (count) => (link.lastChild.textContent = count)));
    letters.forEach(({ element, albums }) => this.#recount(element, albums));
    const found = albums.filter((album) => album.shown);
    this.#summarize(found);
    return found;
  }

  // A box that is skipped while off the screen needs a guess at its height, or the scroll bar would be wrong.
  #fit({ element, albums }, headingRem) {
    this.#recount(element, albums, (count) => {
      element.style.containIntrinsicHeight = `auto ${headingRem + count * View.ROW_REM}rem`;
    });
  }

  #recount(element, albums, onChange) {
    const count = albums.reduce((sum, album) => sum + album.shown, 0);
    if (count === this.#counts.get(element)) return;
    this.#counts.set(element, count);
    element.hidden = count === 0;
    onChange?.(count);
  }

  #summarize(found) {
    const total = this.#list.albums.length;
    const part = found.length < total ? `${found.length.toLocaleString("en")} of ` : "";
    document.getElementById("found").textContent = part + albumsInWords(total);
    document.getElementById("nothing").hidden = found.length > 0;
    document.getElementById("list").classList.toggle("long", found.length >= View.LONG_LIST);
    document.querySelector(".about")?.toggleAttribute("hidden", found.length === 0);
    const counts = View.#byYear(found);
    for (const { year, bar, perAlbum } of this.#bars) {
      bar.setAttribute("height", `${(counts.get(year) ?? 0) * perAlbum}%`);
    }
  }

  static #byYear(albums) {
    const counts = new Map();
    albums.forEach(({ year }) => counts.set(year, (counts.get(year) ?? 0) + 1));
    return counts;
  }
}
