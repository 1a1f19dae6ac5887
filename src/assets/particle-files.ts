import { installedAssets, type LoadedParticles } from './asset.js';
import { AssetError } from './errors.js';
import { nearName } from './near-name.js';

const KINDS = { image: 'an image', sheet: 'a sprite sheet', font: 'a font' };

function explainMiss(name: string): string {
  const known: string[] = [];
  for (const { asset, names } of installedAssets()) {
    if (asset.kind === 'particles') known.push(...names);
    else if (names.has(name)) {
      return `It is ${KINDS[asset.kind]}.${asset.kind === 'image' ? ` Pass it as { picture: "${name}" }.` : ''}`;
    }
  }
  const near = nearName(name, known);
  return near === undefined ? 'Load it with loadAssets() and wait for that to finish.' : `Did you mean "${near}"?`;
}

/** A loaded particle file. They have no registry, so that a game without particles has no code for one. Throws on a miss. */
export function requireParticles(name: string): LoadedParticles {
  let found: LoadedParticles | undefined;
  let best = -1;
  for (const { asset, names, rank } of installedAssets()) {
    if (asset.particles && rank > best && names.has(name)) [found, best] = [asset.particles, rank];
  }
  if (found) return found;
  throw new AssetError('not-loaded', `No particle file named "${name}" is loaded. ${explainMiss(name)}`, { url: name });
}
