// Wires the parts together.
function onClick(id, action) {
  document.getElementById(id)?.addEventListener("click", action);
}

function start() {
  const list = readList();
  const rows = new RowMaker(list);
  const view = new View(list);
  const highlights = new Highlights();
  const refresh = () => {
    const found = view.show(filters.test());
    rows.update();
    highlights.show(found, filters.terms);
    document.getElementById("reset").hidden = !filters.active;
    document.getElementById("review").ariaPressed = filters.onlyWanted;
  };
  const filters = new Filters(() => {
    scrollToResults();
    refresh();
  });
  const wants = new Wants(list.albums, () => filters.onlyWanted && !wants.ticked.length && filters.reset());

  onClick("reset", () => {
    filters.reset();
    document.getElementById("list").focus({ preventScroll: true });
  });
  onClick("review", () => filters.reset({ onlyWanted: !filters.onlyWanted }));
  wireUnfolding(list, rows);
  wireChart(filters);
  wireArtistLinks(list, filters);
  wireKeys(filters);
  if (matchMedia("(max-width: 60rem)").matches) {
    document.querySelectorAll(".guide details").forEach((part) => (part.open = false));
  }
  refresh();
}

// New results start at their top, however far down the old ones were read.
function scrollToResults() {
  const top = document.querySelector(".masthead").getBoundingClientRect().bottom;
  if (top < 0) scrollBy(0, top);
}

function wireUnfolding({ albums }, rows) {
  let open = false;
  onClick("unfold", ({ target }) => {
    open = !open;
    albums.forEach((album) => (album.unfolded = open));
    rows.update();
    target.textContent = open ? "Fold tracks" : "Unfold tracks";
  });
}

function wireChart(filters) {
  document.querySelector(".bars")?.addEventListener("click", ({ target }) => {
    const year = target.closest("g")?.dataset.year;
    if (year) filters.set("year", filters.get("year") === year ? "" : year);
  });
}

// Without headings a link filters by its artist. With headings it resets the filters that hide the artist.
function wireArtistLinks({ artists }, filters) {
  document.addEventListener("click", (event) => {
    const artist = artists.get(event.target.closest("a")?.getAttribute("href").slice(1));
    if (!artist || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const inView = artist.albums.some((album) => album.shown);
    if (filters.has("artist")) {
      event.preventDefault();
      if (inView) filters.set("artist", artist.id);
      else filters.reset({ artist: artist.id });
    } else {
      if (!inView) filters.reset();
      // The browser jumps by guessed heights, and the real ones then move the heading.
      requestAnimationFrame(() => setTimeout(() => document.getElementById(artist.id).scrollIntoView()));
    }
  });
}

function wireKeys(filters) {
  const search = document.getElementById("search");
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    if (event.key === "/" && !event.target.matches("#search, textarea")) {
      event.preventDefault();
      search.focus();
      search.select();
    } else if (event.key === "Escape" && event.target === search) {
      filters.set("q", "");
    } else if (event.key === "Enter" && event.target === search) {
      event.preventDefault();
      document.getElementById("list").focus({ preventScroll: true });
    }
  });
}

// This much runs before the first paint, so that nothing jumps or flashes.
document.documentElement.classList.add("js");
restoreTheme();
document.addEventListener("DOMContentLoaded", () => {
  onClick("theme", switchTheme);
  if (document.querySelector(".album")) start();
});
