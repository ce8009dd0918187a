import { runPart } from './run-part.js';

runPart(4, 4);
