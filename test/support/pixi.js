// PixiJS looks at the browser as it loads, and Node 20 has no navigator.

globalThis.navigator ??= { userAgent: "" };

export const { Color, Container, Matrix } = await import("pixi.js");
