/**
 * Imports a module that makes an `AudioContext` as it loads, and gives it one that exists already.
 *
 * Safari lets a context start only during a gesture, which may be over by the time that a module has been fetched.
 * So the context is made in the gesture. @pixi/sound has no option for one, and calls the global constructor. Until
 * that call, or the end of the import, the global is therefore a proxy whose first plain `new` returns `context`.
 * If the app has imported the module before, nobody takes the context, and it is closed.
 */
export async function importWithContext<T>(context: AudioContext, load: () => Promise<T>): Promise<T> {
  const original = AudioContext;
  let isOffered = true;
  const withdraw = (): void => {
    isOffered = false;
    if (AudioContext === proxy) Reflect.set(globalThis, 'AudioContext', original);
  };
  const proxy: typeof AudioContext = new Proxy(original, {
    construct(target, args, newTarget) {
      if (!isOffered || args.length > 0 || newTarget !== proxy) return Reflect.construct(target, args, newTarget);
      withdraw();
      return context;
    },
  });
  Reflect.set(globalThis, 'AudioContext', proxy);
  try {
    const loaded = await load();
    if (isOffered) context.close().catch(() => {});
    return loaded;
  } finally {
    withdraw();
  }
}
