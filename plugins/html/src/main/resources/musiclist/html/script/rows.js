// Makes the rows that are still text: at once those that can be seen or are printed, and all others in the background,
// for screen readers and the browser's own search. An album's tracks are made when they are unfolded.
class RowMaker {
  static FIRST_RESULTS = 100;
  static SLICE_MS = 8;

  #albums;
  #blocks;
  #timer;
  #template = document.createElement("template");

  constructor({ albums, groups, artists }) {
    this.#albums = albums;
    this.#blocks = new Map(groups.flatMap((group) => group.blocks).map((block) => [block.element, block]));
    const list = document.getElementById("list");
    const nearScreen = ({ target, skipped }) => skipped || this.#make(this.#blocks.get(target)?.albums ?? []);
    list.addEventListener("contentvisibilityautostatechange", nearScreen, { capture: true });
    list.addEventListener("toggle", ({ target }) => target.open && Album.around(target).makeTracks(), { capture: true });
    // The toggle event can come a frame late, which would show an empty list.
    list.addEventListener("click", ({ target }) => target.closest("summary") && Album.around(target).makeTracks());
    addEventListener("beforeprint", () => this.#make(albums.filter((album) => album.shown)));
    // In a list without artist headings, an address with an artist's anchor leads to a row.
    const linked = location.hash && [...artists.values()].find(({ link }) => link.hash === location.hash);
    if (linked) this.#make(linked.albums[0]?.block.albums ?? []);
    this.#continueInBackground(this.#steps());
  }

  // Call it when other albums are shown or unfolded.
  update() {
    this.#make(this.#albums.filter((album) => album.shown).slice(0, RowMaker.FIRST_RESULTS));
    this.#continueInBackground(this.#steps());
  }

  // Takes the albums in the order of the list.
  #make(albums) {
    const missing = albums.filter((album) => !album.row);
    if (missing.length) this.#template.innerHTML = missing.map((album) => album.markup.withTracksAsComment).join("");
    for (const album of missing) {
      const { element, albums: neighbours } = album.block;
      const next = neighbours.slice(neighbours.indexOf(album)).find((neighbour) => neighbour.row);
      album.attach(element.insertBefore(this.#template.content.firstElementChild, next?.row ?? null));
    }
    albums.forEach((album) => album.unfolded && album.makeTracks());
  }

  // The words come first, because the first search needs them all.
  *#steps() {
    for (const { albums } of this.#blocks.values()) yield albums.forEach((album) => album.words);
    for (const { albums } of this.#blocks.values()) yield this.#make(albums);
  }

  #continueInBackground(steps) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      const until = performance.now() + RowMaker.SLICE_MS;
      while (!steps.next().done) {
        if (performance.now() > until) return this.#continueInBackground(steps);
      }
    });
  }
}
