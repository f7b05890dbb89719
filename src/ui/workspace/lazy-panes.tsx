import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { EditRequest } from '../connection/terminal-session.ts';
import type { InspectorProps } from '../inspector/inspector.tsx';
import { lazyPane, NOT_LOADED } from '../lazy.tsx';
import type { ViewerProps } from '../viewer/viewer.tsx';

/** Covers the terminal while the editor or the viewer is on its way, and can be left as they can. */
function Opening({ failed, onCancel }: { readonly failed: boolean; readonly onCancel: () => void }): VNode {
  const pane = useRef<HTMLElement>(null);
  useLayoutEffect(() => pane.current?.focus({ preventScroll: true }), []);
  return (
    <section
      class="cover opening"
      ref={pane}
      role="dialog"
      aria-label="Opening"
      tabIndex={-1}
      onKeyDown={(event) => event.key === 'Escape' && onCancel()}
    >
      <p role="status">{failed ? NOT_LOADED : 'Opening…'}</p>
      <button type="button" class="button" onClick={onCancel}>
        Back to the terminal
      </button>
    </section>
  );
}

const loadEditor = () => import('../editor/editor-pane.tsx');

/** So that the first `git commit` does not wait for the network. A failure is reported if the editor is then needed. */
export function preloadEditor(): void {
  (globalThis.requestIdleCallback ?? setTimeout)(() => loadEditor().catch(() => {}));
}

export const EditorPane = lazyPane<EditRequest>(
  async () => (await loadEditor()).EditorPane,
  ({ failed, close }) => <Opening failed={failed} onCancel={() => close(null)} />,
);

export const Viewer = lazyPane<ViewerProps>(
  async () => (await import('../viewer/viewer.tsx')).Viewer,
  ({ failed, onClose }) => <Opening failed={failed} onCancel={onClose} />,
);

export const Inspector = lazyPane<InspectorProps>(
  async () => (await import('../inspector/inspector.tsx')).Inspector,
  ({ failed }) => <div class="inspector">{failed && <p class="notice">{NOT_LOADED}</p>}</div>,
);
