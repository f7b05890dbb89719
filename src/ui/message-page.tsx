import type { ComponentChildren, VNode } from 'preact';

export function MessagePage({
  title,
  children,
}: {
  readonly title: string;
  readonly children: ComponentChildren;
}): VNode {
  return (
    <main class="page message-page">
      <h1 tabIndex={-1}>{title}</h1>
      {children}
    </main>
  );
}
