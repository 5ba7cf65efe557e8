// Shows the albums that pass a test, and updates headings, index, chart and count. Only what differs is touched.
class View {
  static LONG_LIST = 100;
  static ROW_REM = 2.4;
  static HEADING_REM = 4.5;
  static INDEX_LINE_REM = 1.7;

  #list;
  #sizes = new Map();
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
    const { albums, boxes, groups } = this.#list;
    for (const album of albums) album.shown = test(album);
    const heights = new Map();
    for (const { element, blocks } of groups) {
      const rows = sum(blocks, (block) => this.#fit(block.element, View.#count(block.albums) * View.ROW_REM));
      heights.set(element, this.#fit(element, rows && rows + View.HEADING_REM));
    }
    boxes.forEach((inside, box) => this.#fit(box, sum(inside, ({ element }) => heights.get(element))));
    this.#updateIndex();
    const found = albums.filter((album) => album.shown);
    this.#summarize(found);
    return found;
  }

  #updateIndex() {
    for (const { link, albums } of this.#list.artists.values()) {
      const count = View.#count(albums);
      if (this.#resize(link, count)) link.lastChild.firstChild.data = count;
    }
    for (const { element, links } of this.#list.letters) {
      const shown = sum(links, (link) => !link.hidden);
      this.#fit(element, shown && (shown + 1) * View.INDEX_LINE_REM);
    }
  }

  // A box that is skipped while off the screen needs a guess at its height, or the scroll bar would be wrong.
  #fit(element, rem) {
    if (this.#resize(element, rem)) element.style.containIntrinsicHeight = `auto ${rem}rem`;
    return rem;
  }

  // Hides an element whose size is 0. Returns whether the size is new.
  #resize(element, size) {
    if (size === this.#sizes.get(element)) return false;
    this.#sizes.set(element, size);
    element.hidden = size === 0;
    return true;
  }

  static #count(albums) {
    return sum(albums, (album) => album.shown);
  }

  #summarize(found) {
    const total = this.#list.albums.length;
    const part = found.length < total ? `${withCommas(found.length)} of ` : "";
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

function sum(items, valueOf) {
  return items.reduce((total, item) => total + valueOf(item), 0);
}
