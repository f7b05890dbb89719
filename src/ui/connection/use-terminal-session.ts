import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { TerminalView } from '../terminal/terminal-view.ts';
import { type SessionState, TerminalSession, type TerminalSessionOptions } from './terminal-session.ts';

export interface LiveTerminal {
  readonly terminal: TerminalView;
  readonly session: TerminalSession;
}

const QUICK_COMMAND_MS = 50;

type Settings = Omit<TerminalSessionOptions, 'screen' | 'onChange'>;

/**
 * Outside macOS, Ctrl-W closes the tab and no page can take the key for itself. All that can be done for someone who
 * meant to delete a word is to have the browser ask first.
 */
function guardControlW(element: HTMLElement, session: TerminalSession, signal: AbortSignal): void {
  let controlHeld = false;
  for (const type of ['keydown', 'keyup', 'focusout']) {
    const track = (event: Event): void => {
      controlHeld = event instanceof KeyboardEvent && event.ctrlKey;
    };
    element.addEventListener(type, track, { capture: true, signal });
  }
  const ask = (event: Event): void => {
    if (controlHeld && session.editor.hasText) event.preventDefault();
  };
  window.addEventListener('beforeunload', ask, { signal });
}

/** Passes states on, but not the start of a command that is over before anyone could see the buttons dim. */
function skippingFlicker(show: (state: SessionState) => void): (state: SessionState) => void {
  let phase: SessionState['phase'] | undefined;
  let delayed: ReturnType<typeof setTimeout> | undefined;
  return (state) => {
    clearTimeout(delayed);
    if (phase === 'ready' && state.phase === 'running') delayed = setTimeout(() => show(state), QUICK_COMMAND_MS);
    else show(state);
    phase = state.phase;
  };
}

/** Runs a terminal and its worker in the element given `mount`, for as long as the component lives. */
export function useTerminalSession(settings: Settings): {
  mount: RefObject<HTMLDivElement | null>;
  live: LiveTerminal | undefined;
  state: SessionState;
} {
  const mount = useRef<HTMLDivElement>(null);
  const [live, setLive] = useState<LiveTerminal>();
  const [state, setState] = useState<SessionState>({ phase: 'opening' });
  useLayoutEffect(() => {
    const element = mount.current;
    if (!element) return;
    const terminal = new TerminalView(element, (data) => session.editor.input(data));
    const session = new TerminalSession({ ...settings, screen: terminal.screen, onChange: skippingFlicker(setState) });
    const sizeWatcher = new ResizeObserver(() => void session.resize(() => terminal.fit()));
    const listeners = new AbortController();
    sizeWatcher.observe(element);
    guardControlW(element, session, listeners.signal);
    setLive({ terminal, session });
    void session.start();
    return () => {
      listeners.abort();
      sizeWatcher.disconnect();
      session.dispose();
      terminal.dispose();
    };
  }, []);
  return { mount, live, state };
}
