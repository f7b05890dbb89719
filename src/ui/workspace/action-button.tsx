import type { ComponentChildren, VNode } from 'preact';
import type { SessionAction } from './terminal-session.ts';

export interface Actions {
  /** False while a command runs. */
  readonly ready: boolean;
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

/** Never `disabled`: that would drop the keyboard's focus, as when the last undo is used up. */
export function ActionButton({ action, actions, available = true, shortcut, ...rest }: ActionButtonProps): VNode {
  const enabled = available && actions.ready;
  return (
    <button
      type="button"
      aria-disabled={!enabled}
      aria-keyshortcuts={shortcut}
      onClick={(event) => enabled && actions.perform(action, event)}
      {...rest}
    />
  );
}
