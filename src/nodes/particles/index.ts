export type { ParticleEmitterMode, ParticlePositionType } from '../../formats/particles/settings.js';
export type { ParticleOptions } from './options.js';
export { CCParticleSystemQuad } from './particle-system-quad.js';
