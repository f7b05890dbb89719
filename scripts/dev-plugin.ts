import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { type CourseFile, pageWithCourse, problemsOf, readCourse } from '../src/cli/course-files.ts';
import { isLessonName, listLessons } from '../src/cli/lesson-files.ts';
import { lessonPath } from '../src/lesson/course.ts';
import { pythonAssets } from './python/assets.ts';

/** Built code finds these one folder above itself. Unbundled, it lies at any depth of src/, so only the end counts. */
const BUILT_FILE = /\/(?<folder>lessons|python)\/(?<name>[^/\\]+\.(?:txt|json|bin))$/;
const NO_OPENINGS = '\0no-openings';

/** Gives Vite's development server what the other plugins add to a build: the lessons, Python and Mercurial. */
export function dev(lessonFolder: string): Plugin {
  // As a preview, a broken lesson is listed with its problem, and one whose setup was edited starts afresh.
  const course = (): CourseFile[] => readCourse(listLessons(lessonFolder), { preview: true });
  let pythonFolder: Promise<string> | undefined;

  async function contentsOf(folder: string, name: string): Promise<string | Uint8Array | undefined> {
    if (folder === 'lessons')
      return course().find(({ listing }) => lessonPath(listing.id) === `lessons/${name}`)?.source;
    pythonFolder ??= pythonAssets().then(({ download }) => download);
    const path = join(await pythonFolder, name);
    return existsSync(path) ? readFileSync(path) : undefined;
  }

  return {
    name: 'vcs-dojo:dev',
    apply: 'serve',
    // Vite's scan does not enter workers, and it reloads the page whenever it meets a dependency late.
    config: () => ({ optimizeDeps: { entries: ['index.html', 'embed.html', 'src/session/worker.ts'] } }),
    // Without an opening, the worker runs a lesson's setup itself, and so with the code as it is now.
    resolveId: { filter: { id: /^virtual:openings$/ }, handler: () => NO_OPENINGS },
    load: (id) => (id === NO_OPENINGS ? 'export default {};' : undefined),
    transformIndexHtml: (page, { path }) => (path === '/index.html' ? pageWithCourse(page, course()) : page),
    configureServer({ middlewares, watcher, ws, config }) {
      middlewares.use((request, response, next) => {
        const { folder, name } = BUILT_FILE.exec(request.url ?? '')?.groups ?? {};
        if (!folder || !name) return next();
        contentsOf(folder, name).then((contents) => response.writeHead(contents ? 200 : 404).end(contents), next);
      });
      watcher.on('all', (_event, path) => {
        if (dirname(path) !== resolve(lessonFolder) || !isLessonName(basename(path))) return;
        for (const problem of problemsOf(course())) config.logger.error(problem);
        ws.send({ type: 'full-reload' });
      });
    },
  };
}
