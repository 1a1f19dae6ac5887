import { warn } from '../../diagnostics/warn.js';
import { LARGEST_SETTING, MOST_PARTICLES } from '../../formats/particles/limits.js';
import type { ParticleSettings } from '../../formats/particles/settings.js';
import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import type { CCPoint } from '../../geometry/point.js';
import { badArgument, nameOf } from '../../scene/checks.js';
import { checkChoice } from '../checks.js';
import { ENDLESS } from './emitter.js';

/** The settings as a user gives them, in which a colour may lack its `a`. */
export type GivenSettings = ParticleSettings<ccColor3B | ccColor4B>;

/** Throws for a bad value, and otherwise returns the one to keep. `what` names it in the message. */
type Check<Given, Kept = Given> = (node: object, what: string, value: Given) => Kept;

function within(least: number, expected: string, ...others: number[]): Check<number> {
  return (node, what, value) => {
    if (typeof value === 'number' && ((value >= least && value <= LARGEST_SETTING) || others.includes(value)))
      return value;
    throw badArgument(node, what, expected, value);
  };
}

const signed = /* @__PURE__ */ within(-1e9, 'a number from -1e9 to 1e9');
const amount = /* @__PURE__ */ within(0, 'a number from 0 to 1e9');
const amountOrSame = /* @__PURE__ */ within(0, '-1 or a number from 0 to 1e9', -1);
const rate = /* @__PURE__ */ within(0, 'Infinity or a number from 0 to 1e9', Infinity);

const count: Check<number> = (node, what, value) => {
  if (Number.isInteger(value) && value >= 0 && value <= MOST_PARTICLES) return value;
  throw badArgument(node, what, `a whole number from 0 to ${MOST_PARTICLES.toLocaleString('en')}`, value);
};

const point: Check<CCPoint> = (node, what, value) => {
  if (typeof value !== 'object' || !value) throw badArgument(node, what, 'a point such as ccp(0, 10)', value);
  return { x: signed(node, `x of ${what}`, value.x), y: signed(node, `y of ${what}`, value.y) };
};

/** Throws for anything but true and false. */
export const flag: Check<boolean> = (node, what, value) => {
  if (typeof value === 'boolean') return value;
  throw badArgument(node, what, 'true or false', value);
};

function colorWith(usualAlpha: number): Check<ccColor3B | ccColor4B, ccColor4B> {
  return (node, what, value) => {
    if (typeof value !== 'object' || !value) throw badArgument(node, what, 'a colour such as ccc3(255, 0, 0)', value);
    const { r, g, b, a = usualAlpha } = value as Partial<ccColor4B> & ccColor3B;
    const color = { r, g, b, a };
    for (const [name, channel] of Object.entries(color)) signed(node, `${name} of ${what}`, channel);
    const brightest = Math.max(r, g, b, a);
    if (brightest > 0 && brightest <= 1) {
      warn('fractional-color', `${nameOf(node)}: the channels of ${what} run from 0 to 255, and not from 0 to 1.`);
    }
    return color;
  };
}

const color = /* @__PURE__ */ colorWith(255);
const colorVar = /* @__PURE__ */ colorWith(0);

const CHECKS: { readonly [Key in keyof ParticleSettings]: Check<GivenSettings[Key], ParticleSettings[Key]> } = {
  totalParticles: count,
  emissionRate: rate,
  duration: (node, what, value) => (value === Infinity ? ENDLESS : amountOrSame(node, what, value)),
  life: amount,
  lifeVar: signed,
  sourcePosition: point,
  posVar: point,
  positionType: (node, what, value) => checkChoice(node, what, value, ['free', 'relative', 'grouped']),
  angle: signed,
  angleVar: signed,
  startSize: amount,
  startSizeVar: signed,
  endSize: amountOrSame,
  endSizeVar: signed,
  startSpin: signed,
  startSpinVar: signed,
  endSpin: signed,
  endSpinVar: signed,
  startColor: color,
  startColorVar: colorVar,
  endColor: color,
  endColorVar: colorVar,
  emitterMode: (node, what, value) => checkChoice(node, what, value, ['gravity', 'radius']),
  gravity: point,
  speed: signed,
  speedVar: signed,
  radialAccel: signed,
  radialAccelVar: signed,
  tangentialAccel: signed,
  tangentialAccelVar: signed,
  rotationIsDir: flag,
  startRadius: signed,
  startRadiusVar: signed,
  endRadius: signed,
  endRadiusVar: signed,
  rotatePerSecond: signed,
  rotatePerSecondVar: signed,
};

/** The names of all settings. */
export function settingNames(): (keyof ParticleSettings)[] {
  return Object.keys(CHECKS) as (keyof ParticleSettings)[];
}

/** Throws for a bad value, and otherwise returns a copy to keep. */
export function checkSetting<Key extends keyof ParticleSettings>(
  node: object,
  key: Key,
  value: GivenSettings[Key],
): ParticleSettings[Key] {
  return CHECKS[key](node, `"${key}"`, value);
}
