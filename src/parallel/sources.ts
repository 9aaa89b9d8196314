// How a job's field or distribution gets to a worker.

import type { Drawable } from "../sampling/distribution.js";
import type { SentSource } from "./crew.js";
import type { Job } from "./job.js";
import type { Source } from "./work.js";

export function tableLengthOf(source: Source): number {
  const { table, fields = [] }: Partial<Drawable> = (source as Drawable) ?? {};
  return fields.reduce((sum, [, field]) => sum + tableLengthOf(field), table?.length ?? 0);
}

/** A stored `weighted` keeps its table where it was, which may be in a proxy that cannot be sent. */
function canBeSent({ table, fields = [] }: Drawable): boolean {
  return !Array.isArray(table) && fields.every(([, field]) => canBeSent(field));
}

/** By a distribution, or by a field's options. Neither can change. */
const known = new WeakMap<object, SentSource>();
let ids = 0;

export function sourceToSend({ source, isStored }: Job): SentSource | undefined {
  if (!source) return undefined;
  const key = "options" in source ? source.options : source;
  const data = (): unknown => {
    if ("options" in source) return JSON.parse(JSON.stringify(key));
    return canBeSent(source) ? source : source.toJSON();
  };
  // The caller may rewrite stored data, so that is read now, and is new to every worker.
  if (isStored) {
    const now = data();
    return { id: ids++, data: () => now };
  }
  if (!known.has(key)) known.set(key, { id: ids++, data });
  return known.get(key);
}
