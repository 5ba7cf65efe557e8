"use strict";

// Comparing text blind to case, accents and the style of quotation marks.
const PLAIN = {
  ß: "ss", æ: "ae", œ: "oe", ø: "o", đ: "d", ð: "d", þ: "th", ł: "l", ħ: "h", ı: "i", ς: "σ",
  "‘": "'", "’": "'", "ʼ": "'", "“": '"', "”": '"', "„": '"', "–": "-", "—": "-",
};

const foldedRuns = new Map();

function fold(text) {
  return text.replace(/[^\0-\x7f]+/g, foldRun).toLowerCase();
}

// Folding letters beyond ASCII is slow, and a list repeats them.
function foldRun(run) {
  if (!foldedRuns.has(run)) {
    foldedRuns.set(run, run.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "").replace(/./g, (c) => PLAIN[c] ?? c));
  }
  return foldedRuns.get(run);
}

// The first call of toLocaleString would load the data of a locale, which delays the start.
function withCommas(count) {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

function albumsInWords(count) {
  return `${withCommas(count)} ${count === 1 ? "album" : "albums"}`;
}
