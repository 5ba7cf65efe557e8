// Reads an album's values from the markup of its row, which is many times quicker than making its elements.
class RowMarkup {
  static #ENTITIES = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#39;": "'", "&nbsp;": "\u00a0" };
  static #TAG = /<(?:[^">]|"[^"]*")*>/g;
  static #MARK = /<abbr class="mark"(?: title="[^"]*")?(?: data-source="([^"]*)")?>([^<]*)/g;

  #html;

  constructor(html) {
    this.#html = html;
  }

  // Returns an attribute of the row itself, whose tag is the first line.
  attribute(name) {
    return RowMarkup.#plain(RowMarkup.#between(this.#html.slice(0, this.#html.indexOf("\n")), ` ${name}="`, '"'));
  }

  // Returns the text of the element whose last attribute is this one.
  text(value, attribute = "class") {
    return RowMarkup.#plain(RowMarkup.#between(this.#html, `${attribute}="${value}">`, "<"));
  }

  // The title with all that stands beside and below it.
  get description() {
    return RowMarkup.#plain(RowMarkup.#between(this.#html, '<div class="what">', "</div>").replace(RowMarkup.#TAG, ""));
  }

  get marks() {
    return Array.from(this.#html.matchAll(RowMarkup.#MARK), ([, source = "", label]) => ({
      source: RowMarkup.#plain(source),
      label: RowMarkup.#plain(label),
    }));
  }

  // A line for each track, without its length.
  get trackTitles() {
    const tracks = this.#tracks;
    const titles = [];
    for (let at = 0; (at = tracks.indexOf("<li", at)) >= 0; ) {
      at = tracks.indexOf(">", at) + 1;
      titles.push(tracks.slice(at, tracks.indexOf("<", at)));
    }
    return RowMarkup.#plain(titles.join("\n"));
  }

  // The tracks become a comment, which is one node. A page that the visitor saves still has them.
  get withTracksAsComment() {
    const tracks = this.#tracks;
    if (!tracks) return `${this.#html}</li>`;
    return `${this.#html.slice(0, this.#html.indexOf("</summary>"))}</summary><!--${tracks}--></details></li>`;
  }

  get #tracks() {
    return RowMarkup.#between(this.#html, "</summary>", "</details>");
  }

  static #between(html, before, after) {
    const at = html.indexOf(before);
    return at < 0 ? "" : html.slice(at + before.length, html.indexOf(after, at + before.length));
  }

  static #plain(html) {
    return html.includes("&") ? html.replace(/&[#\w]+;/g, (entity) => RowMarkup.#ENTITIES[entity] ?? entity) : html;
  }
}
