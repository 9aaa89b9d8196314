// A Monte Carlo estimate of pi, shared by the coordinator and its workers.

export const QUEUE = "pi";

/** Redis on this machine, at REDIS_PORT or the usual port. */
export const connection = { host: "127.0.0.1", port: Number(process.env.REDIS_PORT ?? 6379) };

/** Counts add up exactly in any order, which sums of floats would not. */
export function countHits(points) {
  let hits = 0;
  for (let i = 0; i < points.length; i += 2) {
    if (points[i] * points[i] + points[i + 1] * points[i + 1] < 1) hits++;
  }
  return hits;
}
