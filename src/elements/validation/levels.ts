import { css, type TemplateResult } from 'lit';
import { ALERT_ICON } from '../../core/overlay/notice.js';
import { icon } from '../../core/styles/view.js';
import type { Level } from './problem.js';

const PATHS: Record<Level, string> = {
  info: 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M8 7.5V11M8 5h0',
  warn: 'M8 2 1.5 13.5h13zM8 6.5v3M8 11.5h0',
  error: ALERT_ICON,
  fatal: 'M5.3 1.5h5.4l3.8 3.8v5.4l-3.8 3.8H5.3l-3.8-3.8V5.3zM6 6l4 4m0-4-4 4',
};

export const levelIcon = (level: Level): TemplateResult => icon(PATHS[level]);

/** Sets `--level` to a level's colour on each element that has the level's name as a class. */
export const levelStyles = css`
  .info {
    --level: var(--x-general-link-color);
  }
  .warn {
    --level: var(--x-caution-color);
  }
  .error,
  .fatal {
    --level: var(--x-error-color);
  }
`;
