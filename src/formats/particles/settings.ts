import type { ccColor4B } from '../../geometry/color.js';
import type { CCPoint } from '../../geometry/point.js';

/** How particles move: thrown and pulled by `'gravity'`, or round the emitter on a changing `'radius'`. */
export type ParticleEmitterMode = 'gravity' | 'radius';

/**
 * What living particles move with. `'free'` ones stay where they are in the scene, `'relative'` ones follow the
 * system's parent, and `'grouped'` ones follow the system itself.
 */
export type ParticlePositionType = 'free' | 'relative' | 'grouped';

/**
 * How a system emits, in points, seconds and degrees. A name that ends in `Var` is how far each particle's value may
 * lie to either side of the one of that name.
 */
export interface ParticleSettings<Color = ccColor4B> {
  /** The most particles that live at once, up to 100,000. */
  totalParticles: number;
  /** Particles a second. `Infinity` fills the system at once. By default it is `totalParticles / life`. */
  emissionRate: number;
  /** How long it emits. -1 or `Infinity` means for ever. */
  duration: number;
  /** How long a particle lives. */
  life: number;
  lifeVar: number;
  /** Where particles start, in the system's own space. */
  sourcePosition: CCPoint;
  /** How far from there they may start, along each axis. Only the gravity mode uses it. */
  posVar: CCPoint;
  /** What living particles move with. */
  positionType: ParticlePositionType;
  /** The direction in which particles are thrown, anticlockwise from the right: 90 is up. */
  angle: number;
  angleVar: number;
  /** A particle's width at birth. */
  startSize: number;
  startSizeVar: number;
  /** Its width at death. -1 keeps the size that it was born with. */
  endSize: number;
  endSizeVar: number;
  /** How far a particle is turned clockwise at birth. */
  startSpin: number;
  startSpinVar: number;
  /** How far it is turned at death. */
  endSpin: number;
  endSpinVar: number;
  /** A particle's tint and opacity at birth, each channel from 0 to 255. */
  startColor: Color;
  startColorVar: Color;
  /** Its tint and opacity at death. */
  endColor: Color;
  endColorVar: Color;
  /** Which of the settings below move the particles. */
  emitterMode: ParticleEmitterMode;
  /** In the gravity mode, the acceleration of all particles. */
  gravity: CCPoint;
  /** In the gravity mode, a particle's speed at birth. */
  speed: number;
  speedVar: number;
  /** In the gravity mode, the acceleration away from the system's origin. */
  radialAccel: number;
  radialAccelVar: number;
  /** In the gravity mode, the acceleration anticlockwise round the system's origin. */
  tangentialAccel: number;
  tangentialAccelVar: number;
  /** In the gravity mode, whether a particle is born with its right side facing the way that it is thrown. */
  rotationIsDir: boolean;
  /** In the radius mode, a particle's distance from the source at birth. It starts opposite `angle`. */
  startRadius: number;
  startRadiusVar: number;
  /** In the radius mode, its distance at death. -1 keeps the distance that it was born with. */
  endRadius: number;
  endRadiusVar: number;
  /** In the radius mode, how fast particles circle anticlockwise. */
  rotatePerSecond: number;
  rotatePerSecondVar: number;
}

/** What a particle file says, apart from its image. */
export interface ParticleFile {
  /** Few files state an emission rate. */
  readonly settings: Omit<ParticleSettings, 'emissionRate'> & { emissionRate?: number };
  readonly position: CCPoint;
  readonly blendMode: 'normal' | 'add' | 'multiply' | 'screen';
}
