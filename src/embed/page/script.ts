// embed.js. It must parse both as a classic script and as a module, so it has no import.meta and no exports.

import { defineElement } from './element.ts';
import { addTryItButtons } from './try-it.ts';

// A module has no current script, but its imports are relative to itself. Those of a classic script from another origin are not.
const script = document.currentScript as HTMLScriptElement | null;
const widget = script ? new URL('widget.js', script.src).href : './widget.js';
const isFirstCopy = !customElements.get('vcs-dojo');
defineElement({ load: () => import(/* @vite-ignore */ widget) });

const settings = (script ?? document.querySelector<HTMLElement>('script[src*="embed.js"][data-try-it]'))?.dataset;
if (isFirstCopy && settings?.tryIt !== undefined)
  addTryItButtons({ selector: settings.tryIt || undefined, setup: settings.setup });
