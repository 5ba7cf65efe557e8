// Reads the list from the markup: the page holds no second copy of it.

// A long page calls this after its first albums. The browser then reads the others as one text, up to the end tag that
// follows the last album, and makes no elements of them. Where this script does not run, they are ordinary markup.
function keepRestAsText() {
  document.currentScript.remove();
  document.write('<noscript id="rest">');
}

// Adds that text's headings and empty blocks to the page. Returns the markup of each such block's rows.
function addRest() {
  const rest = document.getElementById("rest");
  if (!rest) return new Map();
  const [, ...parts] = rest.textContent.split('<ul class="block">').map((part) => part.split("</ul>"));
  const template = document.createElement("template");
  // The text starts within a section.
  template.innerHTML = `<section>${parts.map(([, after = ""]) => `<ul class="block"></ul>${after}`).join("")}`;
  template.content.querySelector("noscript")?.remove();
  const blocks = template.content.querySelectorAll(".block");
  // Tracks have no end tags, so each one ends a row.
  const rows = parts.map(([html]) => html.split("</li>").slice(0, -1).map((row) => row.trimStart()));
  const continued = template.content.firstChild;
  continued.remove();
  rest.parentElement.after(...inBoxes([...template.content.children]));
  rest.replaceWith(...continued.childNodes);
  return new Map(rows.map((htmls, i) => [blocks[i], htmls]));
}

// The browser skips a box that is off the screen as a whole, where it would look at each of its sections.
function inBoxes(sections, size = 25) {
  return Array.from({ length: Math.ceil(sections.length / size) }, (_, i) => {
    const box = Object.assign(document.createElement("div"), { className: "groups" });
    box.append(...sections.slice(i * size, (i + 1) * size));
    return box;
  });
}

function readArtists() {
  const artists = new Map();
  for (const link of document.querySelectorAll(".index a")) {
    const id = link.getAttribute("href").slice(1);
    const name = link.firstElementChild.textContent;
    const heading = document.getElementById(id)?.querySelector("h2")?.textContent ?? name;
    artists.set(id, { id, name, heading, link, albums: [] });
  }
  return artists;
}

// Takes the markup of the block's rows where they are not made yet.
function readBlock(element, unmade, artistOf) {
  const block = { element };
  const rows = [...element.children];
  const markups = (unmade ?? rows.map((row) => row.outerHTML)).map((html) => new RowMarkup(html));
  block.albums = markups.map((markup) => new Album(markup, artistOf(markup), block));
  rows.forEach((row, i) => block.albums[i].attach(row));
  return block;
}

function readList() {
  const unmade = addRest();
  const artists = readArtists();
  const groups = Array.from(document.querySelectorAll(".group"), (element) => {
    const artist = artists.get(element.id);
    const artistOf = (markup) => artist ?? artists.get(markup.attribute("data-artist"));
    const blocks = Array.from(element.querySelectorAll(".block"), (block) => readBlock(block, unmade.get(block), artistOf));
    return { element, blocks, albums: blocks.flatMap((block) => block.albums) };
  });
  const albums = groups.flatMap((group) => group.albums);
  albums.forEach((album) => album.artist.albums.push(album));
  const boxes = new Map(Array.from(document.querySelectorAll(".groups"), (box) => [box, []]));
  groups.forEach((group) => boxes.get(group.element.parentElement)?.push(group));
  const letters = Array.from(document.querySelectorAll(".letter"), (letter) => ({
    element: letter,
    links: [...letter.querySelectorAll("a")],
  }));
  return { artists, letters, boxes, groups, albums };
}
