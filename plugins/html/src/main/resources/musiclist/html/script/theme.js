// Light or dark follows the system until the visitor chooses.
function restoreTheme() {
  const theme = storage.read("theme");
  if (theme) document.documentElement.dataset.theme = theme;
}

function switchTheme() {
  const { dataset } = document.documentElement;
  const dark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = dark ? "light" : "dark";
  storage.write("theme", dataset.theme);
}
