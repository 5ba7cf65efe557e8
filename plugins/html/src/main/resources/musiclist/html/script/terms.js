// What the search field asks for. Punctuation is dealt with here, so that the albums' text needs no second pass.
class Term {
  // A word of the query, and what it finds beside itself.
  static #SYNONYMS = new Map([["st", "\\bsaint\\b"], ["saint", "\\bst\\b"], ["and", "&"], ["&", "\\band\\b"]]);
  static #GAP = "[^\\p{L}\\p{N}&\\n]";
  static #LETTER = "[\\p{L}\\p{N}]";
  static #YEAR_LAST = /^(\d\d?)([-./])(\d\d?)\2(\d\d|\d{4})$/;

  #text;
  #day;
  // A pattern for each song of "scarlet > fire", else one for the whole term.
  #parts;

  // Words, and phrases in quotes. A phrase that is still being typed counts as closed.
  static allOf(query) {
    const typed = (fold(query).match(/"[^"]*"?|[^\s"]+/g) ?? []).map((part) => part.replaceAll('"', "").trim());
    const withWords = typed.filter((part) => Term.#words(part).length);
    // Punctuation counts only in a query that has nothing else, such as the name !!!.
    return (withWords.length ? withWords : typed.filter(Boolean)).map((part) => new Term(part));
  }

  constructor(typed) {
    const songs = typed.split(/-*[>→]/).map((song) => song.trim()).filter((song) => Term.#words(song).length);
    const patterns = (songs.length > 1 ? songs : [typed]).map(Term.#pattern);
    this.#parts = patterns.map((pattern) => new RegExp(pattern, "u"));
    // Each track is a line, and a song is later in the same line or in the next.
    this.#text = new RegExp(patterns.join(".*(?:\\n.*)?"), "u");
    this.#day = Term.#dayPattern(typed);
  }

  matches(album) {
    return this.isDayOf(album) || this.#text.test(album.words);
  }

  isDayOf(album) {
    return this.#day?.test(album.details.isoDate) ?? false;
  }

  get parts() {
    return this.#parts;
  }

  static #words(typed) {
    return typed.replaceAll("'", "").match(/[\p{L}\p{N}]+|&/gu) ?? [];
  }

  static #pattern(typed) {
    const words = Term.#words(typed);
    if (!words.length) return typed.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
    // "brown eyed" finds Browneyed, but "1 2" does not find 12.
    const gapBefore = (word, i) => (i === 0 ? "" : Term.#GAP + (/\d \d/.test(`${words[i - 1]} ${word}`) ? "+" : "*"));
    const pattern = words.map((word, i) => gapBefore(word, i) + Term.#wordPattern(word)).join("");
    // Punctuation at the end completes the word, so that c++ does not find every c.
    return /[\p{L}\p{N}&]$/u.test(typed) ? pattern : `${pattern}(?!${Term.#LETTER})`;
  }

  // An apostrophe or a full stop may stand before any letter but the first, as in Won't, 70's and M.F.B.
  static #wordPattern(word) {
    const spelled = word.replace(/(?<!^)\p{L}/gu, "['.]?$&");
    return `(?:${[spelled, Term.#splitPattern(word), Term.#SYNONYMS.get(word)].filter(Boolean).join("|")})`;
  }

  // acdc finds AC/DC. Only whole words count here, so that ate does not find "a tear".
  static #splitPattern(word) {
    const [first, ...rest] = word;
    if (!/^\p{L}{2,}$/u.test(word)) return "";
    return `${first}(?<!${Term.#LETTER}.)${rest.map((letter) => `${Term.#GAP}*${letter}`).join("")}(?!${Term.#LETTER})`;
  }

  // 5/8/77 is both the 8th of May and the 5th of August.
  static #dayPattern(typed) {
    const [, first, , second, year] = Term.#YEAR_LAST.exec(typed) ?? [];
    if (!year) return null;
    const [a, b] = [first, second].map((number) => number.padStart(2, "0"));
    return new RegExp(`${year}-(?:${a}-${b}|${b}-${a})$`);
  }
}
