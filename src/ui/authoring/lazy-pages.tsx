import type { VNode } from 'preact';
import { lazyPane, NOT_LOADED } from '../lazy.tsx';

function StandIn({ failed }: { readonly failed: boolean }): VNode {
  return <main class="page message-page">{failed && <p role="alert">{NOT_LOADED}</p>}</main>;
}

export const OpenPage = lazyPane<object>(async () => (await import('./open-page.tsx')).OpenPage, StandIn);

export const ProblemPage = lazyPane<{ readonly problem: string }>(
  async () => (await import('./open-page.tsx')).ProblemPage,
  StandIn,
);
