import { loadTexture } from '../../assets/load-texture.js';
import { isBlob } from '../../assets/loading/files.js';
import type { LoadOptions } from '../../assets/loading/options.js';
import type { CCTexture2D } from '../../assets/texture.js';
import { catchRejection } from '../../diagnostics/report.js';
import { warn } from '../../diagnostics/warn.js';
import type { CCSize } from '../../geometry/rect.js';
import { CCSprite } from '../../nodes/sprite.js';
import { badArgument, checkCallback, checkNotNegative } from '../../scene/checks.js';
import { presize, resize } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import { Err, Ok, type Result } from '../../tasks/result.js';
import { centre, limitNodeSize } from '../parts.js';
import { LoadingSpinner } from './loading-spinner.js';

/** Options of a `LazySprite`. */
export interface LazySpriteOptions {
  /** An image to start loading at once. */
  url?: string | URL;
  /** With true it keeps its size, and the image is scaled to fit. By default it takes the image's size. */
  autoResize?: boolean;
  /** False for no spinner, or the name of its picture. */
  spinner?: boolean | string;
  /** The name of a loaded picture to show when a load fails. */
  fallback?: string;
  /** Called when a load has ended. Without it, a failure is a warning in the console. */
  onLoad?: (result: Result<void>) => unknown;
}

type Source = string | URL | Blob;

/** Shows a spinner, and then an image from a URL. It stops loading when it is removed. Anchored at its centre. */
export class LazySprite extends CCNode {
  /** The image. It is empty until a load has ended. */
  readonly sprite = new CCSprite();
  readonly #spinner: LoadingSpinner | undefined;
  readonly #fallback: CCSprite | undefined;
  /** The size that it was given, which it has while there is no image. */
  #box: CCSize;
  #fitsImage: boolean;
  #onLoad: LazySpriteOptions['onLoad'];
  #stopLoading: (() => void) | undefined;
  #shown: Source | undefined;

  /** `size` may be the side of a square. After it come the options, or just whether there is a spinner. */
  constructor(size: CCSize | number, options: LazySpriteOptions | boolean = {}) {
    super();
    const {
      url,
      autoResize = false,
      spinner = true,
      fallback,
      onLoad,
    } = typeof options === 'boolean' ? { spinner: options } : options;
    this.#box = {
      width: checkNotNegative(this, 'the width', typeof size === 'object' ? size?.width : size),
      height: checkNotNegative(this, 'the height', typeof size === 'object' ? size.height : size),
    };
    this.#fitsImage = autoResize;
    this.#onLoad = onLoad === undefined ? undefined : checkCallback(this, 'onLoad', onLoad);
    if (spinner !== false) this.#spinner = new LoadingSpinner(0, { picture: spinner === true ? undefined : spinner });
    if (fallback !== undefined) this.#fallback = new CCSprite(fallback);
    this.#fallback?.setVisible(false);
    super.addChild(this.sprite);
    if (this.#fallback) super.addChild(this.#fallback);
    presize(this, this.#box, 0.5);
    this.#arrange();
    if (url !== undefined) this.#load(url);
  }

  /** Loads an image in place of any that it shows or is loading. The URL that it already shows changes nothing. */
  loadFromUrl(url: string | URL, options?: LoadOptions): void {
    if (typeof url !== 'string' && !(url instanceof URL)) throw badArgument(this, 'the URL', 'a string or a URL', url);
    this.#load(url, options);
  }

  /** The same for an image file's content, such as a `File` that the player picked. */
  loadFromData(data: Blob | BufferSource, options?: LoadOptions): void {
    if (!(isBlob(data) || data instanceof ArrayBuffer || ArrayBuffer.isView(data))) {
      throw badArgument(this, 'the data', 'a Blob or bytes', data);
    }
    this.#load(isBlob(data) ? data : new Blob([data]), options);
  }

  /** Stops a load that has not ended. The callback is not called. */
  cancelLoad(): void {
    this.#stopLoading?.();
    this.#stopLoading = undefined;
    this.#spinner?.removeFromParent();
  }

  /** Stops any load and shows nothing. */
  clear(): void {
    this.cancelLoad();
    this.#show(undefined, null);
  }

  /** Whether it shows an image. */
  isLoaded(): boolean {
    return this.#shown !== undefined;
  }

  /** Whether a load has started and not ended. */
  isLoading(): boolean {
    return this.#stopLoading !== undefined;
  }

  /** Sets what is called when a load has ended, with `Ok()` or with `Err` of an `AssetError`. */
  setLoadCallback(callback: ((result: Result<void>) => unknown) | null): void {
    this.#onLoad = callback === null ? undefined : checkCallback(this, 'the callback', callback);
  }

  /** With true it keeps its size, and the image is scaled to fit. With false it takes the image's size. */
  setAutoResize(enabled: boolean): void {
    this.#fitsImage = enabled;
    this.#fit();
  }

  override setContentSize(size: CCSize): void;
  override setContentSize(width: number, height: number): void;
  override setContentSize(first: CCSize | number, second?: number): void {
    super.setContentSize(first as number, second!);
    this.#box = this.getContentSize();
  }

  /** @internal */
  protected override stopOwnWork(): void {
    this.cancelLoad();
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    this.#arrange();
  }

  #load(given: Source, options?: LoadOptions): void {
    const source = given instanceof URL ? given.href : given;
    if (source === this.#shown) return;
    // Started before the old one ends, so that a request for the same URL goes on.
    const task = loadTexture(source, options);
    this.#stopLoading?.();
    const stop = super.listen(task, {
      onResult: (texture) => {
        this.cancelLoad();
        this.#show(source, texture);
        catchRejection(this.#onLoad?.(Ok()));
      },
      onFailed: (error) => {
        this.cancelLoad();
        this.#fallback?.setVisible(true);
        if (this.#onLoad) catchRejection(this.#onLoad(Err(error)));
        else warn('image-not-loaded', `${this.toString()} has no image. ${error.message}`);
      },
      onCancelled: () => this.cancelLoad(),
    });
    this.#stopLoading = () => {
      stop();
      task.cancel();
    };
    this.#show(undefined, null);
    if (this.#spinner && !this.#spinner.getParent()) super.addChild(this.#spinner);
  }

  #show(source: Source | undefined, texture: CCTexture2D | null): void {
    this.#shown = source;
    this.sprite.setTexture(texture);
    this.#fallback?.setVisible(false);
    this.#fit();
  }

  #fit(): void {
    const { width, height } = this.#shown === undefined || this.#fitsImage ? this.#box : this.sprite.getContentSize();
    resize(this, width, height);
    this.#arrange();
  }

  #arrange(): void {
    const size = this.getContentSize();
    this.#spinner?.setContentSize(size);
    limitNodeSize(this.sprite, size, Infinity);
    if (this.#fallback) limitNodeSize(this.#fallback, size, Infinity);
    for (const part of [this.sprite, this.#spinner, this.#fallback]) if (part) centre(part, this);
  }
}
