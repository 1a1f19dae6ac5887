import { readFileSync } from 'node:fs';
import { constants, deflateSync, gzipSync } from 'node:zlib';
import { AssetError, ccc4, ccp, CCParticleSystemQuad, loadAssets, unloadAssets } from 'cocopix';
import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { failureOf, starSheet, textureNamed, until } from '../assets/helpers.js';
import { hang, useServer } from '../assets/server.js';
import { filesOf, png, utf8 } from '../fixtures/make.js';
import { base64, particlePlist, tiff } from './support.js';

const site = useServer();
const fixture = (name: string) => new Uint8Array(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));
const RED_TIFF = (changes = {}) => tiff(6, 4, () => [255, 0, 0, 255], changes);
let warnings: string[];

beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((text) => void warnings.push(text));
});

const loadText = (content: string | Uint8Array<ArrayBuffer>) =>
  loadAssets({ name: 'fx.plist', url: new Blob([content]) });
const inside = (bytes: Uint8Array) => particlePlist({ textureImageData: base64(bytes) });
const created = (name = 'fx.plist') => CCParticleSystemQuad.create(name);
const widthOf = (name?: string) => created(name).getTexture().getPixelsWide();
const pixelsOf = () => created().getTexture().pixiTexture.source.resource as Uint8Array;

describe('keys', () => {
  test('each key reaches its setting, as a number or as text', async () => {
    const KEYS = {
      angle: 'Angle',
      angleVariance: 'AngleVar',
      duration: 'Duration',
      emissionRate: 'EmissionRate',
      maxParticles: 'TotalParticles',
      particleLifespan: 'Life',
      particleLifespanVariance: 'LifeVar',
      startParticleSize: 'StartSize',
      startParticleSizeVariance: 'StartSizeVar',
      finishParticleSize: 'EndSize',
      finishParticleSizeVariance: 'EndSizeVar',
      rotationStart: 'StartSpin',
      rotationStartVariance: 'StartSpinVar',
      rotationEnd: 'EndSpin',
      rotationEndVariance: 'EndSpinVar',
      speed: 'Speed',
      speedVariance: 'SpeedVar',
      radialAcceleration: 'RadialAccel',
      radialAccelVariance: 'RadialAccelVar',
      tangentialAcceleration: 'TangentialAccel',
      tangentialAccelVariance: 'TangentialAccelVar',
      maxRadius: 'StartRadius',
      maxRadiusVariance: 'StartRadiusVar',
      minRadius: 'EndRadius',
      minRadiusVariance: 'EndRadiusVar',
      rotatePerSecond: 'RotatePerSecond',
      rotatePerSecondVariance: 'RotatePerSecondVar',
      sourcePositionx: 'PositionX',
      sourcePositiony: 'PositionY',
    };
    const numbered = Object.fromEntries(Object.keys(KEYS).map((key, i) => [key, i % 2 ? `${i + 1}.0` : i + 1]));
    const colors = {
      startColorRed: 1,
      startColorVarianceGreen: 0.2,
      finishColorBlue: 0.4,
      finishColorVarianceAlpha: 1,
    };
    const others = { gravityy: -9, sourcePositionVariancex: 3, emitterType: '1.0', positionType: 2 };
    await loadText(particlePlist({ ...numbered, ...colors, ...others }));
    const system = created();
    expect(Object.values(KEYS).map((name) => system[`get${name}`]())).toEqual(Object.keys(KEYS).map((_, i) => i + 1));
    expect([system.getStartColor(), system.getStartColorVar(), system.getEndColor(), system.getEndColorVar()]).toEqual([
      ccc4(255, 0, 0, 0),
      ccc4(0, 51, 0, 0),
      ccc4(0, 0, 102, 0),
      ccc4(0, 0, 0, 255),
    ]);
    expect([system.getGravity(), system.getPosVar()]).toEqual([ccp(0, -9), ccp(3, 0)]);
    expect([system.getEmitterMode(), system.getPositionType(), warnings]).toEqual(['radius', 'grouped', []]);
  });

  test('a binary file is read, with its image as data', async () => {
    await loadText(fixture('binary.plist'));
    const system = created();
    expect([system.getEmissionRate(), system.getSpeed(), system.getRotationIsDir(), widthOf()]).toEqual([
      20,
      12.5,
      true,
      6,
    ]);
  });

  test('options take the place of keys, for that system alone', async () => {
    await loadText(particlePlist({ speed: 5, blendFuncSource: 770, blendFuncDestination: 1 }));
    const system = CCParticleSystemQuad.create('fx.plist', { totalParticles: 80, blendMode: 'normal' });
    expect([system.getEmissionRate(), system.getSpeed(), system.isBlendAdditive()]).toEqual([40, 5, false]);
    system.setSpeed(9);
    expect([created().getEmissionRate(), created().getSpeed(), created().isBlendAdditive()]).toEqual([10, 5, true]);
  });

  test.each([
    [undefined, undefined, 'normal', 0],
    [770, 771, 'normal', 0],
    [1, 1, 'add', 0],
    [774, 771, 'multiply', 0],
    [775, 1, 'screen', 0],
    [772, 1, 'add', 1],
  ])('the blend function %s, %s is %s', async (blendFuncSource, blendFuncDestination, mode, doubts) => {
    await loadText(particlePlist({ blendFuncSource, blendFuncDestination }));
    expect([created().getBlendMode(), warnings.length]).toEqual([mode, doubts]);
  });

  test('a file with no count loads, with a warning', async () => {
    await loadText(particlePlist({ maxParticles: undefined, emitterType: 0 }));
    expect([created().getTotalParticles(), warnings]).toEqual([0, [expect.stringContaining('"maxParticles"')]]);
  });
});

describe('the image', () => {
  test('is found beside the file, with progress, and goes when the file is unloaded', async () => {
    site.routes = {
      'fx/burst.plist': particlePlist({ textureFileName: 'C:\\art\\spark.png' }),
      'fx/spark.png': png(6, 4),
    };
    const fractions: number[] = [];
    const load = loadAssets('fx/burst.plist');
    load.listen({ onProgress: ({ fraction }) => fractions.push(fraction) });
    await load;
    const system = created('burst.plist');
    expect([widthOf('fx/burst.plist'), fractions.at(-1)]).toEqual([6, 1]);
    expect(system.getTexture()).toBe(textureNamed('spark.png'));
    expect([unloadAssets('burst.plist'), textureNamed('spark.png')]).toEqual([true, null]);
    expect(() => created('burst.plist')).toThrow('No particle file named "burst.plist" is loaded. Load it');
  });

  test('a cancelled load stops its download and leaves nothing', async () => {
    site.routes = { 'fx.plist': particlePlist({ textureFileName: 'spark.png' }), 'spark.png': hang };
    const load = loadAssets('fx.plist');
    await until(() => site.requests.includes('spark.png'));
    load.cancel();
    await until(() => site.open.size === 0);
    expect(() => created()).toThrow(AssetError);
  });

  test('a file with a quality suffix takes the plain image at its true scale', async () => {
    site.routes = { 'fx-hd.plist': particlePlist({ textureFileName: 'spark.png' }), 'spark.png': png(6, 4) };
    await loadAssets('fx.plist', { quality: 'medium' });
    expect(created().getTexture().getContentSize()).toEqual({ width: 6, height: 4 });
  });

  test('one that is given wins over one inside, which wins over one beside, which serves if that is broken', async () => {
    const file = (textureImageData: string) => particlePlist({ textureFileName: 'spark.png', textureImageData });
    site.routes = {
      'a.plist': file(base64(png(2, 2))),
      'b.plist': file('AAAA'),
      'spark.png': png(3, 3),
      'x1.png': png(4, 4),
    };
    await loadAssets([{ name: 'given.plist', url: 'a.plist', images: 'x1.png' }, 'a.plist']);
    expect(site.requests).not.toContain('spark.png');
    await loadAssets('b.plist');
    expect(['given.plist', 'a.plist', 'b.plist'].map(widthOf)).toEqual([4, 2, 3]);
  });

  test('may be a dropped file, or a frame of a sheet that is loaded', async () => {
    await loadAssets(filesOf({ 'a.plist': particlePlist({ textureFileName: 'Spark.PNG' }), 'spark.png': png(6, 4) }));
    const { frames } = await loadAssets(filesOf(starSheet()));
    await loadText(particlePlist({ textureFileName: 'star.png' }));
    expect(widthOf('a.plist')).toBe(6);
    expect(created().displayFrame()).toBe(frames.get('star.png'));
  });

  const noise = tiff(60, 50, (x, y) => [(x * y) % 251, x % 3, y > 25 ? 7 : (x ^ y) * 4, 255]);
  test.each<[string, Uint8Array]>([
    ['plain', noise],
    ['gzip', gzipSync(noise)],
    ['gzip with padding after it', Buffer.concat([gzipSync(noise), Buffer.alloc(9)])],
    [
      'gzip with a name',
      Buffer.concat([Buffer.from('\x1f\x8b\b\b\0\0\0\0\0\0a.tiff\0', 'latin1'), gzipSync(noise).subarray(10)]),
    ],
    ['zlib', deflateSync(noise)],
    ['zlib with fixed codes', deflateSync(noise, { strategy: constants.Z_FIXED })],
    ['zlib with stored blocks', deflateSync(noise, { level: 0 })],
  ])('inside the file may be %s, in lines', async (_name, bytes) => {
    await loadText(particlePlist({ textureImageData: base64(bytes).replace(/.{60}/g, '$&\n\t') }));
    expect(Buffer.compare(pixelsOf(), noise.subarray(8, 8 + 4 * 60 * 50))).toBe(0);
  });

  // Pillow wrote these files, from the pixels below.
  test.each(['lzw', 'lzw-predictor', 'deflate', 'packbits-rgb', 'grey'])('a TIFF may be %s', async (name) => {
    await loadText(inside(fixture(`${name}.tiff`)));
    const expected = Array.from({ length: 40 * 32 }, (_, i) => {
      const [x, y] = [i % 40, Math.floor(i / 40)];
      const [r, g] = y < 24 ? [(x * x * 7 + y * 13) % 256, (y * y * 5 + x) % 256] : [9, 9];
      const alpha = x < 20 || name.endsWith('rgb') ? 255 : 51;
      return [...(name === 'grey' ? [r, r, r] : [r, g, 200]).map((value) => Math.round((value * alpha) / 255)), alpha];
    });
    expect(pixelsOf().join()).toBe(expected.join());
  });
});

describe('faults', () => {
  test.each<[string, () => string, string, string]>([
    ['a word for a number', () => particlePlist({ speed: 'fast' }), 'malformed', '"speed" must be a number'],
    ['a huge number', () => particlePlist({ gravityx: 1e30 }), 'malformed', '"gravityx"'],
    ['an unknown mode', () => particlePlist({ emitterType: 2 }), 'malformed', '"emitterType" must be 0 (gravity) or 1'],
    ['a negative count', () => particlePlist({ maxParticles: -1 }), 'malformed', '"maxParticles"'],
    [
      'too many particles',
      () => particlePlist({ maxParticles: 1e12 }),
      'limit-exceeded',
      '"maxParticles" must be from 0 to 100,000',
    ],
    ['a missing image', () => particlePlist({ textureFileName: 'gone.png' }), 'missing-image', '"gone.png"'],
    ['bad base64', () => particlePlist({ textureImageData: '#' }), 'malformed', '"textureImageData" is not base64'],
    ['no image inside', () => inside(gzipSync('hello')), 'malformed', '"textureImageData" is not a PNG'],
    ['cut gzip', () => inside(gzipSync(png(9, 9)).subarray(0, 30)), 'truncated', '"textureImageData" ends too early'],
    ['a cut PNG', () => inside(png(9, 9).subarray(0, 50)), 'truncated', '"textureImageData" cannot be opened'],
    ['a wide PNG', () => inside(png(2049, 1)), 'limit-exceeded', '2049 by 1 pixels'],
    ['a huge TIFF', () => inside(RED_TIFF({ 256: 60_000, 257: 60_000 })), 'limit-exceeded', '60000 by 60000 pixels'],
    ['a 16-bit TIFF', () => inside(RED_TIFF({ 258: 16 })), 'unsupported', 'Export it as PNG'],
    ['a gzip bomb', () => inside(gzipSync(Buffer.alloc(21 << 20))), 'limit-exceeded', 'more than 20 MB'],
  ])('%s names the file and the key', async (_name, content, code, words) => {
    const error = await failureOf(loadText(content()));
    expect(error).toMatchObject({ name: 'AssetError', code, url: 'fx.plist', message: expect.stringContaining(words) });
    expect(error.message).toContain('"fx.plist"');
    expect(() => created()).toThrow('No particle file');
  });

  test('a name that is not loaded says what it may have meant', async () => {
    await loadAssets(filesOf({ 'smoke.plist': particlePlist(), 'dot.png': png(2, 2), ...starSheet() }));
    expect(() => created('smok.plist')).toThrow('Did you mean "smoke.plist"?');
    expect(() => created('icons.plist')).toThrow('It is a sprite sheet.');
    expect(() => created('dot.png')).toThrow('{ picture: "dot.png" }');
  });

  test('any damage gives a system that runs, or an error that names the file', async () => {
    const whole = (bytes: Uint8Array) => new Uint8Array(bytes);
    const file = utf8(
      particlePlist({ speed: 10.25, startParticleSize: 40.5, radialAcceleration: 100, emitterType: 0 }),
    );
    const images = [
      RED_TIFF(),
      gzipSync(tiff(99, 1, (x) => [(x * x) % 17, x % 5, 0, 255])),
      deflateSync(png(4, 4)),
      fixture('lzw-predictor.tiff'),
      fixture('deflate.tiff'),
    ];
    const samples = [
      ...[file, fixture('binary.plist')].map((bytes) => ({ bytes, wrap: whole })),
      ...images.map((bytes) => ({ bytes, wrap: inside })),
    ];
    // A TIFF's tags and a binary plist's offsets are at the end, so half of the damage goes there.
    const edits = fc.array(fc.tuple(fc.integer({ min: -150, max: 150 }), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const outcomes = new Set<string>();
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...samples), edits, async ({ bytes, wrap }, changes) => {
        const damaged = whole(bytes);
        for (const [at, byte] of changes) damaged[(at + damaged.length) % damaged.length] = byte;
        const { errors } = await loadAssets({ name: 'fx.plist', url: new Blob([wrap(damaged)]) }, { keepGoing: true });
        outcomes.add(errors[0]?.code ?? 'loaded');
        if (errors[0]) return errors[0].message.includes('"fx.plist"');
        const system = created();
        system.update(0.5);
        unloadAssets('fx.plist');
        return Number.isFinite(system.view.getLocalBounds().width);
      }),
      { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 150) },
    );
    expect([...outcomes]).toEqual(expect.arrayContaining(['loaded', 'malformed', 'truncated', 'unsupported']));
  });
});
