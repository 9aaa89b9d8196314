// A lint rule that refuses a circle of imports. The usual ones pass over imports of types, which
// tie files together for a reader all the same.

import type { Rule } from "eslint";
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import ts from "typescript";

const imports = new Map<string, string[]>();

/** The TypeScript files that a file imports by relative paths. */
function importsOf(file: string): string[] {
  if (!imports.has(file)) {
    const paths = ts
      .preProcessFile(readFileSync(file, "utf8"))
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => resolve(dirname(file), fileName.replace(/(\.js)?$/, ".ts")));
    imports.set(file, paths.filter(existsSync));
  }
  return imports.get(file)!;
}

/** The files on a way from `from` to `goal`, both included, if there is one. */
function wayTo(goal: string, from: string, seen = new Set<string>()): string[] | undefined {
  for (const next of importsOf(from)) {
    if (next === goal) return [from, goal];
    if (seen.has(next)) continue;
    const rest = wayTo(goal, next, seen.add(next));
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export const noCircles: Rule.RuleModule = {
  create: ({ physicalFilename: file, report }) => ({
    Program(node) {
      const circle = wayTo(file, file)?.map((each) => basename(each));
      if (circle) report({ node, message: `These files form a circle: ${circle.join(" > ")}.` });
    },
  }),
};
