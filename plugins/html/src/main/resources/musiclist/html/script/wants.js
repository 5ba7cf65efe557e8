// The albums that a visitor ticks. They are saved by their line of text, which is the same in the next export.
class Wants {
  #albums;

  constructor(albums, onChange) {
    this.#albums = albums;
    this.#restore();
    const changed = () => {
      storage.write("wants", this.#keys().filter((_, i) => albums[i].wanted));
      this.#announce();
      onChange();
    };
    document.getElementById("list").addEventListener("change", ({ target }) => {
      Album.around(target).wanted = target.checked;
      changed();
    });
    document.getElementById("untick").addEventListener("click", () => {
      this.ticked.forEach((album) => (album.wanted = false));
      changed();
      document.getElementById("list").focus({ preventScroll: true });
    });
    document.getElementById("copy").addEventListener("click", () => this.#copy());
    document.querySelector("#by-hand button").addEventListener("click", ({ target }) => target.parentElement.close());
  }

  get ticked() {
    return this.#albums.filter((album) => album.wanted);
  }

  #restore() {
    const stored = storage.read("wants");
    if (!Array.isArray(stored) || !stored.length) return;
    const wanted = new Set(stored);
    this.#keys().forEach((key, i) => (this.#albums[i].wanted = wanted.has(key)));
    this.#announce();
  }

  #knownKeys;

  // Two sources of one show can read alike; the second gets a number.
  #keys() {
    const seen = new Map();
    return (this.#knownKeys ??= this.#albums.map((album) => Wants.#line(album, [])).map((line) => {
      seen.set(line, (seen.get(line) ?? 0) + 1);
      return `${line} #${seen.get(line)}`;
    }));
  }

  #announce(verb = "ticked") {
    const count = this.ticked.length;
    document.getElementById("wants").hidden = count === 0;
    document.getElementById("wanted").textContent = `${withCommas(count)} ${verb}`;
  }

  async #copy() {
    const shows = new Map();
    this.#albums.map(Wants.#show).forEach((show) => shows.set(show, (shows.get(show) ?? 0) + 1));
    const lines = this.ticked.map((album) => Wants.#line(album, shows.get(Wants.#show(album)) > 1 ? album.distinctions : []));
    const text = `Want list from ${document.title} (${albumsInWords(lines.length)})\n\n${lines.join("\n")}\n`;
    try {
      await navigator.clipboard.writeText(text);
      this.#announce("copied");
    } catch {
      // A page served over plain http has no clipboard.
      const field = document.querySelector("#by-hand textarea");
      field.value = text;
      field.parentElement.showModal();
      field.select();
    }
  }

  static #show({ artist, details: { isoDate, title } }) {
    return `${artist.id} ${/^\d{4}-\d\d-\d\d$/.test(isoDate) ? isoDate : title}`;
  }

  static #line({ artist, details: { performer, date, title, options, formats } }, distinctions) {
    const who = performer === artist.name ? performer : `${artist.name} (${performer})`;
    const what = [who, date, title].filter(Boolean).join(" - ");
    const marks = [...options, ...distinctions].map((mark) => `[${mark}]`);
    return [what, ...marks, ...(formats.length ? [`(${formats.join("/")})`] : [])].join(" ");
  }
}
