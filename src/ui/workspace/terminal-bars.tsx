import type { ComponentChildren, VNode } from 'preact';
import type { SessionView } from '../../session/protocol.ts';
import { ActionButton, type Actions } from '../connection/action-button.tsx';
import { Icon } from '../icon.tsx';

interface ToolbarProps {
  readonly view: SessionView | undefined;
  /** False in a sandbox and once a lesson is finished. */
  readonly inStep: boolean;
  readonly actions: Actions;
  readonly children?: ComponentChildren;
}

export function Toolbar({ view, inStep, actions, children }: ToolbarProps): VNode {
  const common = { actions, class: 'tool' };
  return (
    <div class="toolbar">
      <h2 class="pane-title">Terminal</h2>
      <p class="way-out">
        <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves it
      </p>
      <ActionButton {...common} action="undo" available={view?.canUndo ?? false} title="Take back the last command">
        <Icon name="undo" />
        Undo
      </ActionButton>
      <ActionButton {...common} action="redo" available={view?.canRedo ?? false} title="Bring back what was undone">
        <Icon name="redo" />
        Redo
      </ActionButton>
      {inStep && (
        <ActionButton {...common} action="restartStep" title="Go back to how this step began">
          Restart step
        </ActionButton>
      )}
      <ActionButton {...common} action="restart" title="Go back to the very beginning">
        Start over
      </ActionButton>
      {children}
    </div>
  );
}

const TOUCH_KEYS = [
  { cap: 'Tab', name: 'Tab', data: '\t' },
  { cap: 'Ctrl-C', name: 'Ctrl-C', data: '\x03' },
  { cap: 'Ctrl-D', name: 'Ctrl-D', data: '\x04' },
  { cap: '←', name: 'Left arrow', data: '\x1b[D' },
  { cap: '↑', name: 'Up arrow', data: '\x1b[A' },
  { cap: '↓', name: 'Down arrow', data: '\x1b[B' },
  { cap: '→', name: 'Right arrow', data: '\x1b[C' },
  { cap: 'Enter', name: 'Enter', data: '\r' },
] as const;

/** The keys that an on-screen keyboard lacks. Pressing one leaves the focus, and so that keyboard, where it is. */
export function TouchKeys({ onPress }: { readonly onPress: (data: string) => void }): VNode {
  return (
    <fieldset class="touch-keys" aria-label="Terminal keys">
      {TOUCH_KEYS.map(({ cap, name, data }) => (
        <button
          key={name}
          type="button"
          aria-label={name}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => onPress(data)}
        >
          {cap}
        </button>
      ))}
    </fieldset>
  );
}
