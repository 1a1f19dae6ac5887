import { installedAssets } from '../assets/asset.js';
import { frames, textures } from '../assets/store.js';
import type { CCTexture2D } from '../assets/texture.js';
import type { Engine } from '../director/engine.js';
import { CCNode } from '../scene/node.js';
import { TaskScheduler } from '../tasks/scheduler.js';
import { explainTouch, nameOf } from '../widgets/explain-touch.js';
import { count, element, setText } from './dom.js';
import { type Entry, Listing } from './listing.js';
import { drawnAt, textOf, titleOf } from './nodes.js';
import type { Selection } from './selection.js';
import type { View } from './tabs.js';

function entryOf(target: object, detail = ''): Entry {
  if (!(target instanceof CCNode)) return { name: nameOf(target), detail };
  const text = textOf(target)?.slice(0, 30);
  return { name: titleOf(target) + (text ? ` "${text}"` : ''), detail, node: target };
}

/** Who would get a touch at the picked point, who would not, and what is drawn there. */
export function touchView(engine: Engine, selection: Selection): View {
  const note = element('p', { class: 'note' });
  const listing = (): Listing => new Listing((node) => selection.select(node));
  const [getting, missing, drawn] = [listing(), listing(), listing()];
  const results = element('div', {}, getting.element, missing.element, drawn.element);
  return {
    element: element('div', {}, note, results),
    refresh() {
      const { point } = selection;
      results.hidden = !point;
      if (!point) return setText(note, 'Pick a point on the canvas to see where a touch would go.');
      setText(note, `A touch at (${point.x.toFixed(1)}, ${point.y.toFixed(1)})`);
      const { receiver, asked, listeners, missed } = explainTouch(point);
      const unless = asked.length > 0 ? ', unless one of the above does' : '';
      const heard = [
        ...asked.map((target) => ({ target, reason: 'is asked, and its own ccTouchBegan decides' })),
        ...listeners.map((target) => ({ target, reason: 'hears it without swallowing it' })),
        ...(receiver ? [{ target: receiver, reason: `takes and swallows it${unless}` }] : []),
      ];
      getting.show('Goes to', heard, ({ target, reason }) => entryOf(target, reason), 'No handler gets it.');
      missing.show('Misses', missed, ({ target, reason }) => entryOf(target, reason));
      drawn.show('Drawn here, front first', drawnAt(engine, point), (node) => entryOf(node), 'Nothing.');
    },
  };
}

/** The pending tasks, oldest first. */
export function taskView(): View {
  const listing = new Listing();
  return {
    element: listing.element,
    refresh() {
      const tasks = TaskScheduler.get().getPendingTasks();
      const describe = ({ name, age, owners, parents }: (typeof tasks)[number]): Entry => ({
        name,
        figure: `${age.toFixed(1)} s`,
        detail:
          (owners.length > 0 ? `Owned by ${firstOf(owners)}` : 'No owner') +
          (parents.length > 0 ? ` · waits for ${firstOf(parents.map((parent) => parent.name))}` : ''),
      });
      listing.show(
        count(tasks.length, 'pending task'),
        tasks,
        describe,
        'Loads and coroutines show here while they run.',
      );
    },
  };
}

function firstOf(names: readonly string[]): string {
  return names.slice(0, 3).join(', ') + (names.length > 3 ? ` and ${names.length - 3} more` : '');
}

function bytesOf(texture: CCTexture2D): number {
  const mipmaps = texture.pixiTexture.source.autoGenerateMipmaps ? 4 / 3 : 1;
  return texture.getPixelsWide() * texture.getPixelsHigh() * 4 * mipmaps;
}

function memory(bytes: number): string {
  return bytes < 2 ** 20 ? `${Math.ceil(bytes / 2 ** 10)} KiB` : `${(bytes / 2 ** 20).toFixed(1)} MiB`;
}

/** The loaded textures, largest first. */
export function textureView(): View {
  const listing = new Listing();
  return {
    element: listing.element,
    refresh() {
      // Sheets and fonts keep their textures when the texture cache lets go of them.
      const loaded = new Set(Array.from(textures.entries(), ({ value }) => value));
      for (const { value } of frames.entries()) loaded.add(value.getTexture());
      for (const { asset } of installedAssets()) for (const { texture } of asset.images) loaded.add(texture);
      const all = [...loaded].sort((a, b) => bytesOf(b) - bytesOf(a));
      const total = all.reduce((sum, texture) => sum + bytesOf(texture), 0);
      const describe = (texture: CCTexture2D): Entry => ({
        name: texture.name.replace(/^(data:[^;,]*).*/s, '$1') || 'unnamed',
        figure: memory(bytesOf(texture)),
        detail:
          `${texture.getPixelsWide()} × ${texture.getPixelsHigh()} pixels, ${texture.getContentScaleFactor()} a point` +
          (texture.pixiTexture.source.autoGenerateMipmaps ? ', with mipmaps' : ''),
      });
      listing.show(`${count(all.length, 'texture')}, ${memory(total)}`, all, describe, 'None is loaded.');
    },
  };
}
