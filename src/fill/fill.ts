// A fill, in one direction: parse the arguments, find a plan, check the target, pour the words.

import { kindOf } from "../base/arrays.js";
import { mismatch } from "../base/check.js";
import { setLayout } from "../base/copy.js";
import type { WordSource } from "../stream/stream.js";
import { Motion } from "./matrix.js";
import type { DrawOptions, Request } from "./options.js";
import { Plan } from "./plan.js";
import { countSlots } from "./targets.js";

/** How many plans each distribution remembers, and all ranges together. */
const MAX_PLANS = 12;

const rangePlans: Plan[] = [];

/** Returns a recent plan that fits, or a new one. It holds the target's arrays until its `release`. */
export function planFor(request: Request, target: unknown): Plan {
  const { distribution, first, second } = request;
  const plans = distribution ? (distribution.cache as Plan[]) : rangePlans;
  for (let i = plans.length - 1; i >= 0; i--) {
    const plan = plans[i];
    if (plan.isBusy || plan.request.first !== first || plan.request.second !== second) continue;
    let fits = false;
    try {
      fits = plan.bind(target);
    } finally {
      if (!fits) plan.release();
    }
    if (fits) return plan;
  }
  const plan = new Plan({ distribution, first, second } as Request, target, kindOf);
  if (plans.push(plan) > MAX_PLANS) plans.shift();
  return plan;
}

/** Checks the options, and the lengths of the arrays that the plan holds. Nothing is written. */
export function prepare(plan: Plan, options: DrawOptions | undefined): Plan {
  const { columns } = plan;
  if (columns[0].keys.length === 0) setLayout(columns[0], options);
  else if ((options?.stride ?? options?.offset) !== undefined) {
    throw mismatch("stride and offset", "left out for several arrays", options);
  }
  plan.slots.choose(countSlots(columns), options);
  plan.hasMatrix = (options?.matrix ?? options?.points ?? options?.directions) !== undefined;
  if (plan.hasMatrix) (plan.motion ??= new Motion(plan.movables)).read(options!);
  return plan;
}

export function runFill(source: WordSource, request: Request, target: unknown): void {
  const plan = planFor(request, target);
  try {
    source.pour(prepare(plan, request.options).slots.count, plan.words, plan.room, plan);
  } finally {
    plan.release();
  }
}
