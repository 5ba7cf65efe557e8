// What a visitor's browser remembers about this page. Where it refuses, the page works on without a memory.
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
