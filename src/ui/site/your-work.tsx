import type { TargetedEvent, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { OPEN_LINK } from '../authoring/open-file.ts';
import { NOT_LOADED } from '../lazy.tsx';
import type { MemoryStore } from './memory.ts';

const WORKING = 'Working…';

export function YourWork({ store, onImport }: { readonly store: MemoryStore; readonly onImport: () => void }): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const [status, setStatus] = useState('');
  const busy = status === WORKING;

  /** Imports the file, or without one exports. */
  async function transfer(file?: File): Promise<void> {
    setStatus(WORKING);
    const code = await import('./transfer.ts').catch(() => undefined);
    if (!code) return setStatus(NOT_LOADED);
    const outcome = file ? code.importWork(store, file).finally(onImport) : code.exportWork(store);
    setStatus(await outcome.catch((error: Error) => error.message));
  }

  function onPick({ currentTarget }: TargetedEvent<HTMLInputElement>): void {
    const file = currentTarget.files?.[0];
    // Otherwise picking the same file again would be no change.
    currentTarget.value = '';
    if (file) void transfer(file);
  }

  return (
    <section class="track your-work">
      <div class="track-heading">
        <h2>Your work</h2>
      </div>
      <div>
        <p>
          Your progress and repositories are saved in this browser, and nowhere else. To keep a copy, or to go on with
          them on another device, export them as one file.
        </p>
        <p class="welcome-actions">
          <button type="button" class="button" aria-disabled={busy} onClick={() => busy || transfer()}>
            Export my work
          </button>
          <button type="button" class="button" aria-disabled={busy} onClick={() => busy || picker.current?.click()}>
            Import a file
          </button>
          <a class="button" href={OPEN_LINK}>
            Open a lesson file
          </a>
          <input ref={picker} type="file" accept=".zip" hidden onChange={onPick} />
        </p>
        <p role="status">{status}</p>
      </div>
    </section>
  );
}
