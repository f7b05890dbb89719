import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { describeFailure } from './wording.ts';

export interface Attempt {
  readonly busy: boolean;
  readonly problem?: string;
  /** Does nothing while an earlier task is under way, so a double click counts once. */
  run(task: () => Promise<unknown>): void;
}

/** Something that the user asks of the server. */
export function useAttempt(): Attempt {
  const [state, setState] = useState<Omit<Attempt, 'run'>>({ busy: false });
  return {
    ...state,
    run(task) {
      if (state.busy) return;
      setState({ busy: true });
      task().then(
        () => setState({ busy: false }),
        (error: unknown) => setState({ busy: false, problem: describeFailure(error) }),
      );
    },
  };
}

export function Problem({ of }: { readonly of: { readonly problem?: string } }): VNode {
  return <div role="alert">{of.problem && <p class="problem">{of.problem}</p>}</div>;
}

/** Keeps an answer up to date: it is fetched again when `version` has changed, but at most once in `everyMs`. */
export function useRefreshed<T>(fetchAnswer: () => Promise<T>, version: unknown, everyMs: number): T | undefined {
  const [answer, setAnswer] = useState<T>();
  const wanted = useRef(version);
  wanted.current = version;
  useEffect(() => {
    let isMounted = true;
    async function keepUp(): Promise<void> {
      let shown: unknown;
      while (isMounted) {
        const asked = wanted.current;
        try {
          if (asked !== shown) setAnswer(await fetchAnswer());
          shown = asked;
        } catch {
          // The dashboard itself says when the server is out of reach; the next round tries again.
        }
        await new Promise((resolve) => setTimeout(resolve, everyMs));
      }
    }
    void keepUp();
    return () => {
      isMounted = false;
    };
  }, []);
  return answer;
}
