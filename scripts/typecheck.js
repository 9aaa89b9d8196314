import { compileKernel, KERNELS } from "./kernels.js";
import { tsc } from "./tsc.js";

await tsc("--noEmit", "--emitDeclarationOnly", "false");
for (const name of KERNELS) await compileKernel(name, "--noEmit");
