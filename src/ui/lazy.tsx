import type { ComponentType, VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

export const NOT_LOADED = 'This could not be loaded. Check your connection, then reload. Your saved work is safe.';

/**
 * A pane whose code is fetched when it is first shown. Such panes bring their styles in a `<style>` element of their
 * own, because a style sheet that the bundler adds to the document would not reach into a shadow root.
 */
export function lazyPane<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  StandIn: ComponentType<Props & { readonly failed: boolean }>,
): ComponentType<Props> {
  return (props): VNode => {
    const [{ Pane, failed = false }, setOutcome] = useState<{ Pane?: ComponentType<Props>; failed?: boolean }>({});
    useLayoutEffect(() => {
      load().then(
        (loaded) => setOutcome({ Pane: loaded }),
        () => setOutcome({ failed: true }),
      );
    }, []);
    return Pane ? <Pane {...props} /> : <StandIn {...props} failed={failed} />;
  };
}
