import type { ComponentChildren, VNode } from 'preact';
import type { SessionAction } from './terminal-session.ts';

export interface Actions {
  /** While a command runs, only hints can be opened. */
  allows(action: SessionAction): boolean;
  perform(action: SessionAction, event: UIEvent): void;
}

interface ActionButtonProps {
  readonly action: SessionAction;
  readonly actions: Actions;
  readonly available?: boolean;
  readonly class: string;
  readonly title?: string;
  readonly shortcut?: string;
  readonly children: ComponentChildren;
}

/**
 * Never `disabled`: that would drop the keyboard's focus, as when the last undo is used up. A click leaves the focus
 * where it is, which may be in the editor.
 */
export function ActionButton({ action, actions, available = true, shortcut, ...rest }: ActionButtonProps): VNode {
  const enabled = available && actions.allows(action);
  return (
    <button
      type="button"
      aria-disabled={!enabled}
      aria-keyshortcuts={shortcut}
      onMouseDown={(event) => event.preventDefault()}
      onClick={(event) => enabled && actions.perform(action, event)}
      {...rest}
    />
  );
}
