const SUFFIX = /(-uhd|-hd|@(\d+(?:\.\d+)?)x)((?:\.pvr)?\.[a-z][a-z\d]*)?$/i;

/** A URL or path without its query and fragment. */
export function pathOf(url: string): string {
  return url.replace(/[?#].*$/s, '');
}

/** The last part of a path, with either kind of slash. */
export function fileNameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** The extension in lower case, without its dot, or ''. */
export function extensionOf(path: string): string {
  return /\.([a-z][a-z\d]*)$/i.exec(path)?.[1]?.toLowerCase() ?? '';
}

/** A path without its extension. */
export function stemOf(path: string): string {
  return path.replace(/(\.pvr)?\.[a-z][a-z\d]*$/i, '');
}

/** The quality suffix that a path names, and its pixels a point. */
export function suffixOf(path: string): { suffix: string; scale: number } | undefined {
  const [, suffix, factor] = SUFFIX.exec(path) ?? [];
  if (suffix === undefined) return undefined;
  const scale = factor === undefined ? (suffix.length === 4 ? 4 : 2) : Number(factor);
  return scale > 0 ? { suffix, scale } : undefined;
}

export function withoutSuffix(path: string): string {
  return path.replace(SUFFIX, '$3');
}

export function withSuffix(path: string, suffix: string): string {
  const stem = stemOf(path);
  return stem + suffix + path.slice(stem.length);
}

/** A nine-patch's path without its ".9", which may hide a quality suffix. */
export function withoutNine(path: string): string {
  return path.replace(/\.9(?=\.png$)/i, '');
}

/** Undoes percent escapes, where they are well formed. */
export function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The names that a file loaded from `url` is found by: the URL as given first, the bare file name last. */
export function namesOf(url: string): string[] {
  if (/^(data|blob):/i.test(url)) return [url];
  const path = pathOf(url);
  const file = unescaped(fileNameOf(path));
  const bare = withoutSuffix(file).replace(/(?:-u?hd|@[\d.]+x)(?=\.9\.png$)/i, '');
  return [...new Set([url, path, withoutSuffix(path), file, bare])].filter(Boolean);
}

/** Whether a path is named as AssetPack names its manifest. Such a file comes in one quality only. */
export function isManifestName(path: string): boolean {
  return /manifest\.json$/i.test(path);
}
