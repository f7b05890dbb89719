import type { ComponentChildren, VNode } from 'preact';

interface ScrollRegionProps {
  readonly class: string;
  readonly label: string;
  readonly children: ComponentChildren;
}

export function ScrollRegion({ label, ...rest }: ScrollRegionProps): VNode {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard can only scroll what it can focus
  return <section aria-label={label} tabIndex={0} {...rest} />;
}
