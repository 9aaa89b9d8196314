// A worker's side of a pool.

import { type FloatArray, kindNamed } from "../base/arrays.js";
import { restoreDistribution } from "../distributions/restore.js";
import { derive } from "../noise/fast-curl.js";
import { restoreNoise } from "../noise/restore.js";
import type { ScalarField } from "../noise/scalar-field.js";
import {
  type Answer,
  claimParts,
  type Posted,
  type SharedOrder,
  type TransferOrder,
} from "./messages.js";
import { runPart, type Source, type Work } from "./work.js";

/** A source as it came, and as it is once an order has needed it. */
interface Kept {
  readonly data: unknown;
  opened?: Source;
}

function open(kept: Kept, work: Work): Source {
  if (work.kind === "fill") return (kept.opened ??= restoreDistribution(kept.data) as Source);
  const field = (kept.opened ??= restoreNoise(kept.data)) as ScalarField;
  return work.derivative ? derive(field, work.derivative) : field;
}

function workInPlace(order: SharedOrder, source: Source): Answer {
  const { work, arrays, views, edges, claims, claimant } = order;
  claimParts(claims, claimant, (part) => {
    const [first, count] = [edges[part], edges[part + 1] - edges[part]];
    const stretches = arrays.map(({ keys, type, stride }, i) => {
      const { Type, bytes } = kindNamed("type", type);
      const { buffer, byteOffset } = views[i];
      return { keys, array: new Type(buffer, byteOffset + first * stride * bytes, count * stride) };
    });
    runPart(work, source, first, stretches);
  });
  return [];
}

function workForTransfer(order: TransferOrder, source: Source): Answer {
  const { work, arrays, first, count, buffers, pointType } = order;
  const points = pointType ? new (kindNamed("type", pointType).Type)(buffers.pop()!) : undefined;
  const stretches = arrays.map(({ keys, type, stride }, i) => {
    const { Type, bytes } = kindNamed("type", type);
    const length = count * stride;
    const fits = buffers[i]?.byteLength >= length * bytes;
    return { keys, array: fits ? new Type(buffers[i], 0, length) : new Type(length) };
  });
  runPart(work, source, first, stretches, points as FloatArray);
  return stretches.map(({ array }) => array.buffer as ArrayBuffer);
}

/** Returns what answers one worker's messages. An order that fails does not stop the next. */
export function createWorker(): (message: Posted[]) => Answer[] {
  const sources: Kept[] = [];
  return (message) =>
    message.map(({ order, slot, source: data }) => {
      if (data !== undefined) sources[slot!] = { data };
      try {
        const source = slot === undefined ? undefined : open(sources[slot], order.work);
        return "claims" in order ? workInPlace(order, source) : workForTransfer(order, source);
      } catch (error) {
        return { error };
      }
    });
}
