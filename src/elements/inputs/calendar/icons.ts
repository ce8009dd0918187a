export const BACK = 'M10 3.5 5.5 8l4.5 4.5';
export const FORWARD = 'M6 3.5 10.5 8 6 12.5';
export const UP = 'M4 10l4-4 4 4';
export const DOWN = 'M4 6l4 4 4-4';
export const CLOCK = 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2Zm0 3v3l2 1.5';
export const CALENDAR =
  'M4 3.25h8a1.5 1.5 0 0 1 1.5 1.5v7.5a1.5 1.5 0 0 1-1.5 1.5H4a1.5 1.5 0 0 1-1.5-1.5v-7.5A1.5 1.5 0 0 1 4 3.25ZM2.5 6.75h11M5.5 1.75v2.5m5-2.5v2.5';
