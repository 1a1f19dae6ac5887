const REMEMBERED = 500;
const shown = new Set<string>();

/** Prints a warning once, so that a mistake made every frame does not flood the console. */
export function warn(code: string, message: string): void {
  const text = `[cocopix] ${message} (${code})`;
  if (shown.has(text)) return;
  if (shown.size >= REMEMBERED) shown.clear();
  shown.add(text);
  console.warn(text);
}

/** Lets every warning show again. */
export function forgetWarnings(): void {
  shown.clear();
}
