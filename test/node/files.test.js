import { Pcg32 } from "burst-rng";
import { loadStateFile, saveStateFile, withSeedFile, writeSeedFile } from "burst-rng/node";
import * as P from "burst-rng/pure";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { times } from "../support/helpers.js";
import { scratchDirectory } from "../support/process.js";

const scratch = scratchDirectory();
/** For a case that needs POSIX signals, modes or links. */
const posix = test.skipIf(process.platform === "win32");

function newFile(content) {
  const path = join(fs.mkdtempSync(join(scratch, "case ")), "file");
  if (content !== undefined) fs.writeFileSync(path, content);
  return path;
}

describe("seed files", () => {
  const gen = P.mkStdGen(2025);
  const seed = Buffer.from(P.toSeed(gen));

  test("Haskell's example gives its values and its next file", async () => {
    const path = newFile();
    await writeSeedFile(pathToFileURL(path), gen);
    const shuffle = (g) =>
      P.withMutableGen(g, (m) =>
        P.uniformShuffleListM(
          times(10, (i) => i + 1),
          m,
        ),
      );
    expect(await withSeedFile(path, shuffle)).toEqual([7, 5, 4, 3, 1, 8, 10, 6, 9, 2]);
    expect(fs.readFileSync(path).readBigUInt64LE()).toBe(2829820480049211708n);
    expect(fs.readdirSync(dirname(path))).toEqual(["file"]);
  });

  test("overlapping calls take turns", async () => {
    const path = newFile(seed);
    const values = await Promise.all(
      times(5, () => withSeedFile(path, async (g) => P.genWord64(g))),
    );
    expect(values).toEqual(P.uniformList(P.Word64, 5, gen)[0]);
  });

  test.each([0, 15, 17])("a file of %d bytes is named, and left alone", async (size) => {
    const path = newFile(Buffer.alloc(size));
    const message = `${path} must be a seed file of 16 bytes, got ${size} bytes`;
    await expect(withSeedFile(path, P.genWord8)).rejects.toThrow(message);
    expect(fs.statSync(path).size).toBe(size);
  });

  cases([
    [() => expect.fail("boom"), "boom"],
    [() => Promise.reject(new Error("late boom")), "late boom"],
    [() => [1, 2], "nextGen must be a StdGen"],
  ])("a failing action leaves the old file", async (action, message) => {
    const path = newFile(seed);
    await expect(withSeedFile(path, action)).rejects.toThrow(message);
    expect(fs.readFileSync(path)).toEqual(seed);
    expect(await withSeedFile(path, P.genWord8)).toBe(P.genWord8(gen)[0]);
  });

  posix("a link stays a link, and permissions stay", async () => {
    const [path, link] = [newFile(seed), newFile()];
    fs.chmodSync(path, 0o600);
    fs.symlinkSync(path, link);
    await withSeedFile(link, P.genWord8);
    expect(P.fromSeed(fs.readFileSync(path))).toEqual(P.genWord8(gen)[1]);
    expect([fs.lstatSync(link).isSymbolicLink(), fs.statSync(path).mode & 0o777]).toEqual([
      true,
      0o600,
    ]);
  });

  posix("calls through a link and through its file take turns", async () => {
    const [path, link] = [newFile(seed), newFile()];
    fs.symlinkSync(path, link);
    const draw = (name) => withSeedFile(name, P.genWord64);
    const [first, next] = P.genWord64(gen);
    expect(await Promise.all([draw(path), draw(link)])).toEqual([first, P.genWord64(next)[0]]);
  });

  posix("a dangling link is followed, and a missing folder is named", async () => {
    const [path, link] = [newFile(), newFile()];
    fs.symlinkSync(path, link);
    await writeSeedFile(link, gen);
    expect([fs.readlinkSync(link), fs.readFileSync(path)]).toEqual([path, seed]);
    const lost = join(scratch, "no folder", "seed");
    await expect(writeSeedFile(lost, gen)).rejects.toThrow(`'${lost}'`);
  });

  posix("a path that climbs out of a link leads where fs goes", async () => {
    const [root, elsewhere] = [dirname(newFile()), dirname(newFile())];
    fs.mkdirSync(join(elsewhere, "inner"));
    fs.symlinkSync(join(elsewhere, "inner"), join(root, "link"));
    fs.symlinkSync("link/../b", join(root, "pointer"));
    for (const path of [`${root}/link/../a`, `${root}/pointer`]) {
      await writeSeedFile(path, gen);
      expect(fs.readFileSync(path)).toEqual(seed);
    }
    expect([root, elsewhere].map((folder) => fs.readdirSync(folder))).toEqual([
      ["link", "pointer"],
      ["a", "b", "inner"],
    ]);
  });

  test("an error gives a path with a $ as it came", async () => {
    const path = join(scratch, "no$&", "seed");
    await expect(writeSeedFile(path, gen)).rejects.toThrow(`'${path}'`);
  });

  test("a missing file, a directory and a bad path are named", async () => {
    await expect(withSeedFile(newFile(), P.genWord8)).rejects.toMatchObject({ code: "ENOENT" });
    await expect(withSeedFile(scratch, P.genWord8)).rejects.toThrow("got no regular file");
    await expect(writeSeedFile(scratch, gen)).rejects.toThrow("must be a regular file");
    await expect(writeSeedFile(3, gen)).rejects.toThrow("path must be a string or URL, got 3");
  });
});

describe("state files", () => {
  const state = new Pcg32(1).advance(5).getState();
  const text = JSON.stringify(state, null, 2);
  const utf16 = (content) => Buffer.from(content, "utf16le");

  test("hold the state at the time of the call", async () => {
    const [path, rng] = [newFile(), new Pcg32(1).advance(5)];
    const saving = saveStateFile(path, rng);
    const next = rng.nextInt();
    await saving;
    expect((await loadStateFile(path)).nextInt()).toBe(next);
    expect(JSON.parse(fs.readFileSync(path, "utf8"))).toEqual(state);
  });

  test.each([
    ["a byte-order mark", `\ufeff${text}`],
    ["CRLF", `${text}\n\n`.replaceAll("\n", "\r\n")],
    ["UTF-16LE", utf16(`\ufeff${text}`)],
    ["UTF-16BE", utf16(`\ufeff${text}`).swap16()],
    ["unmarked UTF-16LE", utf16(text)],
    ["unmarked UTF-16BE", utf16(text).swap16()],
  ])("open with %s", async (_, content) => {
    expect((await loadStateFile(newFile(content))).getState()).toEqual(state);
  });

  cases([
    ["", "got 0 bytes"],
    [text.slice(0, 40), "must be a JSON state file"],
    ["[]", "state must be an object"],
    [text.replace('"0"', '"1"'), "damaged"],
    [text.replace(": 1,", ": 2,"), "a newer burst-rng"],
  ])("that are bad are named", async (content, message) => {
    const path = newFile(content);
    await expect(loadStateFile(path)).rejects.toThrow(message);
    await expect(loadStateFile(path)).rejects.toThrow(path);
  });
});

test.runIf(process.getuid?.() === 0)(
  "a file that root saves keeps its owner and group",
  async () => {
    const path = newFile("");
    fs.chownSync(path, 1234, 5678);
    fs.chmodSync(path, 0o600);
    await saveStateFile(path, new Pcg32(1));
    expect(fs.statSync(path)).toMatchObject({ uid: 1234, gid: 5678, mode: 0o100600 });
  },
);
