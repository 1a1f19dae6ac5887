// Runs once before the suite: builds the demo, and says which engines are skipped.
import type { TestProject } from 'vitest/node';
import { findEngine } from '../../scripts/engines.mjs';
import { buildDemo } from '../demo/build.js';

export default function setup(project: TestProject) {
  const reasons = ['Firefox', 'WebKit'].map((name) => findEngine(name).missing);
  for (const reason of reasons.filter(Boolean)) {
    if (process.env.REQUIRE_ENGINES) throw new Error(`REQUIRE_ENGINES is set, but ${reason}`);
    console.warn(`Skipping the tests of one browser engine: ${reason}`);
  }
  if (reasons.every(Boolean)) return undefined;
  const { folder, remove } = buildDemo();
  project.provide('builtDemo', folder);
  return remove;
}
