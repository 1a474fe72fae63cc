import type { VNode } from 'preact';

const RING = 'M10 2.5a7.5 7.5 0 1 0 0 15a7.5 7.5 0 1 0 0-15';

/** Strokes on a 20 × 20 grid. */
const PATHS = {
  plan: 'M2.5 2.5h4v4h-4zM13.5 2.5h4v4h-4zM2.5 13.5h4v4h-4zM13.5 13.5h4v4h-4zM6.5 4.5h7M6.5 15.5h7M4.5 6.5v7M15.5 6.5v7',
  book: 'M10 5C8.5 3.7 5.5 3.3 2.5 3.8v11.5c3-.5 6-.1 7.5 1.2c1.5-1.3 4.5-1.7 7.5-1.2V3.8c-3-.5-6-.1-7.5 1.2v11.5',
  calculator:
    'M6 2.5h8a1.5 1.5 0 0 1 1.5 1.5v12a1.5 1.5 0 0 1-1.5 1.5H6A1.5 1.5 0 0 1 4.5 16V4A1.5 1.5 0 0 1 6 2.5M7 5.5h6v2.5H7zM7 11.5h.5M9.75 11.5h.5M12.5 11.5h.5M7 14.5h.5M9.75 14.5h.5M12.5 14.5h.5',
  steps:
    'M4.5 2.5a2 2 0 1 0 0 4a2 2 0 1 0 0-4M4.5 13.5a2 2 0 1 0 0 4a2 2 0 1 0 0-4M4.5 6.5v7M9.5 4.5h8M9.5 10h5M9.5 15.5h8',
  table:
    'M4 3.5h12A1.5 1.5 0 0 1 17.5 5v10a1.5 1.5 0 0 1-1.5 1.5H4A1.5 1.5 0 0 1 2.5 15V5A1.5 1.5 0 0 1 4 3.5M2.5 7.5h15M2.5 12h15M7.5 7.5v9',
  shield:
    'M10 2.5c2 1.4 4 2.1 6.5 2.3V10c0 3.6-2.4 6.1-6.5 7.5C5.9 16.1 3.5 13.6 3.5 10V4.8C6 4.6 8 3.9 10 2.5M7 10l2.2 2.2L13.2 8',
  search: 'M8.5 3.5a5 5 0 1 0 0 10a5 5 0 1 0 0-10M12.2 12.2l4.3 4.3',
  close: 'M5 5l10 10M15 5L5 15',
  check: 'M4 10.5l4 4l8-9',
  chevron: 'M5 7.5l5 5l5-5',
  moon: 'M16.5 12.5A7 7 0 1 1 9.3 3a6.5 6.5 0 0 0 7.2 9.5',
  sun: 'M10 6.5a3.5 3.5 0 1 0 0 7a3.5 3.5 0 1 0 0-7M10 2v1.5M10 16.5V18M2 10h1.5M16.5 10H18M4.3 4.3l1.1 1.1M14.6 14.6l1.1 1.1M4.3 15.7l1.1-1.1M14.6 5.4l1.1-1.1',
  refresh: 'M16.5 10a6.5 6.5 0 1 1-2.3-4.95M14.7 2v3.5h-3.5',
  copy: 'M8 2.5h6A1.5 1.5 0 0 1 15.5 4v9a1.5 1.5 0 0 1-1.5 1.5H8A1.5 1.5 0 0 1 6.5 13V4A1.5 1.5 0 0 1 8 2.5M3.5 6v8.5a3 3 0 0 0 3 3H12',
  pick: 'M8.5 15.5H4A1.5 1.5 0 0 1 2.5 14V5A1.5 1.5 0 0 1 4 3.5h11A1.5 1.5 0 0 1 16.5 5v4.5M2.5 7.5h14M7 3.5v12M11 10.5l7 3l-3 1.2l-1.3 3z',
  back: 'M16.5 10h-13M9 4.5L3.5 10L9 15.5',
  add: 'M10 4v12M4 10h12',
  subtract: 'M4 10h12',
  save: 'M10 3v10M6 9.5l4 4l4-4M4 16.5h12',
  file: 'M11.5 2.5H6A1.5 1.5 0 0 0 4.5 4v12A1.5 1.5 0 0 0 6 17.5h8a1.5 1.5 0 0 0 1.5-1.5V6.5zM11.5 2.5v4h4M10 14.5v-5M8 11.5l2-2l2 2',
  info: `${RING}M10 9.5v4M10 6.5v.2`,
  success: `${RING}M6.8 10.2L9 12.4l4.2-4.6`,
  error: `${RING}M7.5 7.5l5 5M12.5 7.5l-5 5`,
  warning:
    'M8.9 3.6a1.25 1.25 0 0 1 2.2 0l6.2 11.1a1.25 1.25 0 0 1-1.1 1.8H3.8a1.25 1.25 0 0 1-1.1-1.8zM10 7.5v3.8M10 13.8v.2',
} as const;

export type IconName = keyof typeof PATHS;

/** Always beside a label, or in a button that has one, so screen readers skip it. */
export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
