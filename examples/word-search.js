// Lays out a word-search puzzle from the seed given.

import { Char, elements, evalRand, getRandomR, mkStdGen, rand } from "burst-rng/pure";

const WORDS = ["GENERATOR", "SHUFFLE", "STREAM", "NOISE", "SPLIT", "SEED", "JUMP"];
const SIZE = 12;
const STEPS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
];

/** Every run of cells where the word could go, crossing others only on equal letters. */
function placesFor(word, grid) {
  const runs = grid.flatMap((row, y) =>
    row.flatMap((_, x) =>
      STEPS.map(([dx, dy]) => [...word].map((_, i) => [x + i * dx, y + i * dy])),
    ),
  );
  return runs.filter((run) => run.every(([x, y], i) => ["", word[i]].includes(grid[y]?.[x])));
}

const puzzle = rand(function* () {
  const grid = Array.from({ length: SIZE }, () => new Array(SIZE).fill(""));
  for (const word of WORDS) {
    const run = yield* elements(placesFor(word, grid));
    run.forEach(([x, y], i) => (grid[y][x] = word[i]));
  }
  for (const row of grid) {
    for (let x = 0; x < SIZE; x++) row[x] ||= yield* getRandomR(Char, ["A", "Z"]);
  }
  return grid;
});

const grid = evalRand(puzzle, mkStdGen(Number(process.argv[2] ?? 1)));
console.log(`${grid.map((row) => row.join(" ")).join("\n")}\n\nFind: ${WORDS.join(" ")}`);
