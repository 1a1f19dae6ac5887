import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Browser, CDPSession, Page } from 'playwright';
import { build, type Rolldown } from 'vite';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root, sourceAliases } from '../../scripts/entry-points.mjs';
import { tones, tonesAt } from './tones.js';

const files = new Map<string, string | Buffer>([
  ['', '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="main.js"></script>'],
  ['low.wav', tones([300, 1])],
  ['high.wav', tones([1000, 1])],
  ['loud.wav', tonesAt(0.9, [300, 1])],
  ['blip.wav', tones([2000, 0.1])],
  ['steps.wav', tones([500, 0.5], [700, 0.5])],
  ['broken.mp3', Buffer.alloc(500, 7)],
  ['menu-loop.wav', readFileSync(`${root}public/sounds/menu-loop.wav`)],
]);
/** Tones are played at 0.02. */
const [HEARD, SILENT] = [0.01, 0.0002];

let pixiSound: string;
let requests: string[];
let problems: string[];
let absent: string | undefined;
let browser: Browser;
let page: Page;
let devtools: CDPSession;

const server = createServer(({ url }, response) => {
  const path = url!.slice(1);
  requests.push(path);
  if (!files.has(path) || path === absent) response.writeHead(404).end();
  else
    response
      .setHeader('content-type', path.endsWith('.js') ? 'text/javascript' : path ? 'audio/wav' : 'text/html')
      .end(files.get(path));
});

/** Playwright's own `evaluate` counts as a gesture. */
async function run(code: string) {
  const expression = `(async () => { ${code} })()`;
  const reply = await devtools.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
  if (reply.exceptionDetails) throw new Error(reply.exceptionDetails.exception?.description);
  return reply.result.value;
}
const read = (expression: string) => run(`return ${expression}`);
const soon = (expression: string) => expect.poll(() => read(expression), { timeout: 30_000, interval: 20 });
/** For hooks, where `expect.poll` may not be used. */
const until = (expression: string) => vi.waitUntil(() => read(expression), { timeout: 30_000, interval: 20 });
const hears = (hertz: number) => soon(`probe.level(${hertz})`).toBeGreaterThan(HEARD);
const silence = () => soon('probe.peak()').toBeLessThan(SILENT);
const click = () => page.mouse.click(120, 80);

async function open() {
  await page?.close();
  [requests, problems] = [[], []];
  page = await browser.newPage({ viewport: { width: 240, height: 160 }, hasTouch: true });
  devtools = await page.context().newCDPSession(page);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (/warn|error|assert/.test(message.type()) && !/WebGL|GL Driver|^Failed to load resource/.test(message.text()))
      problems.push(message.text());
  });
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  await until('"audio" in globalThis');
}

const LOAD = `await loadAssets(['low.wav', 'high.wav', 'loud.wav', 'blip.wav', 'steps.wav']);`;

beforeAll(async () => {
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    resolve: { alias: sourceAliases },
    worker: { format: 'es' },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: `${root}test/audio/page.ts`, output: { entryFileNames: 'main.js' } },
    },
  })) as Rolldown.RolldownOutput;
  const chunks = output.filter((file) => file.type === 'chunk');
  for (const { fileName, code } of chunks) files.set(fileName, code);
  pixiSound = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.includes('@pixi/sound')))!.fileName;
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  browser = await launchBrowser(['--autoplay-policy=document-user-activation-required']);
});

afterEach(() => {
  absent = undefined;
  if (problems.length > 0) throw new Error(problems.splice(0).join('\n'));
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

describe('on a new page', () => {
  test.each([
    ['click', click],
    ['tap', () => page.touchscreen.tap(120, 80)],
    ['key', () => page.keyboard.press('a')],
  ])('music waits for a %s, with no warning, and effects do not pile up', async (_name, gesture) => {
    await open();
    await run(`${LOAD} audio.playBackgroundMusic('high.wav', true); audio.playBackgroundMusic('low.wav', true);
      for (let i = 0; i < 50; i++) audio.playEffect('blip.wav');
      document.body.click();`);
    expect(await read('[audio.isLocked(), audio.isBackgroundMusicPlaying(), probe.contexts.length]')).toEqual([
      true,
      true,
      0,
    ]);
    expect(requests).not.toContain(pixiSound);
    await gesture();
    await hears(300);
    expect(await read('[audio.isLocked(), probe.started()]')).toEqual([false, 1]);
  });

  test('a button is silent until the default sounds are loaded, and then the very first tap is heard', async () => {
    const scene = `globalThis.director = await CCDirector.create({ autoStart: false });
      await loadDefaultSkin();
      const scene = new CCScene(), button = new Button('OK', () => (globalThis.taps = (globalThis.taps ?? 0) + 1));
      button.setPosition(240, 160); scene.addChild(button); director.runWithScene(scene); director.step(0);`;
    await open();
    await run(scene);
    await click();
    await soon('taps').toBe(1);
    expect(requests.filter((path) => path === pixiSound || /wav|default-sounds/.test(path))).toEqual([]);

    await open();
    await run(`${scene} await loadDefaultSounds();
      globalThis.loudest = 0; setInterval(() => (loudest = Math.max(loudest, probe.peak(0.6))), 20);`);
    await page.touchscreen.tap(120, 80);
    await soon('loudest').toBeGreaterThan(0.2);
    await run(`const alert = FLAlertLayer.create('A', 'B', 'OK'); alert.show(); director.step(0);`);
    expect(await read('[taps, probe.started()]')).toEqual([1, 2]);
  });

  test.each([
    ['tap', () => page.touchscreen.tap(120, 80)],
    ['key', () => page.keyboard.press('a')],
  ])('where a context starts only inside a gesture, as in Safari, the first %s is enough', async (_name, gesture) => {
    await open();
    await run(`probe.isStrict = true; globalThis.before = AudioContext;
      ${LOAD} audio.playBackgroundMusic('low.wav', true);`);
    await gesture();
    await hears(300);
    expect(await read('[probe.contexts.length, AudioContext === before]')).toEqual([1, true]);
  });

  test('a tap that comes before any sound is loaded is enough too, also after a director has gone', async () => {
    await open();
    await run('probe.isStrict = true');
    await page.touchscreen.tap(120, 80);
    await run(`audio.end(); audio.playBackgroundMusic('low.wav', true)`);
    await hears(300);
    expect(await read('probe.contexts.length')).toBe(1);
  });

  test('a tap in an iframe of the same origin starts the music that waits', async () => {
    await open();
    await run(`document.body.innerHTML = '<iframe></iframe>'; ${LOAD} audio.playBackgroundMusic('low.wav', true);`);
    expect(await read('audio.isLocked()')).toBe(true);
    await page.touchscreen.tap(120, 80);
    await hears(300);
  });

  test('an app that uses @pixi/sound itself keeps its context, and its own tuning of the compressor', async () => {
    await open();
    await click();
    await run(`globalThis.sound = (await probe.importPixiSound()).sound; sound.context.compressor.ratio.value = 3;
      ${LOAD} audio.playBackgroundMusic('low.wav', true);`);
    await soon('probe.sounding()').toBe(1);
    const isTheirs = (context: string) => `${context} === sound.context.audioContext`;
    await soon(`probe.contexts.filter((each) => each.state !== 'closed').map((each) => ${isTheirs('each')})`).toEqual([
      true,
    ]);
    expect(await read('[sound.context.compressor.ratio.value, sound.context.compressor.knee.value]')).toEqual([3, 30]);
  });

  test('without @pixi/sound there is one warning and no error', async () => {
    absent = pixiSound;
    await open();
    await run(`${LOAD} audio.playBackgroundMusic('low.wav');`);
    await click();
    await expect.poll(() => problems.length, { timeout: 30_000 }).toBe(1);
    await click();
    expect(await read(`(audio.playEffect('blip.wav'), audio.isLocked())`)).toBe(true);
    expect(problems.splice(0)).toEqual([expect.stringContaining('"@pixi/sound" did not load')]);
  });
});

describe('once unlocked', () => {
  beforeAll(async () => {
    await open();
    await click();
    await run(LOAD);
    await until('!audio.isLocked()');
  });

  afterEach(async () => {
    await run(`audio.end(); audio.setEffectsVolume(1); audio.setBackgroundMusicVolume(1); ${LOAD}`);
    await until(`!audio.isLocked() && probe.peak() < ${SILENT}`);
  });

  const levels = () => run('await probe.wait(0.2); return [probe.level(300), probe.level(1000)]');

  test('music and effects have their own volume and mute', async () => {
    await run(`audio.playBackgroundMusic('low.wav', true); audio.playEffect('high.wav', true); await probe.wait(0.3);`);
    const full = await levels();
    expect(Math.min(...full)).toBeGreaterThan(HEARD);
    for (const [change, ...wanted] of [
      ['setBackgroundMusicVolume(0.5)', 0.5, 1],
      ['setEffectsVolume(0.25)', 0.5, 0.25],
      ['setBackgroundMusicMuted(true)', 0, 0.25],
      ['setEffectsMuted(true)', 0, 0],
      ['setBackgroundMusicMuted(false)', 0.5, 0],
      ['setEffectsMuted(false)', 0.5, 0.25],
    ] as const) {
      await run(`audio.${change}`);
      const shares = (await levels()).map((level, i) => level / full[i]);
      expect([change, ...shares]).toEqual([change, ...wanted.map((share) => expect.closeTo(share, 1))]);
    }
  });

  const peakOf = (play: string) =>
    run(`audio.stopAllEffects(); ${play}; await probe.wait(0.5); return probe.peak(0.2)`);

  test('volume is linear', async () => {
    for (const volume of [1, 0.5, 0.25, 0.1]) {
      const peak = await peakOf(`audio.playEffect('loud.wav', { loop: true, volume: ${volume} })`);
      expect(peak / volume).toBeCloseTo(0.9, 2);
    }
  });

  test('sounds add up until they would clip, and are then held under full scale', async () => {
    // Two sounds that start a block apart are out of phase, so these differ in pitch and meet at their crests.
    const both = (volume: number) =>
      peakOf(`for (const pitch of [1, 1.07]) audio.playEffect('loud.wav', { loop: true, pitch, volume: ${volume} })`);
    expect(await both(0.5)).toBeCloseTo(0.9, 1);
    const peak = await both(1);
    expect(peak).toBeGreaterThan(0.9);
    expect(peak).toBeLessThan(1);
  });

  test("@pixi/sound's volume and filters apply, and its compressor is given back as it was", async () => {
    await run(`globalThis.pixi = await probe.importPixiSound(); pixi.sound.volumeAll = 0.5;
      pixi.sound.filtersAll = [new pixi.Filter(new GainNode(probe.contexts[0], { gain: 0.5 }))];`);
    const peak = await peakOf(`audio.playEffect('loud.wav', true)`);
    await run('audio.end(); pixi.sound.volumeAll = 1; pixi.sound.filtersAll = null;');
    expect(peak).toBeCloseTo(0.225, 2);
    expect(await read(`['threshold', 'knee', 'ratio'].map((key) => pixi.sound.context.compressor[key].value)`)).toEqual(
      [-24, 30, 12],
    );
  });

  test('a panned sound keeps its level on the nearer side', async () => {
    for (const pan of [-0.01, -0.5, -1]) {
      expect(await peakOf(`audio.playEffect('loud.wav', { loop: true, pan: ${pan}, volume: 0.5 })`)).toBeCloseTo(
        0.45,
        2,
      );
    }
  });

  test('music that stops looping in a later round keeps its place', async () => {
    const [before, after] = await run(`audio.playBackgroundMusic('steps.wav', true); await probe.wait(1.1);
      while (audio.getBackgroundMusicTime() > 0.5) await probe.wait(0.01);
      await probe.contexts[0].suspend();
      const before = audio.getBackgroundMusicTime();
      audio.playBackgroundMusic('steps.wav', false);
      return [before, audio.getBackgroundMusicTime()];`);
    expect(after).toBeCloseTo(before, 1);
  });

  test('an effect has a pitch and a pan', async () => {
    await run(`audio.playEffect('low.wav', { loop: true, pitch: 2, pan: -1 })`);
    await hears(600);
    expect(await read('probe.level(600, 1)')).toBeLessThan(SILENT);
  });

  test('an effect that ends says so, and may start another; one that is stopped does not', async () => {
    await run(`globalThis.ends = [];
      audio.stopEffect(audio.playEffect('blip.wav', { onEnded: () => ends.push('stopped') }));
      globalThis.id = audio.playEffect('blip.wav', { onEnded: () => ends.push(audio.playEffect('high.wav', true)) });`);
    await hears(1000);
    expect(await read('[ends.length, audio.isEffectPlaying(id), audio.isEffectPlaying(ends[0])]')).toEqual([
      1,
      false,
      true,
    ]);
    await run('audio.pauseAllEffects()');
    await silence();
    await run('audio.resumeAllEffects()');
    await hears(1000);
    await run('audio.stopAllEffects({ fade: 0.2 })');
    await soon('probe.sounding()').toBe(0);
  });

  test('changing the music cross-fades, and asking for the same again changes nothing', async () => {
    await run(`audio.playBackgroundMusic('low.wav', true); await probe.wait(0.3);`);
    const [full] = await levels();
    const before = await read('probe.started()');
    await run(
      `audio.playBackgroundMusic('low.wav', true); audio.playBackgroundMusic('high.wav', { loop: true, fade: 2 })`,
    );
    await soon(`Math.min(probe.level(300), probe.level(1000))`).toBeGreaterThan(full / 5);
    await soon('probe.sounding()').toBe(1);
    expect(await levels()).toEqual([expect.closeTo(0, 3), expect.closeTo(full, 2)]);
    expect(await read('probe.started()')).toBe(before + 1);
  });

  test('stopping in the middle of a long cross-fade stops both', async () => {
    await run(
      `audio.playBackgroundMusic('low.wav', true); audio.playBackgroundMusic('high.wav', { loop: true, fade: 600 });`,
    );
    await hears(300);
    await run('audio.stopBackgroundMusic()');
    await silence();
    expect(await read('audio.isBackgroundMusicPlaying()')).toBe(false);
  });

  test('paused music keeps its place, and still loops from its beginning', async () => {
    const time = await run(`audio.playBackgroundMusic('steps.wav', true);
      while (audio.getBackgroundMusicTime() < 0.6) await probe.wait(0.01);
      audio.pauseBackgroundMusic(); return audio.getBackgroundMusicTime();`);
    await silence();
    expect(await read('[audio.isBackgroundMusicPlaying(), audio.getBackgroundMusicTime()]')).toEqual([false, time]);
    const resumed = await read('(audio.resumeBackgroundMusic(), audio.getBackgroundMusicTime())');
    expect((resumed - time + 1.01) % 1).toBeLessThan(0.25);
    await hears(700);
    await hears(500);
    expect(await read('(audio.rewindBackgroundMusic(), audio.getBackgroundMusicTime())')).toBeLessThan(0.25);
  });

  test('pausing, resuming, muting and stopping do not click', async () => {
    await run(`audio.playBackgroundMusic('low.wav', true); await probe.wait(0.7);`);
    const smooth = await read('probe.step()');
    const changes = [
      'pauseBackgroundMusic()',
      'resumeBackgroundMusic()',
      'setBackgroundMusicVolume(0)',
      'setBackgroundMusicVolume(1)',
    ];
    const worst = [];
    // A thread that is held up between two calls can spoil one ramp, so the best of three counts.
    for (let round = 0; round < 3; round++) {
      const calls = [...changes, 'stopBackgroundMusic()'].map((call) => `audio.${call}; await probe.wait(0.05);`);
      worst.push(
        await run(
          `audio.playBackgroundMusic('low.wav', true); await probe.wait(0.1); ${calls.join('')} return probe.step()`,
        ),
      );
    }
    expect(Math.min(...worst)).toBeLessThan(smooth * 2);
  });

  test('audio that the system suspends resumes at the next gesture, every time', async () => {
    await run(`audio.playBackgroundMusic('low.wav', true)`);
    for (const gesture of [click, () => page.keyboard.press('a'), () => page.touchscreen.tap(9, 9), click]) {
      await hears(300);
      await run('await probe.contexts[0].suspend()');
      expect(await read('audio.isLocked()')).toBe(true);
      await gesture();
      await soon('audio.isLocked()').toBe(false);
      await run('await probe.wait(0.15)');
    }
    await hears(300);
  });

  test('of effects asked for while suspended, only the latest of each plays, and only if it is not late', async () => {
    const before = await read('probe.started()');
    const burst = `await probe.contexts[0].suspend(); for (let i = 0; i < 50; i++) audio.playEffect('blip.wav');`;
    for (const delay of [400, 600]) {
      await run(`${burst} probe.now += ${delay};`);
      await soon('audio.isLocked()').toBe(false);
      await run('await probe.wait(0.05)');
      expect(await read('probe.started()')).toBe(before + 1);
    }
  });

  test('a hidden tab pauses and drops effects, and losing the focus does not', async () => {
    await run(`audio.playBackgroundMusic('low.wav', true); dispatchEvent(new Event('blur')); await probe.wait(0.2);`);
    await hears(300);
    await run('probe.hide(true)');
    await soon('probe.contexts[0].state').toBe('suspended');
    const before = await read('[audio.getBackgroundMusicTime(), probe.started()]');
    await run(`audio.playEffect('high.wav')`);
    await click();
    expect(await read('[audio.getBackgroundMusicTime(), probe.started()]')).toEqual(before);
    await run('probe.hide(false); await probe.wait(0.2)');
    await hears(300);
    expect(await read('probe.started()')).toBe(before[1]);
  });

  test('a flood of effects is capped, and spares a loop', async () => {
    await run(`globalThis.id = audio.playEffect('low.wav', true);
      for (let i = 0; i < 100; i++) audio.playEffect('high.wav', { pitch: 0.1 }); await probe.wait(0.1);`);
    await soon('probe.sounding()').toBe(32);
    expect(await read('audio.isEffectPlaying(id)')).toBe(true);
  });

  test('the music and all the default sounds at once do not clip', async () => {
    const peak = await run(`await loadDefaultSounds(); await loadAssets('menu-loop.wav');
      audio.playBackgroundMusic('menu-loop.wav', true);
      for (const name of ['buttonClick', 'popupOpen', 'popupClose', 'success', 'error', 'notify', 'coin']) {
        audio.playEffect(name + '.wav', true);
      }
      await probe.wait(0.5); return probe.peak(0.6);`);
    expect(peak).toBeGreaterThan(0.3);
    expect(peak).toBeLessThan(1);
  });

  test('music that was not loaded loads and plays', async () => {
    await run(`audio.playBackgroundMusic('menu-loop.wav', true)`);
    await soon('probe.peak()').toBeGreaterThan(0.1);
    expect(await read(`audio.isLoaded('menu-loop.wav')`)).toBe(true);
  });

  test('a broken file fails its load by name, and playing it or a missing one only warns', async () => {
    expect(await read(`loadAssets('broken.mp3').then(null, (error) => [error.code, error.url])`)).toEqual([
      'malformed',
      'broken.mp3',
    ]);
    await run(`audio.playEffect('broken.mp3'); audio.playBackgroundMusic('gone.mp3')`);
    await expect.poll(() => problems.length, { timeout: 30_000 }).toBe(2);
    expect(problems.splice(0).toSorted()).toEqual([
      expect.stringContaining('"broken.mp3" is damaged'),
      expect.stringContaining('"gone.mp3"'),
    ]);
    expect(await read('audio.isBackgroundMusicPlaying()')).toBe(false);
  });

  test('twenty directors leave no sound, listener, context or samples behind', async () => {
    const listeners = async () => {
      const counts = [];
      for (const expression of ['window', 'document', 'probe.contexts[0]']) {
        const { result } = await devtools.send('Runtime.evaluate', { expression });
        counts.push(
          (await devtools.send('DOMDebugger.getEventListeners', { objectId: result.objectId! })).listeners.length,
        );
      }
      return counts;
    };
    await run('(await CCDirector.create({ autoStart: false })).destroy()');
    const [before, started] = [await listeners(), await read('probe.started()')];
    await run(`for (let i = 0; i < 20; i++) {
      const director = await CCDirector.create({ autoStart: false });
      ${LOAD}
      while (audio.isLocked()) await probe.wait(0.01);
      audio.playBackgroundMusic('low.wav', true); audio.playBackgroundMusic('high.wav', { loop: true, fade: 60 });
      audio.playEffect('steps.wav', true);
      director.destroy();
    }`);
    await silence();
    expect(await listeners()).toEqual(before);
    expect(await read(`[probe.started(), probe.sounding(), probe.contexts.length, audio.isLoaded('low.wav')]`)).toEqual(
      [started + 60, 0, 1, false],
    );
    const alive = () => devtools.send('HeapProfiler.collectGarbage').then(() => read('probe.buffersAlive()'));
    await expect.poll(alive, { timeout: 30_000 }).toBe(0);
  });
});
