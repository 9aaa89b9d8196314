// Redraws the README's picture: npm run screenshot -- [PATH [EMITTER]]

import { openDemo } from "./demo.js";

const [path = "docs/images/demo.jpg", emitter = "Fountain"] = process.argv.slice(2);
const demo = await openDemo({ width: 1200, height: 540 });
await demo.page.select("[name=emitter]", emitter);
// By the second round the flow is steady.
await demo.figures();
console.log(await demo.figures());
await demo.page.screenshot({ path: path as `${string}.jpeg`, quality: 72 });
await demo.close();
