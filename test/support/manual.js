import { readdirSync, readFileSync } from "node:fs";

export const PAGES = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter(
  (path) => path.endsWith(".md"),
);

/** Every fenced block of the manual. */
export const BLOCKS = PAGES.flatMap((page) => {
  const text = readFileSync(page, "utf8").replaceAll("\r\n", "\n");
  return [...text.matchAll(/^```(.*)\n([^]*?)^```$/gm)].map(({ 1: language, 2: code, index }) => ({
    place: `${page}:${text.slice(0, index).split("\n").length}`,
    language,
    code,
  }));
});

export function blocksIn(language) {
  const blocks = BLOCKS.filter((block) => block.language === language);
  if (blocks.length === 0) throw new Error(`The manual has no sample in ${language}`);
  return blocks;
}

export const isRecipe = ({ place }) => place.startsWith("docs/recipes.md");

/** `prelude` defines `assert`. */
export function withAssertions(code, prelude = 'import assert from "node:assert/strict";') {
  const checked = code
    .replace(/^(.+); \/\/ => (.+)$/gm, "assert.deepEqual($1, $2);")
    .replace(
      /^(.+); \/\/ throws (.+)$/gm,
      "assert.throws(() => $1, (e) => e.message.includes(`$2`));",
    );
  return `${prelude}\n${checked}`;
}
