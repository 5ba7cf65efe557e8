// Shows why the first results matched: highlights the terms, and unfolds the track lists that hold one.
class Highlights {
  static MOST_ALBUMS = 30;

  #unfolded = [];

  show(found, terms) {
    this.#unfolded.splice(0).forEach((album) => (album.unfolded = false));
    const patterns = terms.flatMap((term) => term.parts);
    const ranges = [];
    for (const album of terms.length ? found.slice(0, Highlights.MOST_ALBUMS) : []) {
      const visible = Highlights.#textNodes(album.row.querySelectorAll(".date, .what"));
      ranges.push(...visible.flatMap((node) => Highlights.#ranges(node, patterns)));
      if (terms.some((term) => term.isDayOf(album))) ranges.push(Highlights.#whole(album.row.querySelector(".date")));
      const onRow = fold(album.artist.heading + visible.map((node) => node.data).join(""));
      const unexplained = patterns.filter((pattern) => !pattern.test(onRow));
      const inTracks = album.trackTitles().flatMap((node) => Highlights.#ranges(node, unexplained));
      ranges.push(...inTracks);
      if (inTracks.length && found.length <= Highlights.MOST_ALBUMS && !album.unfolded) {
        album.unfolded = true;
        this.#unfolded.push(album);
      }
    }
    CSS.highlights?.set("found", new Highlight(...ranges));
  }

  static #whole(element) {
    const endOffset = element.childNodes.length;
    return new StaticRange({ startContainer: element, startOffset: 0, endContainer: element, endOffset });
  }

  static #textNodes(elements) {
    return [...elements].flatMap((element) => {
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      const nodes = [];
      while (walker.nextNode()) nodes.push(walker.currentNode);
      return nodes;
    });
  }

  // Folding changes lengths, so each folded letter remembers where it came from.
  static #ranges(node, patterns) {
    const whole = fold(node.data);
    const matches = patterns.map((pattern) => pattern.exec(whole)).filter(Boolean);
    if (!matches.length) return [];
    const origins = [];
    for (const { 0: letter, index } of node.data.matchAll(/\P{M}\p{M}*/gu)) {
      origins.push(...Array(fold(letter).length).fill([index, index + letter.length]));
    }
    return matches.map(({ 0: found, index: at }) => {
      const [[startOffset], [, endOffset]] = [origins[at], origins[at + found.length - 1]];
      return new StaticRange({ startContainer: node, startOffset, endContainer: node, endOffset });
    });
  }
}
