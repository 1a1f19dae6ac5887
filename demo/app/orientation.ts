import { CCDirector, type CCNode, type CCSize } from 'cocopix';

/** Turns the design size with the screen, so that buttons stay large on an upright phone. */
export function followOrientation(): void {
  const portrait = matchMedia('(orientation: portrait)');
  const fit = () => {
    const [width, height] = portrait.matches ? [320, 480] : [480, 320];
    CCDirector.get().setDesignResolutionSize(width, height);
  };
  portrait.addEventListener('change', fit);
  fit();
}

export function isPortrait(): boolean {
  const { width, height } = CCDirector.get().getWinSize();
  return height > width;
}

/** Calls `fit` now and after each resize, for as long as `owner` lives. */
export function fitToWindow(owner: CCNode, fit: (size: CCSize) => void): void {
  const director = CCDirector.get();
  owner.listen(director.resized, fit);
  fit(director.getWinSize());
}
