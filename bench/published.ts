// Which rows the manual publishes.

export const MAIN_HOST = "Node 24";

/** The whole jobs, as "group: work". They are published for every host. */
const JOBS =
  /^(jobs|emitters):|^worlds: A world|^voxels: A voxel chunk$|^instances: 20,000|^gameplay: A rollback|^chunks: 200 chunks of (32³ on a pool|64², 15 octaves)$/;

/** These groups compare the package only with itself, to find what has become slow. */
const SELF_CHECKS = "distributions noises variants siblings pieces caller workers".split(" ");

export function isJob(group: string, work: string): boolean {
  return JOBS.test(`${group}: ${work}`);
}

export function isPublished(host: string, group: string, work: string): boolean {
  if (isJob(group, work) || group === "shaders") return true;
  return host === MAIN_HOST && !SELF_CHECKS.includes(group) && group !== "chunks";
}
