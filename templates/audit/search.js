"use strict";
// Whether a finding holds what was typed. `cells` are those that it cites, as "Table5.D B22".
const findingSearch = (() => {
  // So that "ch4" finds CH₄ and "turkiye" finds Türkiye.
  const fold = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const bare = (sheet) => sheet.replace(/[^a-z0-9]/g, "");
  const CELL = /^[a-z]{1,3}\d+$/;
  const SHEET = /^(table|summary)\d/;
  // Table10 is printed on the sheets Table10s1 to Table10s6.
  const isSheet = (sheet, typed) => sheet === bare(typed) || sheet.replace(/s\d+$/, "") === bare(typed);

  function index(text, cells) {
    const places = cells.map(fold).map((place) => {
      const at = place.lastIndexOf(" ");
      return { sheet: bare(place.slice(0, Math.max(at, 0))), cell: place.slice(at + 1) };
    });
    const folded = fold(`${text} ${cells.join(" ")}`);
    return { text: folded, words: new Set(folded.split(/[^a-z0-9]+/)), places };
  }

  function query(typed) {
    const terms = fold(typed)
      .replace(/\$/g, "")
      .replace(/\b(table|summary)\s+(?=\d)/g, "$1")
      .replace(/(^|\s)'?(\d[\w.()]*)'?!/g, "$1table$2!")
      .split(/[\s!:;]+|,(?!\d{3})/)
      .map((term) => term.replace(/^['"]+|['".]+$/g, ""))
      .filter(Boolean);
    const sheets = terms.filter((term) => SHEET.test(term));
    const onSheet = ({ sheet }) => sheets.some((term) => isSheet(sheet, term));
    return ({ text, words, places }) =>
      terms.every((term) => {
        if (SHEET.test(term)) return places.some(({ sheet }) => isSheet(sheet, term)) || text.replace(/table /g, "table").includes(term);
        if (!CELL.test(term)) return text.includes(term);
        // CH4 and T1 look like cells, and are words.
        const named = places.filter(({ cell }) => cell === term);
        return named.length ? !sheets.length || named.some(onSheet) : words.has(term);
      });
  }

  return { index, query };
})();
