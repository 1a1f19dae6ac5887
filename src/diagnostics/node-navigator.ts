// PixiJS reads `navigator` as it loads, and Node 20 has none. This gives it the one that later versions of Node have.
// Entry points import it first. Bundlers drop it, as browsers do not need it.
globalThis.navigator ??= { userAgent: 'Node.js' } as Navigator;
