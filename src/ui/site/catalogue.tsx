import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from '../icon.tsx';
import { findLesson, TRACKS } from './built-in-lessons.ts';
import { type CourseLesson, firstUnfinished, isFinished, type Track } from './course.ts';
import type { LessonProgress, Memory, MemoryStore } from './memory.ts';
import { lessonLink } from './route.ts';
import { YourWork } from './your-work.tsx';

interface MemoryProps {
  readonly memory: Memory;
}

/** A tangle of changes combed out into commits. */
function Emblem(): VNode {
  return (
    <svg class="emblem" viewBox="0 0 380 240" aria-hidden="true">
      <path class="lane-1" d="M4 150C40 60 118 84 96 140S22 140 52 98s96 14 108 18c34 12 30-62 74-62h86" />
      <path class="lane-2" d="M4 96c44 96 122 84 110 30S40 90 60 142s78-14 102-16c36-2 28 60 72 60h36" />
      <path class="lane-0" d="M4 124c30-10 44-62 76-50s30 92-2 94-22-48 82-48h190" />
      <g class="lane-1">
        <circle cx="262" cy="54" r="9" />
        <circle cx="320" cy="54" r="9" />
      </g>
      <circle class="lane-2" cx="270" cy="186" r="9" />
      <g class="lane-0">
        <circle cx="234" cy="120" r="9" />
        <circle cx="292" cy="120" r="9" />
      </g>
      <circle class="halo" cx="350" cy="120" r="17" />
      <circle class="head" cx="350" cy="120" r="9" />
    </svg>
  );
}

function Welcome({ memory }: MemoryProps): VNode {
  const suggested = firstUnfinished(TRACKS, memory, memory.lastLesson);
  const progress = suggested && memory.progress[suggested.id];
  return (
    <div class="welcome">
      <div>
        <h1 tabIndex={-1}>
          Practise version control where <em>nothing can break.</em>
        </h1>
        <p class="lead">
          Type real commands in a terminal and watch the history change. Each step checks your work, and any command can
          be undone. It all runs in this tab, with nothing to install.
        </p>
        <p class="welcome-actions">
          {suggested && (
            <a class="button primary" href={lessonLink(suggested.id)}>
              {progress ? 'Continue' : 'Start'}: {suggested.title}
              <Icon name="onward" />
            </a>
          )}
          <a class="button" href="#/sandbox">
            Open the sandbox
          </a>
        </p>
      </div>
      <Emblem />
    </div>
  );
}

function describeHelp({ skipped, shown }: LessonProgress): string {
  return [skipped && `${skipped} skipped`, shown && `${shown} with the solution`].filter(Boolean).join(', ');
}

function LessonEntry({ lesson, memory }: MemoryProps & { readonly lesson: CourseLesson }): VNode {
  const progress = memory.progress[lesson.id];
  const finished = isFinished(memory, lesson.id);
  const prerequisites = lesson.prerequisites.flatMap((id) => findLesson(id)?.title ?? []);
  const isSuggested = lesson === firstUnfinished(TRACKS, memory, memory.lastLesson);
  return (
    <li class={`entry ${finished ? 'finished' : progress ? 'begun' : ''}`}>
      <span class="entry-dot">{finished && <Icon name="check" />}</span>
      <div class="entry-text">
        <h3>
          <a href={lessonLink(lesson.id)}>{lesson.title}</a>{' '}
          {isSuggested && <span class="suggested">{memory.lastLesson ? 'Up next' : 'Start here'}</span>}
        </h3>
        <p>{lesson.summary}</p>
        {prerequisites.length > 0 && <p class="prerequisites">Best after: {prerequisites.join('; ')}</p>}
      </div>
      <p class="entry-facts">
        <span>{lesson.minutes} min</span>
        {progress && <strong>{finished ? 'Complete' : `Step ${progress.step + 1} of ${progress.steps}`}</strong>}
        {progress && <span>{describeHelp(progress)}</span>}
      </p>
    </li>
  );
}

interface TrackProps extends MemoryProps {
  readonly track: Track;
  /** Its place in the course, from 0. */
  readonly index: number;
}

const TRACK_COLOURS = ['indigo', 'moss', 'plum', 'teal', 'amber'];
const colourOf = (index: number): string => `--track: var(--${TRACK_COLOURS[index % TRACK_COLOURS.length]})`;

/** A button rather than a link, because the address's fragment holds the route. */
function TrackCard({ track: { name, audience, lessons }, index, memory }: TrackProps): VNode {
  function goToTrack(): void {
    const heading = document.getElementById(`track-${index}`);
    heading?.closest('section')?.scrollIntoView();
    heading?.focus({ preventScroll: true });
  }
  return (
    <button type="button" class="track-card" style={colourOf(index)} onClick={goToTrack}>
      <strong>{name}</strong>
      <span class="audience">{audience}</span>
      <span class="beads" aria-hidden="true">
        {lessons.map(({ id }) => (
          <span key={id} class={isFinished(memory, id) ? 'finished' : undefined} />
        ))}
      </span>
    </button>
  );
}

function TrackSection({ track: { name, lessons }, index, memory }: TrackProps): VNode {
  const finished = lessons.filter(({ id }) => isFinished(memory, id)).length;
  const minutes = lessons.reduce((sum, lesson) => sum + lesson.minutes, 0);
  return (
    <section class="track" style={colourOf(index)}>
      <div class="track-heading">
        <h2 id={`track-${index}`} tabIndex={-1}>
          {name}
        </h2>
        <p>
          {finished} of {lessons.length} complete · {minutes} min
        </p>
      </div>
      <ol>
        {lessons.map((lesson) => (
          <LessonEntry key={lesson.id} lesson={lesson} memory={memory} />
        ))}
      </ol>
    </section>
  );
}

export function Catalogue({ store }: { readonly store: MemoryStore }): VNode {
  const [memory, setMemory] = useState(() => store.read());
  return (
    <>
      <main class="page">
        <Welcome memory={memory} />
        <nav class="track-cards" aria-label="Tracks">
          {TRACKS.map((track, index) => (
            <TrackCard key={track.name} track={track} index={index} memory={memory} />
          ))}
        </nav>
        {TRACKS.map((track, index) => (
          <TrackSection key={track.name} track={track} index={index} memory={memory} />
        ))}
        <YourWork store={store} onImport={() => setMemory(store.read())} />
      </main>
      <footer class="page site-footer">
        <p>
          VCS Dojo is free software, and is built on more of it. <a href="NOTICES.txt">Licences and notices</a>
        </p>
      </footer>
    </>
  );
}
