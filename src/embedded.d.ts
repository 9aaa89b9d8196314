// Modules that the build makes up: see scripts/kernels.js.

declare module "kernel:*" {
  const binary: import("./wasm.js").Binary;
  export default binary;
}
