import { nearName } from '../../assets/near-name.js';
import { CocopixError } from '../../diagnostics/errors.js';
import type { ParticleFile, ParticleSettings } from '../../formats/particles/settings.js';
import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import { badArgument, nameOf } from '../../scene/checks.js';
import type { BlendMode } from '../blend.js';
import type { FrameSource } from '../frame-source.js';
import { checkSetting, flag, settingNames } from './checks.js';
import { ENDLESS } from './emitter.js';

/** The options of a particle system. Each takes the place of what its file says, if it has one. */
export interface ParticleOptions extends Partial<ParticleSettings<ccColor3B | ccColor4B>> {
  /** What each particle shows. By default it is the file's image, or else a soft white dot. */
  picture?: FrameSource;
  /** Whether the picture keeps its proportions, with its longer side as the size. A file's is made square by default. */
  keepAspectRatio?: boolean;
  /** How particles mix with what is behind them: `'add'` makes them glow. */
  blendMode?: BlendMode;
  /** Any number. The same seed and the same steps give the same particles, also after `resetSystem`. */
  seed?: number;
  /** Whether the system removes itself once it has stopped and its last particle has died. */
  autoRemoveOnFinish?: boolean;
  /** With true, it emits nothing while the player asks for reduced motion. */
  decorative?: boolean;
}

const FLAGS = ['keepAspectRatio', 'autoRemoveOnFinish', 'decorative'] as const;
const OTHERS = ['picture', 'blendMode', 'seed'];

/** The settings of a new system in Cocos2d, which shows nothing. */
export function blankSettings(): ParticleSettings {
  const origin = { x: 0, y: 0 };
  const clear = { r: 0, g: 0, b: 0, a: 0 };
  const zeros = Object.fromEntries(settingNames().map((name) => [name, 0])) as Record<keyof ParticleSettings, number>;
  return {
    ...zeros,
    sourcePosition: origin,
    posVar: origin,
    gravity: origin,
    startColor: clear,
    startColorVar: clear,
    endColor: clear,
    endColorVar: clear,
    positionType: 'free',
    emitterMode: 'gravity',
    rotationIsDir: false,
  };
}

/** What a system without a file starts from: dots that fly out all round, and fade. */
function usualSettings({
  startColor = { r: 255, g: 255, b: 255, a: 255 },
  speed,
}: Partial<ParticleSettings>): ParticleFile['settings'] {
  return {
    ...blankSettings(),
    totalParticles: 50,
    emissionRate: undefined,
    duration: ENDLESS,
    life: 1,
    angle: 90,
    angleVar: 180,
    speed: 60,
    // Without it a burst would be a thin ring. A speed that is given is taken as it is.
    speedVar: speed === undefined ? 40 : 0,
    startSize: 12,
    endSize: -1,
    startColor,
    endColor: { ...startColor, a: 0 },
    startRadius: 50,
  };
}

/** Throws for options that are not an object, for an unknown name, and for a bad flag or seed. */
export function checkOptions(node: object, options: ParticleOptions): void {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw badArgument(node, 'the options', "an object, or a particle file's name", options);
  }
  const known = [...settingNames(), ...FLAGS, ...OTHERS];
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    const near = nearName(name, known);
    const advice = near === undefined ? '' : ` Did you mean "${near}"?`;
    throw new CocopixError('invalid-argument', `${nameOf(node)}: there is no option "${name}".${advice}`);
  }
  for (const name of FLAGS) if (options[name] !== undefined) flag(node, `"${name}"`, options[name]);
  if (options.seed !== undefined && !Number.isFinite(options.seed))
    throw badArgument(node, '"seed"', 'a finite number', options.seed);
}

/** The settings that some options give, on top of a file's or the usual ones. */
export function settingsFrom(node: object, options: ParticleOptions, file: ParticleFile | undefined): ParticleSettings {
  const names = settingNames().filter((name) => options[name] !== undefined);
  const given: Partial<ParticleSettings> = Object.fromEntries(
    names.map((name) => [name, checkSetting(node, name, options[name]!)]),
  );
  const settings = {
    ...blankSettings(),
    emissionRate: undefined,
    ...(file?.settings ?? usualSettings(given)),
    ...given,
  };
  const { totalParticles, life, emissionRate = life > 0 ? totalParticles / life : Infinity } = settings;
  return { ...settings, emissionRate };
}
