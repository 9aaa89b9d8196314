// The sampler of several distributions that are drawn one after another for each value.

import type { Kind } from "../base/arrays.js";
import { planeLength, type Run, type Sampler, sampler } from "../uniform/sampler.js";
import type { Drawable } from "./distribution.js";

/** Each field reads its share of a value's words, and writes its planes after the last field's. */
export function recordSampler({ fields }: Drawable, kind: Kind): Sampler {
  const samplers = fields!.map(([, field]) => field.samplerFor(kind));
  const { output } = samplers[0];
  const run: Run = (src, pitch, dst, count) => {
    const planeBytes = planeLength(count) * output.bytes;
    for (let i = 0; i < samplers.length; i++) {
      const field = samplers[i];
      field.run(src, pitch, dst, count);
      src += (4 * field.words) | 0;
      dst += planeBytes * field.dimensions;
    }
  };
  let [words, dimensions, widest] = [0, 0, 0];
  for (const field of samplers) {
    words += field.words;
    // A field works in the room after the planes of those before it.
    widest = Math.max(widest, dimensions * output.bytes + field.bytes);
    dimensions += field.dimensions;
  }
  return sampler(words, output, run, dimensions, widest);
}
