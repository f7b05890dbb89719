import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { SessionState } from '../connection/terminal-session.ts';
import { Icon } from '../icon.tsx';
import { Markdown } from '../lesson/markdown.tsx';
import { PythonNotice } from './python-notices.tsx';

interface NoticesProps {
  readonly state: SessionState;
  readonly onRetry: () => void;
  readonly onExport: () => void;
  readonly onStartPython: () => void;
}

export function Notices({ state, onRetry, onExport, onStartPython }: NoticesProps): VNode {
  return (
    <div role="alert">
      {state.view?.storageWarning && (
        <p class="notice">
          {state.view.storageWarning}
          <button type="button" class="button" onClick={onExport}>
            Export my work
          </button>
        </p>
      )}
      <PythonNotice python={state.python} onStart={onStartPython} />
      {state.phase === 'failed' && (
        <p class="notice">
          The playground could not start: {state.failure}
          <button type="button" class="button" onClick={onRetry}>
            Try again
          </button>
        </p>
      )}
    </div>
  );
}

/** For a learner who seems lost. Once dismissed, it stays away until their situation changes. */
export function OrientationNote({
  note,
  onDismiss,
}: {
  readonly note?: string;
  readonly onDismiss: () => void;
}): VNode {
  const [dismissed, setDismissed] = useState(false);
  useLayoutEffect(() => setDismissed(false), [note]);
  function dismiss(): void {
    setDismissed(true);
    onDismiss();
  }
  return (
    <div role="status" aria-label="Where you are">
      {note && !dismissed && (
        <div class="orientation">
          <Icon name="compass" />
          <Markdown source={note} />
          <button type="button" class="tool" aria-label="Dismiss this note" onClick={dismiss}>
            <Icon name="close" />
          </button>
        </div>
      )}
    </div>
  );
}
