import { readFileSync } from 'node:fs';
import { fromMarkdown } from 'mdast-util-from-markdown';

/** The code blocks between a heading of a page under docs/ and the next. */
export function docExamples(page: string, heading: string): string[] {
  const source = readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8');
  const examples: string[] = [];
  let current = '';
  for (const node of fromMarkdown(source).children) {
    if (node.type === 'heading') current = node.children.map((child) => ('value' in child ? child.value : '')).join('');
    else if (node.type === 'code' && current === heading) examples.push(node.value);
  }
  if (examples.length === 0) throw new Error(`docs/${page} has no example under "${heading}"`);
  return examples;
}
