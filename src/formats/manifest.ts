import { asDictionary, asList, asText, type Dictionary, type Value } from './syntax/value.js';
import type { Meter, Steps } from './types.js';

/** One asset of a manifest: its names, and the files that each hold it in some format and resolution. */
export interface ManifestEntry {
  readonly aliases: string[];
  readonly files: string[];
}

const MOST_ENTRIES = 100_000;
const MOST_FILES = 256;
const LONGEST_PATH = 2048;

const listOf = (value: Value | undefined): Value[] => (Array.isArray(value) ? value : [value ?? null]);

/** PixiJS reads "a@{1,2}x.{webp,png}" as four files. */
function expand(meter: Meter, path: string): string[] {
  meter.limit(path.length, LONGEST_PATH, 'characters in a path');
  let files = [''];
  path.split(/\{([^{}]*)\}/).forEach((part, index) => {
    const choices = index % 2 === 0 ? [part] : part.split(',');
    meter.limit(files.length * choices.length, MOST_FILES, 'files for one asset');
    files = files.flatMap((start) => choices.map((choice) => start + choice));
  });
  return files;
}

function readEntry(meter: Meter, bundle: string, key: string | number, value: Value): ManifestEntry {
  const record = asDictionary(value);
  // Early versions of AssetPack wrote "name" and "srcs".
  const written = listOf(record ? (record.get('src') ?? record.get('srcs')) : value);
  meter.limit(written.length, MOST_FILES, 'files for one asset');
  const files = written.flatMap((each) => {
    const path = asText(asDictionary(each)?.get('src') ?? each);
    const place = typeof key === 'string' ? `"${key}"` : key + 1;
    return expand(meter, path ?? meter.fail('malformed', `asset ${place} of the bundle "${bundle}" has no "src".`));
  });
  const aliases = [key, ...listOf(record?.get('alias') ?? record?.get('name'))].flatMap((each) => asText(each) ?? []);
  return { aliases, files };
}

/** Reads the bundles of a manifest of AssetPack or PixiJS, by name. */
export function* readManifest(meter: Meter, root: Dictionary): Steps<Map<string, ManifestEntry[]>> {
  const bundles = new Map<string, ManifestEntry[]>();
  let count = 0;
  for (const [index, value] of asList(root.get('bundles')).entries()) {
    if (meter.spend()) yield;
    const name = asText(asDictionary(value)?.get('name'));
    const assets = asDictionary(value)?.get('assets');
    if (name === undefined || !(assets instanceof Map || Array.isArray(assets))) {
      meter.fail('malformed', `bundle ${index + 1} must have a "name" and "assets".`);
    }
    const entries = bundles.get(name) ?? [];
    bundles.set(name, entries);
    for (const [key, asset] of assets.entries()) {
      meter.limit(++count, MOST_ENTRIES, 'assets');
      const entry = readEntry(meter, name, key, asset);
      entries.push(entry);
      if (meter.spend(4 + entry.files.length)) yield;
    }
  }
  return bundles;
}
