import { runPart } from './run-part.js';

runPart('other');
