import { CliError, defineCliCommand } from '../command.ts';
import { writeCourseSite } from '../course-build.ts';
import { problemsOf, readCourse, withLessonsOf } from '../course-files.ts';
import { builtSite } from '../installation.ts';
import { lessonsAt } from '../lesson-files.ts';
import { describeSystemError } from '../real-files.ts';

export default defineCliCommand({
  summary: 'Make a static site from a folder of lessons',
  usage: '[DIR] --out SITE [--built-in]',
  details:
    'Without DIR, the site has the built-in lessons. It works from any sub-path of any host of plain files.\n' +
    "The lessons are read but not run; 'vcs-dojo check DIR' proves them.",
  options: {
    out: ['-o, --out <site>', 'where to write it: a new or empty folder, or an earlier build'],
    builtIn: ['--built-in', 'keep the built-in lessons beside those of DIR'],
  },
  async run(options) {
    const [folder, extra] = options.operands;
    const out = options.value('out');
    if (extra !== undefined) throw new CliError(`unexpected argument '${extra}'; see 'vcs-dojo build --help'`);
    if (!out) throw new CliError('say where to write the site, as in --out site');
    const own = folder === undefined ? [] : readCourse(lessonsAt(folder));
    const problems = problemsOf(own);
    for (const problem of problems) console.error(problem);
    if (problems.length) return 1;
    const site = builtSite();
    const course = folder === undefined || options.has('builtIn') ? withLessonsOf(site, own) : own;
    try {
      writeCourseSite(site, course, out);
    } catch (error) {
      if (!(error instanceof Error && 'syscall' in error)) throw error;
      throw new CliError(`cannot write ${out}: ${describeSystemError(error)}`, 1);
    }
    console.log(`Built ${course.length} ${course.length === 1 ? 'lesson' : 'lessons'} into ${out}`);
    return 0;
  },
});
