// A worker's side of a pool.

import { kindNamed } from "../base/arrays.js";
import { restoreDistribution } from "../distributions/restore.js";
import { restoreNoise } from "../noise/restore.js";
import {
  type Answer,
  Claim,
  type Order,
  type SharedOrder,
  type TransferOrder,
} from "./messages.js";
import { runPart, type Source } from "./work.js";

/** The source that came last. Only a job's first order to each worker brings it. */
let source: Source;

function open({ work, source: data }: Order): Source {
  if (work.kind === "fill") return data ? (restoreDistribution(data) as Source) : undefined;
  const field = restoreNoise(data);
  return work.derivative ? field[work.derivative] : field;
}

function workInPlace({ work, arrays, views, edges, claims, claimant }: SharedOrder): Answer {
  for (let part = 0; part < claims.length; part++) {
    const holder = Atomics.compareExchange(claims, part, Claim.Free, claimant);
    if (holder !== Claim.Free && holder !== claimant) continue;
    const [first, count] = [edges[part], edges[part + 1] - edges[part]];
    const stretches = arrays.map(({ keys, type, stride }, i) => {
      const { Type, bytes } = kindNamed("type", type);
      const { buffer, byteOffset } = views[i];
      return { keys, array: new Type(buffer, byteOffset + first * stride * bytes, count * stride) };
    });
    runPart(work, source, first, stretches);
    Atomics.store(claims, part, Claim.Done);
  }
  return [];
}

function workForTransfer({ work, arrays, first, count, spares }: TransferOrder): Answer {
  const stretches = arrays.map(({ keys, type, stride }, i) => {
    const { Type, bytes } = kindNamed("type", type);
    const length = count * stride;
    const fits = spares[i]?.byteLength >= length * bytes;
    return { keys, array: fits ? new Type(spares[i], 0, length) : new Type(length) };
  });
  runPart(work, source, first, stretches);
  return stretches.map(({ array }) => array.buffer as ArrayBuffer);
}

export function obey(order: Order): Answer {
  if ("source" in order) source = open(order);
  return "claims" in order ? workInPlace(order) : workForTransfer(order);
}
