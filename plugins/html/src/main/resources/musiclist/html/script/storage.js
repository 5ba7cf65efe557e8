// This page's values in localStorage. Where that is unavailable, the page works without saving them.
const storage = {
  key: (name) => `ml:${location.pathname}:${name}`,

  read(name) {
    try {
      return JSON.parse(localStorage.getItem(this.key(name)));
    } catch {
      return null;
    }
  },

  write(name, value) {
    try {
      localStorage.setItem(this.key(name), JSON.stringify(value));
    } catch {
      // Storage is switched off or full.
    }
  },
};
