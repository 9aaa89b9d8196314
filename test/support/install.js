import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./process.js";

// On Windows npm is a batch file, which needs a shell, and a shell needs quotes.
const shell = process.platform === "win32";
const npm = (args, cwd) => run("npm", shell ? args.map((arg) => `"${arg}"`) : args, { cwd, shell });

/** Packs the built package, and installs the tarball in a new project in `scratch`, offline. */
export async function installTarball(scratch) {
  // Packing the checkout itself would rebuild dist/ under the other tests.
  const copy = join(scratch, "copy");
  cpSync(".", copy, {
    recursive: true,
    filter: (path) => !/^(node_modules|\.git|build|hosts)$/.test(path),
  });
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));

  const project = join(scratch, "project");
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  const { stdout } = await npm(["pack", "--silent", copy], project);
  const tarballs = stdout.trim().split(/\s+/);
  await npm(["install", "--offline", "--no-audit", "--no-fund", ...tarballs], project);
  return project;
}
