import { fold } from '../../dist/data/match.js';
import '../../dist/index.js';
import { probe } from './probe.js';

probe({
  create: () =>
    Object.assign(document.createElement('x-select'), { enableManualInput: true, suggestionMode: 'substring' }),
  listed: (field) => Number(field.shadowRoot.querySelector('[role=option]')?.ariaSetSize),
  matches: (label, typed) => fold(label).includes(typed),
});
