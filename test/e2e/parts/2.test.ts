import { runPart } from './run-part.js';

runPart(2, 4);
