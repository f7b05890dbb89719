import type { Content } from '../contract.ts';

export const TRANSCRIPT_TYPE = 'text/x-console';

/** Takes away the indent that the text has from the HTML around it. */
function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const margin = /^\s*/.exec(lines[0] ?? '')?.[0] ?? '';
  return lines.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line)).join('\n');
}

function inlineText(element: Element): string {
  const holder = element.querySelector('script, template, pre, textarea') ?? element;
  return (holder instanceof HTMLTemplateElement ? holder.content : holder).textContent ?? '';
}

export function readContent(element: Element): Content {
  const [lesson, src, setup] = ['lesson', 'src', 'setup'].map((name) => element.getAttribute(name)?.trim());
  if (lesson) return { lesson };
  if (src) return { src: URL.canParse(src, document.baseURI) ? new URL(src, document.baseURI).href : src };
  const blocks = [...element.querySelectorAll(`script[type="${TRANSCRIPT_TYPE}"]`)];
  if (blocks.length > 0) return { transcripts: blocks.map((block) => dedent(block.textContent ?? '')), setup };
  const markdown = dedent(inlineText(element));
  // Text with no step is what browsers without scripts show in the widget's place.
  return element.querySelector('script') || /^## /m.test(markdown) ? { markdown } : { setup };
}
