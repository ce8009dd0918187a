import { runPart } from './run-part.js';

runPart(1, 4);
