import { Button, loadAssets, setTheme, unloadAssets } from 'cocopix';
import { loadDefaultSounds, SimpleAudioEngine } from 'cocopix/audio';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { root, sourceAliases } from '../../scripts/entry-points.mjs';
import { useServer } from '../assets/server.js';
import { useStage } from '../support/stage.js';
import { tones } from './tones.js';

const stage = useStage({ skin: true });
const site = useServer();
const WAV = tones([440, 0.1]);

async function nextWarning() {
  const warnings: string[] = [];
  await expect.poll(() => (stage.step(), warnings.push(...stage.takeWarnings())), { timeout: 30_000 }).toBe(1);
  return warnings[0];
}

// First in the file, as the engine stays once it is made.
test('importing sets nothing up, and a load that comes too early says what to call', async () => {
  await expect(loadAssets('boom.wav')).rejects.toThrow('SimpleAudioEngine.get()');
});

test('in Node sounds load and unload by URL or bare name, and play silently', async () => {
  site.routes['sfx/boom.wav'] = WAV;
  const audio = SimpleAudioEngine.sharedEngine();
  expect(audio).toBe(SimpleAudioEngine.get());
  expect((await audio.preload('sfx/boom.wav')).sounds).toEqual(['boom.wav']);
  expect(audio.isEffectPlaying(audio.playEffect('boom.wav'))).toBe(false);
  audio.playBackgroundMusic('sfx/boom.wav', true);
  expect([audio.isLocked(), audio.isBackgroundMusicPlaying()]).toEqual([true, true]);
  audio.pauseBackgroundMusic();
  expect(audio.isBackgroundMusicPlaying()).toBe(false);
  expect([unloadAssets('boom.wav'), audio.isLoaded('sfx/boom.wav')]).toEqual([true, false]);
  expect(site.requests).toEqual(['sfx/boom.wav']);
});

test('a missing effect is asked for once, and its warning offers a near name', async () => {
  await loadDefaultSounds();
  const audio = SimpleAudioEngine.get();
  for (let i = 0; i < 5; i++) audio.playEffect('succes.wav');
  expect(await nextWarning()).toMatch(/"succes.wav" cannot be played.*Did you mean "success.wav"/);
  audio.playEffect('succes.wav');
  audio.playEffect('coin');
  expect(await nextWarning()).toContain('Did you mean "coin.wav"');
  expect(site.requests).toEqual(['succes.wav']);
});

test('a sound that is played while it is on its way is not asked for under its bare name', async () => {
  site.routes['sfx/boom.wav'] = WAV;
  const audio = SimpleAudioEngine.get();
  audio.end();
  const loads = [loadDefaultSounds(), audio.preload('sfx/boom.wav')];
  for (const name of ['coin.wav', 'boom.wav', 'absent.wav']) audio.playEffect(name);
  await Promise.all(loads);
  expect(await nextWarning()).toContain('"absent.wav"');
  expect(site.requests).toEqual(['sfx/boom.wav', 'absent.wav']);
});

test("a widget skips a default sound that is not loaded, but warns of a missing one of the user's", async () => {
  SimpleAudioEngine.get();
  let taps = 0;
  const button = new Button('OK', () => taps++);
  stage.scene.addChild(button);
  button.activate();
  setTheme({ buttonSound: 'mine.wav' });
  button.activate();
  expect(await nextWarning()).toContain('"mine.wav"');
  expect([taps, site.requests]).toEqual([2, ['mine.wav']]);
});

test("a user's sound covers a default one loaded later, and unloading uncovers it", async () => {
  site.routes['my/coin.wav'] = WAV;
  const audio = SimpleAudioEngine.get();
  await loadAssets('my/coin.wav');
  await loadDefaultSounds();
  expect(audio.$bank.find('coin.wav')?.names).toContain('my/coin.wav');
  expect([audio.unloadEffect('coin.wav'), audio.unloadEffect('coin.wav')]).toEqual([true, false]);
  expect(audio.$bank.find('coin.wav')?.names).toEqual(['coin.wav']);
});

test('volumes are clamped, and bad arguments throw and change nothing', () => {
  const audio = SimpleAudioEngine.get();
  audio.setEffectsVolume(7);
  audio.setBackgroundMusicVolume(-1);
  expect(() => audio.setEffectsVolume(NaN)).toThrow('a volume must be a finite number, not NaN');
  expect(() => audio.setEffectsMuted(undefined as never)).toThrow('muted must be true or false');
  expect(() => audio.playEffect(undefined as never)).toThrow("a sound must be a file's name");
  expect(() => audio.playEffect('a.wav', { pitch: 0 })).toThrow('pitch must be over 0');
  expect(() => audio.playBackgroundMusic('a.wav', { fadeIn: 1 } as never)).toThrow('no option "fadeIn"');
  expect(() => audio.stopBackgroundMusic({ fade: -1 })).toThrow('fade must be');
  expect([audio.getEffectsVolume(), audio.getBackgroundMusicVolume(), audio.isBackgroundMusicPlaying()]).toEqual([
    1,
    0,
    false,
  ]);
});

test('an app without cocopix/audio never leads its bundler to @pixi/sound', async () => {
  const imported: string[] = [];
  await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    resolve: { alias: sourceAliases },
    worker: { format: 'es' },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: [`${root}src/index.ts`, `${root}src/skin/index.ts`], external: ['pixi.js'] },
    },
    plugins: [{ name: 'imports', enforce: 'pre', resolveId: (id) => void imported.push(id) }],
  });
  expect(imported).toContain('./load-default-skin.js');
  expect(imported.filter((id) => /@pixi\/sound|\/audio\//.test(id))).toEqual([]);
});
