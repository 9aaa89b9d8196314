// Every function that makes a distribution.

export * from "./colors.js";
export * from "./continuous.js";
export * from "./discrete.js";
export * from "./instances.js";
export * from "./mesh.js";
export * from "./multivariate.js";
export * from "./record.js";
export * from "./round.js";
export * from "./straight.js";
export * from "./weighted.js";
