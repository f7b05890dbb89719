import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { HTTPException } from 'hono/http-exception';
import { lessonPath, REVISION_PATH } from '../lesson/course.ts';
import { CliError } from './command.ts';
import { type CourseFile, pageWithCourse, problemsOf, readCourse, shortDigest, withLessonsOf } from './course-files.ts';
import { isFolder, listLessons } from './lesson-files.ts';

export interface PreviewSettings {
  /** A folder of lessons, or one lesson. */
  readonly path: string;
  /** The built site. */
  readonly site: string;
  readonly withBuiltIn: boolean;
  readonly onProblem: (problem: string) => void;
}

function stampOf(path: string): unknown[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  return [path, stats?.size, stats?.mtimeMs, stats?.ctimeMs];
}

/**
 * Serves a course in place of the site's own lessons. Each request looks at the files' times, which unlike watching
 * them works on network and container mounts too.
 */
export function coursePreview({ path, site, withBuiltIn, onProblem }: PreviewSettings): Hono {
  const isOneFile = !isFolder(path);
  let known: { revision: string; files: CourseFile[] } | undefined;

  function present(): { revision: string; files: CourseFile[] } {
    const paths = isOneFile ? [path] : listLessons(path);
    const revision = shortDigest(paths.map(stampOf));
    if (known?.revision === revision) return known;
    const own = readCourse(paths, { preview: true });
    for (const problem of problemsOf(own)) onProblem(problem);
    known = { revision, files: withBuiltIn ? withLessonsOf(site, own) : own };
    return known;
  }

  present();
  const app = new Hono();
  app.on('GET', ['/', '/index.html'], (context) => {
    const { files, revision } = present();
    return context.html(pageWithCourse(readFileSync(join(site, 'index.html'), 'utf8'), files, revision));
  });
  app.get(`/${REVISION_PATH}`, (context) => context.text(present().revision));
  app.get('/lessons/*', cors(), (context) => {
    const source = present().files.find(({ listing }) => context.req.path === `/${lessonPath(listing.id)}`)?.source;
    return source === undefined ? context.notFound() : context.text(source);
  });
  app.onError((error) => {
    if (error instanceof CliError) return new HTTPException(503, { message: error.message }).getResponse();
    throw error;
  });
  return app;
}
