import type { TemplateResult } from 'lit';
import { icon } from '../../core/styles/view.js';
import { LEVEL_ICONS, type MessageLevel } from '../shared/levels.js';

export { levelStyles } from '../shared/levels.js';

export const levelIcon = (level: MessageLevel): TemplateResult => icon(LEVEL_ICONS[level]);
