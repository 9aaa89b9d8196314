import { SLOT_BUFFER, SLOTS } from "../../assembly/abi.ts";
import { Draws } from "../../src/core/draws.ts";
import { kernel, load } from "../../src/core/kernel.ts";

/** The package's draws over words that the test chooses. The list repeats. */
export function scripted(...words) {
  load();
  const start = (SLOTS + SLOT_BUFFER) / 4;
  let next = 0;
  const source = {
    open: () => source,
    take(count) {
      for (let i = 0; i < count; i++) kernel.i32[start + i] = words[next++ % words.length];
      source.position = start + count;
      return start;
    },
    takeUpTo(count, size) {
      const taken = Math.min(count, 256);
      source.take(taken * size);
      return taken;
    },
  };
  return Object.assign(new Draws(), { source });
}

export const ONES = 0xffffffff;
