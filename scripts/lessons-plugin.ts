import type { Plugin } from 'vite';
import { type CourseFile, pageWithCourse, problemsOf, readCourse } from '../src/cli/course-files.ts';
import { listLessons } from '../src/cli/lesson-files.ts';
import { lessonPath } from '../src/lesson/course.ts';

/** Adds a folder of lessons to the site, in the form in which `vcs-dojo build` adds any other. */
export function lessons(folder: string): Plugin {
  let course: CourseFile[] = [];
  return {
    name: 'vcs-dojo:lessons',
    apply: 'build',
    buildStart() {
      course = readCourse(listLessons(folder));
      const problems = problemsOf(course);
      if (problems.length) this.error(problems.join('\n'));
      for (const { listing, source = '' } of course)
        this.emitFile({ type: 'asset', fileName: lessonPath(listing.id), source });
    },
    transformIndexHtml: (page, { path }) => (path === '/index.html' ? pageWithCourse(page, course) : page),
  };
}
