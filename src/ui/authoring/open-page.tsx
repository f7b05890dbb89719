import type { TargetedEvent, VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { startSessionWorker } from '../connection/start-worker.ts';
import { foreignWorkspace } from '../foreign-lesson.ts';
import { MessagePage } from '../message-page.tsx';
import { Workspace } from '../workspace/workspace.tsx';
import styles from './authoring.css?inline';
import { type GivenLesson, readGivenLesson } from './given-lesson.ts';
import { fileInHistory, OPEN_LINK, openFile } from './open-file.ts';
import { packLesson } from './share-link.ts';

function Chooser({ problem }: { readonly problem?: string }): VNode {
  const picker = useRef<HTMLInputElement>(null);
  // The site moves the focus on a change of page, but this page's code arrives after that.
  useLayoutEffect(() => picker.current?.closest('main')?.querySelector('h1')?.focus(), []);

  function onSubmit(event: TargetedEvent<HTMLFormElement>): void {
    event.preventDefault();
    const link = `${OPEN_LINK}?url=${encodeURIComponent(String(new FormData(event.currentTarget).get('url')))}`;
    if (location.hash === link) location.reload();
    else location.hash = link;
  }

  function onPick({ currentTarget }: TargetedEvent<HTMLInputElement>): void {
    const file = currentTarget.files?.[0];
    if (file) openFile(file);
  }

  return (
    <MessagePage title="Open a lesson">
      <p class="lead">
        A lesson is a Markdown file or a plain <code>.t</code> transcript. It runs in this tab, apart from your other
        work, and nothing is uploaded.
      </p>
      {problem && (
        <p class="lesson-problem" role="alert">
          {problem}
        </p>
      )}
      <p class="drop-zone">
        <button type="button" class="button primary" onClick={() => picker.current?.click()}>
          Choose a file
        </button>
        or drop one anywhere on this site
        <input ref={picker} type="file" accept=".md,.markdown,.t,.txt" hidden onChange={onPick} />
      </p>
      <form class="open-address" onSubmit={onSubmit}>
        <label for="lesson-address">Or the address of a lesson</label>
        <input id="lesson-address" name="url" type="url" required placeholder="https://example.org/lesson.md" />
        <button type="submit" class="button">
          Open
        </button>
      </form>
    </MessagePage>
  );
}

/** The link is shown as well as copied, since a page that is not a secure context has no clipboard. */
function Share({ source }: { readonly source: string }): VNode {
  const [shared, setShared] = useState<{ link?: string; note: string }>();
  async function share(): Promise<void> {
    const packed = packLesson(source);
    if (!packed) return setShared({ note: 'Too long for a link. Share the file or its address.' });
    const link = new URL(`${OPEN_LINK}?lesson=${packed}`, location.href).href;
    setShared({ link, note: '' });
    await navigator.clipboard?.writeText(link).then(
      () => setShared({ link, note: 'Copied.' }),
      () => {},
    );
  }
  return (
    <>
      <span role="status">{shared?.note}</span>
      {shared?.link && (
        <input aria-label="Share link" readOnly value={shared.link} onFocus={(event) => event.currentTarget.select()} />
      )}
      <button type="button" class="tool" onClick={share}>
        Share as a link
      </button>
    </>
  );
}

function GivenPractice({ lesson }: { readonly lesson: GivenLesson }): VNode {
  const workspace = useMemo(() => foreignWorkspace('opened', lesson.source), [lesson]);
  return (
    <main class="dojo practice given-practice">
      <div class="given-bar">
        <h1>{lesson.parsed.title}</h1>
        <p title={lesson.name}>Not part of this site: {lesson.name}</p>
        <Share source={lesson.source} />
      </div>
      <Workspace
        name={workspace}
        lesson={lesson}
        startWorker={startSessionWorker}
        session={{ lessonFile: lesson.name }}
        untrusted
        takesFocus
      />
    </main>
  );
}

/** `#/open`: a lesson from an address, a link or a file, or else the ways to give one. */
export function OpenPage(): VNode {
  const [outcome, setOutcome] = useState<{ readonly given?: GivenLesson | string }>();
  useLayoutEffect(() => {
    readGivenLesson(location.hash, fileInHistory()).then((given) => setOutcome({ given }));
  }, []);
  const given = outcome?.given;
  return (
    <>
      <style>{styles}</style>
      {!outcome && <MessagePage title="Opening the lesson…">{null}</MessagePage>}
      {outcome && (typeof given === 'object' ? <GivenPractice lesson={given} /> : <Chooser problem={given} />)}
    </>
  );
}

/** In a preview, in place of a lesson that cannot be read. */
export function ProblemPage({ problem }: { readonly problem: string }): VNode {
  return (
    <MessagePage title="This lesson needs mending">
      <style>{styles}</style>
      <p class="lead">It opens here once the file is mended and saved.</p>
      <p class="lesson-problem">{problem}</p>
    </MessagePage>
  );
}
