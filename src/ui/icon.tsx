import type { VNode } from 'preact';

/** Strokes on a 16 by 16 grid. */
const PATHS = {
  check: 'M3.5 8.5l3 3 6-7',
  undo: 'M5.5 3l-3 3 3 3M2.5 6h7a3.5 3.5 0 010 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6h-7a3.5 3.5 0 000 7H9',
  onward: 'M2.5 8h11M9.5 4l4 4-4 4',
  hint: 'M6 14.5h4M6 12v-1.5a4.2 4.2 0 114 0V12z',
  compass: 'M8 14.5a6.5 6.5 0 100-13 6.5 6.5 0 000 13zM10.5 5.5L9.2 9.2 5.5 10.5 6.8 6.8z',
  close: 'M4 4l8 8M12 4l-8 8',
  file: 'M3.5 1.5h6l3 3v10h-9zM9.5 1.5v3h3',
  download: 'M8 2v8M4.5 7L8 10.5 11.5 7M3 13.5h10',
  play: 'M4.5 2.5v11l9-5.5z',
  theme: 'M13.5 9.7A6 6 0 116.3 2.5a5.5 5.5 0 007.2 7.2z',
} as const;

export function Icon({ name }: { readonly name: keyof typeof PATHS }): VNode {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
