import { CCDirector, CCScene, ccc3 } from 'cocopix';
import { loadDefaultSkin } from 'cocopix/skin';

/** Draws one picture of the manual, at 1.5 pixels a point. `build` fills the scene; a second then passes. */
export async function picture(width: number, height: number, build: (scene: CCScene) => unknown): Promise<void> {
  const parent = document.body.appendChild(document.createElement('div'));
  Object.assign(parent.style, { width: `${width * 1.5}px`, height: `${height * 1.5}px` });
  const backgroundColor = ccc3(36, 92, 200);
  const director = await CCDirector.create({
    parent,
    designSize: { width, height },
    backgroundColor,
    autoStart: false,
  });
  await loadDefaultSkin();
  const scene = CCScene.create();
  director.runWithScene(scene);
  director.step(0);
  await build(scene);
  for (let i = 0; i < 10; i++) director.step(0.1);
}
