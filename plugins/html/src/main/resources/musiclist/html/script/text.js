"use strict";

// Comparing text blind to case, accents and the style of quotation marks.
const PLAIN = {
  ß: "ss", æ: "ae", œ: "oe", ø: "o", đ: "d", ð: "d", þ: "th", ł: "l", ħ: "h", ı: "i", ς: "σ",
  "‘": "'", "’": "'", "ʼ": "'", "“": '"', "”": '"', "„": '"', "–": "-", "—": "-",
};

function fold(text) {
  return text.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "").replace(/[^\0-\x7f]/g, (c) => PLAIN[c] ?? c);
}

function albumsInWords(count) {
  return `${count.toLocaleString("en")} ${count === 1 ? "album" : "albums"}`;
}
