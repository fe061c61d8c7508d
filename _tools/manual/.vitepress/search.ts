// VitePress sends these functions to the browser as text, so each must stand alone.
import type { DefaultTheme } from "vitepress";

export const SEARCH: DefaultTheme.LocalSearchOptions = {
  detailedView: true,
  miniSearch: {
    searchOptions: {
      // One slip is allowed from six letters on, so "colour" is found, but "site" is not for "vite".
      fuzzy: 0.09,
      // "d20" and "2d6" mean dice, but "d3" is a library and "D65" is a white.
      processTerm: (term) =>
        /^\d*d(4|6|8|10|12|20|100)$/i.test(term)
          ? [term.toLowerCase(), "dice"]
          : term.toLowerCase(),
      boostDocument(id) {
        // Other generators have methods of the same names, and this is the one to use.
        if (id.includes("/api/classes/SeededRandom.")) return 0.7;
        return /\/api\/|_reference|upgrading|CHANGELOG|CONTRIBUTING/.test(id)
          ? 0.5
          : 1;
      },
    },
  },
};
