import { beforeEach } from 'vitest';

const hasAdapter = Boolean(await navigator.gpu?.requestAdapter());

beforeEach(({ skip }) => skip(!hasAdapter, 'This Chromium offers no WebGPU adapter.'));
