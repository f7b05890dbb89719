// widget.js: all that an element loads once it is needed.

import { render } from 'preact';
import { foreignWorkspace } from '../../ui/foreign-lesson.ts';
import { Workspace } from '../../ui/workspace/workspace.tsx';
import type { Widget, WidgetRequest } from '../contract.ts';
import { Driver } from './driver.ts';
import { openLesson } from './lessons.ts';
import { sendLinkToSite, startWidgetWorker } from './site.ts';
import { STYLES } from './styles.ts';

/** No on-screen keyboard shrinks a widget, so in a narrow one the lesson can have more room than on a phone. */
const LESSON_SIZES = { above: 58 };

export async function mount(parent: HTMLElement, request: WidgetRequest): Promise<Widget> {
  const { content, place, emit, signal } = request;
  const lesson = await openLesson(content);
  signal.throwIfAborted();
  const driver = new Driver(lesson?.parsed, emit, signal);
  // The text behind an address can change, and new text must not open the work that was done on the old.
  const name = foreignWorkspace('widget', place, JSON.stringify(content), (content.src && lesson?.source) || '');
  render(
    <div class="dojo" onPointerDownCapture={sendLinkToSite} onClickCapture={sendLinkToSite}>
      <style>{STYLES}</style>
      <Workspace
        name={name}
        lesson={lesson}
        untrusted={Boolean(content.src || (request.untrusted && content.setup))}
        initialSizes={lesson && LESSON_SIZES}
        startWorker={startWidgetWorker}
        session={{ setup: content.setup, observer: driver }}
      />
    </div>,
    parent,
  );
  signal.addEventListener('abort', () => render(null, parent));
  return driver;
}
