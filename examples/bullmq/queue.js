export const QUEUE = "option";

/** Redis on this machine, at REDIS_PORT or the usual port. */
export const connection = { host: "127.0.0.1", port: Number(process.env.REDIS_PORT ?? 6379) };
