/**
 * States and seeds in files.
 * @module burst-rng/node
 */

export type { FilePath, FilePath as Path } from "./node/files.js";
export { withSeedFile, writeSeedFile } from "./node/seed-file.js";
export { loadStateFile, saveStateFile } from "./node/state-file.js";
