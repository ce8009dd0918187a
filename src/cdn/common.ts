// The entry of `common.js`. Every tag but `x-ajax` loads that file, which brings Lit's templates.
import { litRenderer } from '../core/element/lit-renderer.js';
import { renderer } from './renderer.js';

Object.assign(renderer, litRenderer);
