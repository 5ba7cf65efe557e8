// The search field and the menus. They are mirrored in the address, so that a view can be bookmarked or sent.
class Filters {
  #fields = new Map(Array.from(document.querySelectorAll(".controls [name]"), (field) => [field.name, field]));
  #onChange;
  #pendingAddress;
  onlyWanted = false;

  constructor(onChange) {
    this.#onChange = onChange;
    const given = new URLSearchParams(location.search);
    // A link to an older page asks for a source as an option: SBD or SRC=SBD.
    if (!given.has("source")) given.set("source", given.get("option")?.replace(/^SRC=/, "").toUpperCase() ?? "");
    for (const [name, field] of this.#fields) {
      field.value = given.get(name) ?? "";
      // A menu may no longer offer what an old link asks for.
      if (field.selectedIndex < 0) field.value = "";
      field.addEventListener(name === "q" ? "input" : "change", () => this.#changed());
    }
    this.#markChosen();
  }

  has(name) {
    return this.#fields.has(name);
  }

  get(name) {
    return this.#fields.get(name)?.value ?? "";
  }

  set(name, value) {
    this.#fields.get(name).value = value;
    this.#changed();
  }

  // Drops every filter but those given.
  reset({ onlyWanted = false, ...values } = {}) {
    this.#fields.forEach((field, name) => (field.value = values[name] ?? ""));
    this.onlyWanted = onlyWanted;
    this.#changed();
  }

  get active() {
    return this.onlyWanted || [...this.#fields.values()].some((field) => field.value);
  }

  get terms() {
    return Term.allOf(this.get("q"));
  }

  test() {
    const names = ["artist", "source", "option", "year", "format"];
    const [artist, source, option, year, format] = names.map((name) => this.get(name));
    const terms = this.terms;
    // As in ml's own --option, a name alone wants the option set, which NAME=0 is not.
    const isOption = (label) => label === option || (label.startsWith(`${option}=`) && label !== `${option}=0`);
    return (album) =>
      (!this.onlyWanted || album.wanted) &&
      (!artist || album.artist.id === artist) &&
      album.year.startsWith(year) &&
      (!source || album.details.sources.includes(source)) &&
      (!option || album.details.options.some(isOption)) &&
      (!format || album.details.formats.includes(format)) &&
      terms.every((term) => term.matches(album));
  }

  #changed() {
    this.#markChosen();
    this.#onChange();
    // Browsers limit how often the address may change.
    clearTimeout(this.#pendingAddress);
    this.#pendingAddress = setTimeout(() => this.#writeAddress(), 300);
  }

  #markChosen() {
    this.#fields.forEach((field) => field.classList.toggle("chosen", field.value !== ""));
  }

  #writeAddress() {
    const address = new URL(location);
    // An older link's option must not come back on a page that has no menu of options.
    address.searchParams.delete("option");
    for (const [name, { value }] of this.#fields) {
      if (value) address.searchParams.set(name, value);
      else address.searchParams.delete(name);
    }
    history.replaceState(null, "", address);
  }
}
