// An album of the list. It can be searched, hidden, ticked and unfolded before its row has been made.
class Album {
  static #byRow = new WeakMap();

  #details;
  #words;
  #shown = true;
  #wanted = false;
  #unfolded = false;
  row = null;

  constructor(markup, artist, block) {
    this.markup = markup;
    this.artist = artist;
    this.block = block;
    this.year = markup.attribute("data-year");
  }

  static around(element) {
    return Album.#byRow.get(element.closest(".album"));
  }

  attach(row) {
    this.row = row;
    Album.#byRow.set(row, this);
    // A page that was saved from a browser has its checkboxes already.
    if (row.firstElementChild.localName !== "input") row.prepend(this.#checkbox());
    row.hidden = !this.#shown;
    this.wanted = this.#wanted;
    if (this.#unfolded) this.unfolded = true;
  }

  get shown() {
    return this.#shown;
  }

  set shown(shown) {
    if (this.row && shown !== this.#shown) this.row.hidden = !shown;
    this.#shown = shown;
  }

  get wanted() {
    return this.#wanted;
  }

  set wanted(wanted) {
    this.#wanted = wanted;
    if (!this.row) return;
    this.row.firstElementChild.checked = wanted;
    this.row.classList.toggle("wanted", wanted);
  }

  get unfolded() {
    return this.#trackList?.open ?? false;
  }

  set unfolded(unfolded) {
    this.#unfolded = unfolded;
    this.#trackList?.toggleAttribute("open", unfolded);
  }

  get details() {
    if (this.#details) return this.#details;
    const { markup } = this;
    const { marks } = markup;
    const date = markup.text("date");
    return (this.#details = {
      date,
      isoDate: markup.attribute("data-date") || date,
      title: markup.text("title"),
      performer: markup.text("performer") || this.artist.name,
      options: marks.map((mark) => mark.label),
      sources: marks.map((mark) => mark.source).filter(Boolean),
      formats: markup.text("format").split(" / ").filter(Boolean),
    });
  }

  get words() {
    if (this.#words) return this.#words;
    const { markup } = this;
    const formats = markup.text("format").replaceAll(" / ", "\n");
    const unseen = [markup.attribute("data-date"), markup.attribute("data-place")];
    const lines = [this.artist.heading, markup.text("date"), markup.description, formats, ...unseen, markup.trackTitles];
    return (this.#words = fold(lines.join("\n")));
  }

  // What tells it from other sources of its show in a want list.
  get distinctions() {
    const taper = this.markup.text("Taper", "data-label").replace(/[[\]]/g, "");
    const length = this.markup.text("length");
    return [taper && `TAPER=${taper}`, length.includes(":") && `LENGTH=${length}`].filter(Boolean);
  }

  makeTracks() {
    const comment = this.#trackList?.lastChild;
    if (!(comment instanceof Comment)) return;
    this.#trackList.insertAdjacentHTML("beforeend", comment.data);
    comment.remove();
  }

  // The text nodes, without the lengths beside them.
  trackTitles() {
    this.makeTracks();
    const titles = Array.from(this.row.querySelectorAll("li"), (track) => track.firstChild);
    return titles.filter((node) => node instanceof Text);
  }

  get #trackList() {
    const last = this.row?.lastElementChild;
    return last?.localName === "details" ? last : null;
  }

  #checkbox() {
    const ariaLabel = `Want ${this.markup.text("date")} ${this.markup.text("title")}`;
    return Object.assign(document.createElement("input"), { type: "checkbox", autocomplete: "off", ariaLabel });
  }
}
