import type { Link, LinkReference, Nodes, Parent, Root, Table, TableRow } from 'mdast';
import { fromMarkdown, type Options } from 'mdast-util-from-markdown';
import { type ComponentChildren, createElement, type VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { CommandButton, ScriptBlock } from './commands.tsx';
import { isInlineCommand } from './inline-command.ts';
import { isOrdinaryProse } from './prose-limits.ts';

const TAGS: Readonly<Partial<Record<Nodes['type'], string>>> = {
  paragraph: 'p',
  emphasis: 'em',
  strong: 'strong',
  blockquote: 'blockquote',
  listItem: 'li',
  break: 'br',
  thematicBreak: 'hr',
  // The step's own title is the h2.
  heading: 'h3',
};

/** Matches within the row of dashes under a table's heading. */
const TABLE_RULE = /\|[ :]*-|-:? ?\|/;

const SAFE_LINK = /^(?:https?:\/\/|mailto:|#\/)/i;

function renderChildren(parent: Parent, root: Root): ComponentChildren {
  return parent.children.map((child) => renderNode(child, root));
}

function renderLink(link: Link | LinkReference, root: Root): ComponentChildren {
  const target =
    link.type === 'link'
      ? link
      : root.children.find((node) => node.type === 'definition' && node.identifier === link.identifier);
  const url = target && 'url' in target ? target.url : '';
  // A button cannot stand inside a link.
  const text = link.children.map((child) =>
    child.type === 'inlineCode' ? createElement('code', {}, child.value) : renderNode(child, root),
  );
  if (!SAFE_LINK.test(url)) return text;
  return (
    <a href={url} target={url.startsWith('#') ? undefined : '_blank'} rel="noreferrer">
      {text}
    </a>
  );
}

function renderTable({ children: [head, ...body] }: Table, root: Root): VNode {
  const renderRow = (row: TableRow, tag: string): VNode => (
    <tr>{row.children.map((cell) => createElement(tag, {}, renderChildren(cell, root)))}</tr>
  );
  return (
    <table>
      <thead>{head && renderRow(head, 'th')}</thead>
      <tbody>{body.map((row) => renderRow(row, 'td'))}</tbody>
    </table>
  );
}

function renderNode(node: Nodes, root: Root): ComponentChildren {
  switch (node.type) {
    case 'text':
      return node.value;
    case 'inlineCode':
      return isInlineCommand(node.value) ? <CommandButton command={node.value} /> : <code>{node.value}</code>;
    case 'code':
      return node.lang === 'sh' || node.lang === 'bash' ? <ScriptBlock script={node.value} /> : <pre>{node.value}</pre>;
    case 'list':
      return createElement(node.ordered ? 'ol' : 'ul', { start: node.start ?? undefined }, renderChildren(node, root));
    case 'link':
    case 'linkReference':
      return renderLink(node, root);
    // Fetching an image would tell its host who is taking the lesson.
    case 'image':
    case 'imageReference':
      return node.alt;
    case 'table':
      return renderTable(node, root);
    default: {
      const tag = TAGS[node.type];
      return tag && createElement(tag, {}, 'children' in node ? renderChildren(node, root) : undefined);
    }
  }
}

/** Lesson text becomes elements, never markup, and any HTML in it shows as the text that it is. */
export function renderMarkdown(source: string, syntax?: Options): ComponentChildren {
  if (!isOrdinaryProse(source)) return <pre>{source}</pre>;
  const root = fromMarkdown(source, {
    extensions: [...(syntax?.extensions ?? []), { disable: { null: ['htmlFlow', 'htmlText'] } }],
    mdastExtensions: syntax?.mdastExtensions,
  });
  return renderChildren(root, root);
}

export function Markdown({ source }: { readonly source: string }): VNode {
  const [tables, setTables] = useState<Options>();
  useLayoutEffect(() => {
    // Few lessons have a table. If its parser does not arrive, it stays the text that it was written as.
    if (TABLE_RULE.test(source))
      import('./tables.ts').then(
        ({ TABLES }) => setTables(TABLES),
        () => {},
      );
  }, [source]);
  return useMemo(() => <div class="prose">{renderMarkdown(source, tables)}</div>, [source, tables]);
}

/** A one-line label or title, in which backticks mark code. */
export function CodeSpans({ text }: { readonly text: string }): VNode {
  return <>{text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}</>;
}
