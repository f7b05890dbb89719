import { toChildArray, type VNode } from 'preact';
import { expect, test } from 'vitest';
import { isInlineCommand } from '../../src/ui/lesson/inline-command.ts';
import { renderMarkdown } from '../../src/ui/lesson/markdown.tsx';
import { MAX_INLINE_MARKS, MAX_PROSE_LENGTH } from '../../src/ui/lesson/prose-limits.ts';
import { TABLES } from '../../src/ui/lesson/tables.ts';

/** The elements as `tag[href](children)`. */
function outline(node: VNode | string | number): string {
  if (typeof node !== 'object') return String(node);
  const { href, command } = node.props as { href?: string; command?: string };
  const name = typeof node.type === 'string' ? node.type : node.type.name;
  return `${name}${href ? `[${href}]` : ''}(${command ?? toChildArray(node.props.children).map(outline).join('')})`;
}

test.each([
  ['Run `git status` on `a.txt`', 'p(Run CommandButton(git status) on code(a.txt))'],
  ['<img src=x onerror=alert(1)> <b>x</b>', 'p(<img src=x onerror=alert(1)> <b>x</b>)'],
  ['[safe](https://example.org) [not](javascript:alert(1))', 'p(a[https://example.org](safe) not)'],
  ['[`git log`][next]\n\n[next]: #/lesson/revert', 'p(a[#/lesson/revert](code(git log)))'],
  ['![a picture](https://example.org/a.png)', 'p(a picture)'],
  ['```\ngit status\n```', 'pre(git status)'],
  ['| a |\n| - |\n| *b* |', 'table(thead(tr(th(a)))tbody(tr(td(em(b)))))'],
])('%j', (source, expected) => {
  expect(toChildArray(renderMarkdown(source, TABLES)).map(outline).join('')).toBe(expected);
});

test.each([
  'git status',
  'ls',
  './test.sh',
  'git diff HEAD',
  'GIT_EDITOR=true git commit',
  'cram -i greet.t',
  'hg log -G',
  'python check.py',
  'run-tests -i test-log.t',
  'check-code test-log.t',
  './price 3',
])('%s is a command', (code) => expect(isInlineCommand(code)).toBe(true));

test.each([
  'git',
  'edit',
  'test.sh',
  '--no-commit',
  '?? tax',
  'cat: x: No such file',
  'git checkout FILE',
  'git add <path>',
  'git bisect start BAD GOOD',
])('%s is not', (code) => expect(isInlineCommand(code)).toBe(false));

test.each([
  ['nested lists', '- '.repeat(20_000)],
  ['nested quotes', '>'.repeat(20_000)],
  ['unmatched marks', '*a'.repeat(MAX_INLINE_MARKS + 1)],
  ['sheer length', 'a'.repeat(MAX_PROSE_LENGTH + 1)],
])('text that would freeze the tab by %s is shown as it is written', (_, source) => {
  expect(renderMarkdown(source)).toMatchObject({ type: 'pre', props: { children: source } });
});
