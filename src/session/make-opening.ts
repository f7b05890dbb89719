import { zlibSync } from 'fflate';
import { parseLesson } from '../lesson/parse.ts';
import type { Host } from '../shell/command.ts';
import { Chain } from '../storage/chain.ts';
import { concatBytes, encode } from '../text/bytes.ts';
import { LessonCoach } from './lesson/lesson-coach.ts';
import { usesPython } from './running/python-access.ts';
import { describeGoal } from './views/inspection.ts';

/** The file that `readOpening` reads. A lesson that needs Python has none, since it must wait for that anyway. */
export async function makeOpening(lessonSource: string, host: Host): Promise<Uint8Array | undefined> {
  const lesson = parseLesson(lessonSource);
  if (usesPython(lesson)) return undefined;
  const coach = new LessonCoach(lesson, host);
  const start = await coach.start();
  const plan = coach.plan(start);
  const line = JSON.stringify({ probed: await coach.probe(start), goal: plan && (await describeGoal(plan, host)) });
  const record = new Chain().extend({ checkpoints: [start], cursor: 0, history: [] }).bytes;
  return zlibSync(concatBytes([encode(`${line}\n`), record]), { level: 9 });
}
