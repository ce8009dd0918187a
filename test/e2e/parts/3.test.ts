import { runPart } from './run-part.js';

runPart(3, 4);
