// vcs-dojo/widget

import { defineElement } from '../embed/page/element.ts';

export type { ReadyDetail, RunResult, StepDetail } from '../embed/contract.ts';
export type { DojoElement, DojoEventMap } from '../embed/page/element.ts';
export { addTryItButtons, type TryItOptions } from '../embed/page/try-it.ts';

export interface WidgetOptions {
  /** Where a copy of the package's `dist/site` is served. */
  readonly site: string | URL;
}

/** Does what `embed.js` does, for a page that bundles its scripts. Without a DOM, as on a server, it does nothing. */
export function defineWidget({ site }: WidgetOptions): void {
  if (typeof customElements === 'undefined') return;
  const address = new URL(String(site).replace(/\/?$/, '/widget.js'), document.baseURI).href;
  defineElement({ load: () => import(/* @vite-ignore */ /* webpackIgnore: true */ address) });
}
