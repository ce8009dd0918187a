import { define } from 'facetry/kit';
import { MyElement } from './my-element.js';

define(MyElement);

export { MyElement };
