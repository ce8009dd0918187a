import { test } from 'node:test';
import '../impatient/model.test.js';
import { playSequences } from '../impatient/run.js';
import { exceptInFirefox } from '../support/skip.js';

exceptInFirefox(test, 'the driver cannot set the time of a press, and only one window has the focus')(
  'saving is safe under the hands of an impatient user, in a short run',
  () => playSequences(26),
);
