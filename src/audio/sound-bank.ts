import { AssetError } from '../assets/errors.js';
import { loadAssets } from '../assets/load-assets.js';
import { type FileLoader, SOUND_EXTENSIONS } from '../assets/loaders.js';
import { shown } from '../assets/loading/files.js';
import { extensionOf, pathOf } from '../assets/names.js';
import { nearName } from '../assets/near-name.js';
import { Registry } from '../assets/registry.js';
import { nextRank } from '../assets/store.js';
import { warn } from '../diagnostics/warn.js';

/** A loaded sound. It has no samples where there is no Web Audio, as in Node. */
export interface Clip {
  readonly names: readonly string[];
  readonly buffer: AudioBuffer | undefined;
}

/** What a bank tells its owner. */
interface BankListener {
  /** A load has begun. */
  onExpected(): void;
  onAdded(): void;
}

/** The rate of nearly every sound card, so that most sounds are resampled only once. */
const SAMPLE_RATE = 48_000;

/** The loaded sounds by name. */
export class SoundBank implements FileLoader {
  readonly extensions = SOUND_EXTENSIONS;
  readonly #clips = new Registry<Clip>();
  /** Names that were played before they were loaded. */
  readonly #requests = new Map<string, 'loading' | 'failed'>();
  /** The loads that are under way, each with its names. One without names may bring any bare name. */
  readonly #coming = new Set<{ names: readonly string[] | undefined }>();
  /** Names that were played while such a load was under way. */
  readonly #waiting = new Set<string>();
  readonly #listener: BankListener;
  /** Unlike a real context, an offline one needs no gesture. */
  #decoder: OfflineAudioContext | undefined;

  constructor(listener: BankListener) {
    this.#listener = listener;
  }

  find(name: string): Clip | undefined {
    return this.#clips.get(name)?.value;
  }

  hasFailed(name: string): boolean {
    return this.#requests.get(name) === 'failed';
  }

  async load(bytes: Uint8Array<ArrayBuffer>, names: readonly string[], signal: AbortSignal, rank = nextRank()) {
    const clip = { names, buffer: await this.#decode(bytes, names[0]!) };
    signal.throwIfAborted();
    this.#clips.remove((entry) => entry.rank < rank && entry.value.names[0] === names[0]);
    for (const name of names) {
      this.#clips.add(name, clip, rank, clip);
      this.#requests.delete(name);
    }
    this.#listener.onAdded();
  }

  expect(names?: readonly string[]): () => void {
    const load = { names };
    this.#coming.add(load);
    this.#listener.onExpected();
    return () => {
      this.#coming.delete(load);
      const waiting = [...this.#waiting];
      this.#waiting.clear();
      for (const name of waiting) this.request(name);
    };
  }

  unload(name: string): boolean {
    return this.#clips.remove(({ value }) => value.names.includes(name)).length > 0;
  }

  hasDefault(name: string): boolean {
    return this.#clips.inSkin(name);
  }

  /** Loads a sound that was played without being loaded. A failure is a warning. */
  request(name: string): void {
    if (this.find(name) || this.#requests.get(name) === 'loading') return;
    if ([...this.#coming].some(({ names }) => names?.includes(name) ?? !name.includes('/'))) {
      this.#waiting.add(name);
      return;
    }
    const fail = (reason: string): void => {
      if (this.find(name)) return;
      this.#requests.set(name, 'failed');
      const near = nearName(name, this.#clips.names());
      const hint = near === undefined ? '' : ` Did you mean "${near}"?`;
      warn('sound-not-loaded', `The sound "${shown(name)}" cannot be played. ${reason}${hint}`);
    };
    if (!SOUND_EXTENSIONS.includes(extensionOf(pathOf(name)))) {
      fail('Nothing of that name is loaded, and it does not end as a sound file does.');
      return;
    }
    this.#requests.set(name, 'loading');
    const load = loadAssets(name);
    load.listen({ onFailed: (error) => this.#requests.has(name) && fail(error.message) });
  }

  clear(): void {
    this.#clips.clear();
    this.#requests.clear();
    this.#waiting.clear();
    this.#decoder = undefined;
  }

  async #decode(bytes: Uint8Array<ArrayBuffer>, url: string): Promise<AudioBuffer | undefined> {
    if (typeof OfflineAudioContext === 'undefined') return undefined;
    try {
      return await (this.#decoder ??= new OfflineAudioContext(1, 1, SAMPLE_RATE)).decodeAudioData(bytes.buffer);
    } catch (cause) {
      const message = `"${shown(url)}" is damaged, or in a format that this browser cannot play. MP3 and WAV play in all.`;
      throw new AssetError('malformed', message, { url, cause });
    }
  }
}
