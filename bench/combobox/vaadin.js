import '@vaadin/combo-box';
import { probe } from './probe.js';

probe({
  create: () => document.createElement('vaadin-combo-box'),
  listed: () => Number(document.querySelector('vaadin-combo-box-item:not([hidden])')?.ariaSetSize),
  matches: (label, typed) => label.toLowerCase().includes(typed),
});
