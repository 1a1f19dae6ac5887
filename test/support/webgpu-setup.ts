import { beforeEach } from 'vitest';

const hasAdapter = Boolean(await navigator.gpu?.requestAdapter());

beforeEach(({ skip }) => {
  skip(!hasAdapter, 'This Chromium offers no WebGPU adapter.');
  skip(import.meta.env.VITE_RECORD_SCREENS === 'true', 'The screens are recorded on our own canvas.');
});
