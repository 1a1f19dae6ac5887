import type { ccColor4B } from '../../geometry/color.js';
import type { CCPoint } from '../../geometry/point.js';
import { FormatError, quote } from '../errors.js';
import { asFlag, asNumber, type Dictionary } from '../syntax/value.js';
import { LARGEST_SETTING, MOST_PARTICLES } from './limits.js';
import type { ParticleFile } from './settings.js';

/** By OpenGL's numbers for the source and destination factors. */
const BLEND_MODES: Readonly<Record<string, ParticleFile['blendMode']>> = {
  '1,771': 'normal',
  '770,771': 'normal',
  '1,1': 'add',
  '770,1': 'add',
  '774,771': 'multiply',
  '774,0': 'multiply',
  '0,768': 'multiply',
  '1,769': 'screen',
  '770,769': 'screen',
  '775,1': 'screen',
};
const [ONE, DST_ALPHA, DST_COLOR] = [1, 772, 774];

/** A particle file's keys, whose faults name the key. As in Cocos2d, one that is missing or empty counts as 0. */
class Keys {
  readonly #root: Dictionary;
  readonly #fileName: string;

  constructor(root: Dictionary, fileName: string) {
    this.#root = root;
    this.#fileName = fileName;
  }

  number(key: string, usual = 0): number {
    const value = this.#root.get(key) ?? '';
    const number = value === '' ? usual : asNumber(value);
    if (Math.abs(number) <= LARGEST_SETTING) return number;
    this.#fail(key, `a number up to ${LARGEST_SETTING.toLocaleString('en')}`);
  }

  point(key: string): CCPoint {
    return { x: this.number(`${key}x`), y: this.number(`${key}y`) };
  }

  color(key: string): ccColor4B {
    const channel = (name: string): number => 255 * this.number(key + name);
    return { r: channel('Red'), g: channel('Green'), b: channel('Blue'), a: channel('Alpha') };
  }

  choice<const T extends string>(key: string, choices: readonly T[]): T {
    const listed = choices.map((choice, index) => `${index} (${choice})`).join(' or ');
    return choices[Math.trunc(this.number(key))] ?? this.#fail(key, listed);
  }

  count(key: string): number {
    const count = Math.trunc(asNumber(this.#root.get(key)));
    const expected = `from 0 to ${MOST_PARTICLES.toLocaleString('en')}`;
    if (count > MOST_PARTICLES) this.#fail(key, expected, 'limit-exceeded');
    return count < 0 ? this.#fail(key, expected) : Math.trunc(this.number(key)) + 0;
  }

  #fail(key: string, expected: string, code: 'malformed' | 'limit-exceeded' = 'malformed'): never {
    const value = this.#root.get(key);
    const found = typeof value === 'object' ? '' : `, not ${quote(String(value))}`;
    throw new FormatError(code, `"${key}" must be ${expected}${found}.`, this.#fileName);
  }
}

function readBlendMode(keys: Keys, warnings: string[]): ParticleFile['blendMode'] {
  const [source, destination] = [keys.number('blendFuncSource', ONE), keys.number('blendFuncDestination', 771)];
  const known = BLEND_MODES[`${source},${destination}`];
  if (known) return known;
  // A Cocos2d screen is opaque, so its alpha is one.
  const nearest =
    destination === ONE || destination === DST_ALPHA ? 'add' : source === DST_COLOR ? 'multiply' : 'normal';
  const pair = `"blendFuncSource" ${source} with "blendFuncDestination" ${destination}`;
  warnings.push(`No blend mode matches ${pair}, so "${nearest}" is used.`);
  return nearest;
}

/** Reads the settings of a Cocos2d or Particle Designer file, and adds to `warnings`. Throws a `FormatError`. */
export function readParticlePlist(root: Dictionary, fileName: string, warnings: string[]): ParticleFile {
  const keys = new Keys(root, fileName);
  const totalParticles = keys.count('maxParticles');
  if (totalParticles === 0) warnings.push('Its "maxParticles" is 0 or missing, so it shows nothing.');
  const duration = keys.number('duration');
  const emissionRate = keys.number('emissionRate');
  return {
    position: keys.point('sourcePosition'),
    blendMode: readBlendMode(keys, warnings),
    settings: {
      totalParticles,
      ...(emissionRate > 0 && { emissionRate }),
      duration: duration === -1 ? -1 : Math.max(0, duration),
      life: keys.number('particleLifespan'),
      lifeVar: keys.number('particleLifespanVariance'),
      sourcePosition: { x: 0, y: 0 },
      posVar: keys.point('sourcePositionVariance'),
      positionType: keys.choice('positionType', ['free', 'relative', 'grouped']),
      angle: keys.number('angle'),
      angleVar: keys.number('angleVariance'),
      startSize: keys.number('startParticleSize'),
      startSizeVar: keys.number('startParticleSizeVariance'),
      endSize: keys.number('finishParticleSize'),
      endSizeVar: keys.number('finishParticleSizeVariance'),
      startSpin: keys.number('rotationStart'),
      startSpinVar: keys.number('rotationStartVariance'),
      endSpin: keys.number('rotationEnd'),
      endSpinVar: keys.number('rotationEndVariance'),
      startColor: keys.color('startColor'),
      startColorVar: keys.color('startColorVariance'),
      endColor: keys.color('finishColor'),
      endColorVar: keys.color('finishColorVariance'),
      emitterMode: keys.choice('emitterType', ['gravity', 'radius']),
      gravity: keys.point('gravity'),
      speed: keys.number('speed'),
      speedVar: keys.number('speedVariance'),
      radialAccel: keys.number('radialAcceleration'),
      radialAccelVar: keys.number('radialAccelVariance'),
      tangentialAccel: keys.number('tangentialAcceleration'),
      tangentialAccelVar: keys.number('tangentialAccelVariance'),
      rotationIsDir: asFlag(root.get('rotationIsDir')),
      startRadius: keys.number('maxRadius'),
      startRadiusVar: keys.number('maxRadiusVariance'),
      endRadius: keys.number('minRadius'),
      endRadiusVar: keys.number('minRadiusVariance'),
      rotatePerSecond: keys.number('rotatePerSecond'),
      rotatePerSecondVar: keys.number('rotatePerSecondVariance'),
    },
  };
}
