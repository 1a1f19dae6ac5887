export { expose, type WorkerContext } from './expose.js';
export { WorkerPool, type WorkerPoolOptions } from './pool.js';
export { transfer } from './transfer.js';
