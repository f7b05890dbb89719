import type { VNode } from 'preact';
import { Icon } from '../icon.tsx';
import { findLesson, TRACKS } from './built-in-lessons.ts';
import { type CourseLesson, firstUnfinished, isFinished, type Track } from './course.ts';
import type { Memory } from './memory.ts';
import { lessonLink } from './route.ts';

interface Remembering {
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

function Welcome({ memory }: Remembering): VNode {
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

function LessonEntry({ lesson, memory }: Remembering & { readonly lesson: CourseLesson }): VNode {
  const progress = memory.progress[lesson.id];
  const finished = isFinished(memory, lesson.id);
  const prerequisites = lesson.prerequisites.flatMap((id) => findLesson(id)?.title ?? []);
  return (
    <li class={`entry ${finished ? 'finished' : progress ? 'begun' : ''}`}>
      <span class="entry-dot">{finished && <Icon name="check" />}</span>
      <div class="entry-text">
        <h3>
          <a href={lessonLink(lesson.id)}>{lesson.title}</a>
        </h3>
        <p>{lesson.summary}</p>
        {prerequisites.length > 0 && <p class="prerequisites">Best after: {prerequisites.join('; ')}</p>}
      </div>
      <p class="entry-facts">
        <span>{lesson.minutes} min</span>
        {progress && <strong>{finished ? 'Complete' : `Step ${progress.step + 1} of ${progress.steps}`}</strong>}
      </p>
    </li>
  );
}

function TrackSection({ track: { name, lessons }, memory }: Remembering & { readonly track: Track }): VNode {
  const finished = lessons.filter(({ id }) => isFinished(memory, id)).length;
  const minutes = lessons.reduce((sum, lesson) => sum + lesson.minutes, 0);
  return (
    <section class="track">
      <div class="track-heading">
        <h2>{name}</h2>
        <p>
          {finished} of {lessons.length} complete · {minutes} min in all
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

export function Catalogue({ memory }: Remembering): VNode {
  return (
    <main class="page">
      <Welcome memory={memory} />
      {TRACKS.map((track) => (
        <TrackSection key={track.name} track={track} memory={memory} />
      ))}
    </main>
  );
}
