// Runs one case in a process of its own, so that no other case has shaped the compiled code.

import { measure } from "./measure.js";

const [file, group, work] = process.argv.slice(2);
console.log(JSON.stringify(await measure(work, (await import(file))[group][work])));
