import type { VNode } from 'preact';
import type { PythonView } from '../../session/protocol.ts';

/** It floats over the terminal, so that nothing moves when it comes and goes. */
export function PythonProgress({ python }: { readonly python?: PythonView }): VNode | null {
  if (python?.state !== 'loading') return null;
  return (
    <label class="python-progress">
      Loading Mercurial and Python
      <progress value={python.fraction} />
    </label>
  );
}

export function PythonNotice({
  python,
  onStart,
}: {
  readonly python?: PythonView;
  readonly onStart: () => void;
}): VNode | null {
  if (python?.state !== 'failed' && python?.state !== 'asking') return null;
  return (
    <p class="notice">
      {python.state === 'failed'
        ? `Mercurial and Python could not be loaded (${python.reason}). Check your connection.`
        : 'This lesson comes from another site, and wants to run Python in this tab. Allow that if you trust its author.'}
      <button type="button" class="button" onClick={onStart}>
        {python.state === 'failed' ? 'Try again' : 'Allow Python'}
      </button>
    </p>
  );
}
