import { test } from 'node:test';
import { playSequences } from './run.js';

test('saving is safe under the hands of an impatient user', () => playSequences(500));
