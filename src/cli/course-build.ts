import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { lessonPath } from '../lesson/course.ts';
import { CliError } from './command.ts';
import { type CourseFile, pageWithCourse } from './course-files.ts';
import { isFolder } from './lesson-files.ts';
import { listForOffline, listSiteFiles } from './site-files.ts';

/** Marks a folder as a build, and lists its files: the only ones that a later build removes. */
const MANIFEST = 'vcs-dojo-build.json';

const staysInside = (path: unknown): boolean => typeof path === 'string' && !path.split(/[\\/]/).includes('..');

function earlierFiles(out: string): string[] {
  if (!existsSync(out) || (isFolder(out) && !readdirSync(out).length)) return [];
  try {
    const { files } = JSON.parse(readFileSync(join(out, MANIFEST), 'utf8'));
    if (Array.isArray(files) && files.every(staysInside)) return files;
  } catch {
    // Refused below.
  }
  throw new CliError(
    `${out} is neither an empty folder nor an earlier build, so it is left alone; choose another --out`,
  );
}

/** Copies the built site to `out`, with the course in place of its own lessons. */
export function writeCourseSite(site: string, course: readonly CourseFile[], out: string): void {
  const earlier = earlierFiles(out);
  const copied = listSiteFiles(site).filter((path) => !path.startsWith('lessons/'));
  const made = new Map(course.map(({ listing, source = '' }) => [lessonPath(listing.id), source]));
  made.set('index.html', pageWithCourse(readFileSync(join(site, 'index.html'), 'utf8'), course));
  const files = [...new Set([...copied, ...made.keys()])];
  const taken = files.find((path) => !earlier.includes(path) && existsSync(join(out, path)));
  if (taken) throw new CliError(`${join(out, taken)} is not from an earlier build, so it is left alone; move it away`);

  for (const path of earlier) rmSync(join(out, path), { force: true });
  const write = (path: string, data: string | Uint8Array): void => {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), data);
  };
  // First, so that a build that is cut short can be built over.
  write(MANIFEST, `${JSON.stringify({ files }, undefined, 2)}\n`);
  for (const path of files) write(path, made.get(path) ?? readFileSync(join(site, path)));
  listForOffline(out, files);
}
