// Only a load of `File`s needs this file, so it is fetched on demand.
import { fileNameOf, suffixOf, withoutSuffix } from '../names.js';
import { FileSet } from './file-set.js';
import type { Settings } from './options.js';
import { byPreference, type Request } from './sources.js';

/** What Finder and Explorer leave in a folder. */
const CLUTTER = /^(?:\.|thumbs\.db$|desktop\.ini$)/i;

/** Makes one request of `File`s that differ only in quality, and leaves out a folder's clutter. */
function mergeQualities(requests: readonly Request[], settings: Settings): Request[] {
  const groups = new Map<unknown, Request[]>();
  for (const request of requests) {
    const { blob, url } = request.file;
    if (blob && requests.length > 1 && CLUTTER.test(fileNameOf(url))) continue;
    const key = blob && 'name' in blob && request.images.size === 0 ? withoutSuffix(url) : request;
    const group = groups.get(key) ?? [];
    // Two files of one name and quality are two files.
    if (group.some(({ file }) => file.url === url)) groups.set(request, [request]);
    else groups.set(key, [...group, request]);
  }
  const compare = byPreference(settings);
  const scaleOf = ({ file }: Request): number => suffixOf(file.url)?.scale ?? 1;
  return [...groups.values()].map((group) => {
    if (group.length === 1) return group[0]!;
    group.sort((a, b) => compare(scaleOf(a), scaleOf(b)));
    return { ...group[0]!, candidates: group.map(({ file }) => file) };
  });
}

/** What to load of some sources that include `File`s, and the set in which those find each other. */
export function gatherFiles(given: readonly Request[], settings: Settings): [Request[], FileSet] {
  return [mergeQualities(given, settings), new FileSet(given)];
}
