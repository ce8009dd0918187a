// The levels of messages, for validation and toasts alike. It has no Lit templates, because toasts load without them.
import { css, unsafeCSS } from 'lit';
import { translator } from '../../core/i18n/messages.js';
import { ALERT_ICON, INFO_ICON } from '../../core/overlay/notice.js';
import { successColor } from '../../skins/chart.js';

/** From the least severe to the most. */
export const MESSAGE_LEVELS = ['success', 'info', 'warn', 'error', 'fatal'] as const;
export type MessageLevel = (typeof MESSAGE_LEVELS)[number];

export const LEVEL_ICONS: Record<MessageLevel, string> = {
  success: 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M5.3 8.2l1.9 1.9 3.5-3.9',
  info: INFO_ICON,
  warn: 'M8 2 1.5 13.5h13zM8 6.5v3M8 11.5h0',
  error: ALERT_ICON,
  fatal: 'M5.3 1.5h5.4l3.8 3.8v5.4l-3.8 3.8H5.3l-3.8-3.8V5.3zM6 6l4 4m0-4-4 4',
};

const text = translator({
  'validation.success': 'Success',
  'validation.info': 'Note',
  'validation.warn': 'Warning',
  'validation.error': 'Error',
});

/** Returns what a screen reader says in place of a level's icon. */
export const levelName = (node: Node, level: MessageLevel): string =>
  text(node, `validation.${level === 'fatal' ? 'error' : level}`);

/** Sets `--level` to a level's colour on each element that has the level's name as a class. */
export const levelStyles = css`
  .success {
    --level: ${unsafeCSS(successColor)};
  }
  .info {
    --level: var(--x-info-color, var(--x-general-link-color));
  }
  .warn {
    --level: var(--x-caution-color);
  }
  .error,
  .fatal {
    --level: var(--x-error-color);
  }
`;
