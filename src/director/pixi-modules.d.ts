// PixiJS ships no types for this entry point, which is imported only for its effect.
declare module 'pixi.js/unsafe-eval';
