// The albums, read from the markup: the page holds no second copy of them.
class Album {
  #details;
  #words;
  shown = true;
  wanted = false;

  constructor(row, artist) {
    this.row = row;
    this.artist = artist;
    this.year = row.dataset.year;
  }

  get details() {
    if (this.#details) return this.#details;
    const date = this.#text(".date");
    const marks = [...this.row.querySelectorAll(".mark")];
    return (this.#details = {
      date,
      isoDate: this.row.getAttribute("data-date") ?? date,
      title: this.#text(".title"),
      performer: this.#text(".performer") || this.artist.name,
      options: marks.map((mark) => mark.textContent),
      sources: marks.map((mark) => mark.getAttribute("data-source")).filter(Boolean),
      formats: this.#text(".format").split(" / ").filter(Boolean),
    });
  }

  get words() {
    return (this.#words ??= fold(
      [this.artist.heading, this.details.date, this.#text(".what"), ...this.details.formats]
        .concat(["data-date", "data-place"].map((name) => this.row.getAttribute(name) ?? ""))
        .concat(this.trackTitles().map((title) => title.data))
        .join("\n"),
    ));
  }

  // What tells it from other sources of its show in a want list.
  get distinctions() {
    const taper = this.#text('.fact[data-label="Taper"]').replace(/[[\]]/g, "");
    const length = this.#text(".length");
    return [taper && `TAPER=${taper}`, length.includes(":") && `LENGTH=${length}`].filter(Boolean);
  }

  get trackList() {
    const last = this.row.lastElementChild;
    return last.localName === "details" ? last : null;
  }

  // The text nodes, without the lengths beside them.
  trackTitles() {
    const titles = Array.from(this.row.querySelectorAll("li"), (track) => track.firstChild);
    return titles.filter((node) => node instanceof Text);
  }

  #text(selector) {
    return this.row.querySelector(selector)?.textContent ?? "";
  }
}

function readList() {
  const artists = new Map();
  for (const link of document.querySelectorAll(".index a")) {
    const id = link.getAttribute("href").slice(1);
    const name = link.firstElementChild.textContent;
    const heading = document.getElementById(id).querySelector("h2")?.textContent ?? name;
    artists.set(id, { id, name, heading, link, albums: [] });
  }
  const groups = Array.from(document.querySelectorAll(".group"), (group) => {
    const blocks = Array.from(group.querySelectorAll(".block"), (block) => ({
      element: block,
      albums: Array.from(block.children, (row) => new Album(row, artists.get(row.dataset.artist ?? group.id))),
    }));
    return { element: group, blocks, albums: blocks.flatMap((block) => block.albums) };
  });
  const albums = groups.flatMap((group) => group.albums);
  albums.forEach((album) => album.artist.albums.push(album));
  const letters = Array.from(document.querySelectorAll(".letter"), (letter) => ({
    element: letter,
    albums: [...letter.querySelectorAll("a")].flatMap((link) => artists.get(link.getAttribute("href").slice(1)).albums),
  }));
  return { artists, letters, groups, albums };
}

// Gathers the words ahead of the first search, in slices of 12 ms so that the page stays responsive.
function prepareSearch(albums, next = 0) {
  const until = performance.now() + 12;
  while (next < albums.length && performance.now() < until) void albums[next++].words;
  if (next < albums.length) setTimeout(prepareSearch, 0, albums, next);
}
