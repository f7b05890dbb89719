import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { toLessonId } from '../../lesson/course.ts';
import { CliError, defineCliCommand } from '../command.ts';
import { isLessonName, LESSON_EXTENSION } from '../lesson-files.ts';
import { describeSystemError } from '../real-files.ts';
import MARKDOWN from '../templates/lesson.md?raw';
import TRANSCRIPT from '../templates/transcript.t?raw';

function titleFor(name: string): string {
  return name
    .replace(/[-_\s]+/g, ' ')
    .trim()
    .replace(/^./u, (first) => first.toUpperCase());
}

const asArgument = (path: string): string => (/^[\w./\\:-]+$/.test(path) ? path : `"${path}"`);

export default defineCliCommand({
  summary: 'Write a working lesson to start from',
  usage: 'NAME',
  details: 'It is written to NAME.md, or as a plain transcript if NAME ends in .t. NAME may start with a folder.',
  options: {},
  async run({ operands: [given, extra] }) {
    if (!given || extra !== undefined) throw new CliError("give one name, as in 'vcs-dojo new first-commit'");
    const path = LESSON_EXTENSION.test(given) ? given : `${given}.md`;
    const name = basename(path).replace(LESSON_EXTENSION, '');
    if (!toLessonId(name) || !isLessonName(basename(path)))
      throw new CliError(`a course would pass over ${path}; choose a name such as first-commit`);
    const template = /\.t$/i.test(path) ? TRANSCRIPT : MARKDOWN;
    const lesson = template.replace('TITLE', () => titleFor(name));
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, lesson, { flag: 'wx' });
    } catch (error) {
      throw new CliError(`cannot write ${path}: ${describeSystemError(error)}`, 1);
    }
    console.log(`Wrote ${path}`);
    console.log(`  Preview it: vcs-dojo serve ${asArgument(dirname(path))}`);
    console.log(`  Prove it:   vcs-dojo check ${asArgument(path)}`);
    return 0;
  },
});
