import type { VNode } from 'preact';
import { visible } from '../terminal/visible.ts';

/** More would make the page slow to lay out. */
export const MAX_LISTED_LINES = 3000;

export interface ListedLine {
  readonly text: string;
  readonly kind?: 'added' | 'removed' | 'hunk' | 'file' | 'detail';
}

export function Listing({ lines }: { readonly lines: readonly ListedLine[] }): VNode {
  return (
    <pre class="listing">
      {lines.slice(0, MAX_LISTED_LINES).map(({ text, kind }, index) => (
        <span key={index} class={kind}>
          {`${text.replace(/\n$/, '').split('\t').map(visible).join('\t')}\n`}
        </span>
      ))}
      {lines.length > MAX_LISTED_LINES && <span class="detail">(The rest is left out.)</span>}
    </pre>
  );
}
