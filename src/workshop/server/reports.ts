import type { CommonError, LearnerDetail, Scene, Workshop } from '../protocol.ts';
import type { Sql } from './database.ts';

const RECENT_COMMANDS = 20;
const ERRORS_PER_STEP = 5;
/** A longer silence is a break or the night between two days, and counts as this much. */
const LONGEST_PAUSE_SECONDS = 900;

export async function learnerDetail(sql: Sql, code: string, id: string): Promise<LearnerDetail | undefined> {
  const statement = 'select scene from learners where workshop = $1 and id = $2';
  const [learner] = await sql.query<{ scene: Scene | null }>(statement, [code, id]);
  if (!learner) return undefined;
  const commands = await sql.query<LearnerDetail['commands'][number]>(
    `select id, line, output, exit_code as "exitCode" from events
     where learner = $1 and kind = 'command' order by arrival desc limit $2`,
    [id, RECENT_COMMANDS],
  );
  return { scene: learner.scene, commands };
}

/** Ranked by how many learners met them, so that one learner who tries and tries does not fill the list. */
export function commonErrors(sql: Sql, code: string): Promise<CommonError[]> {
  return sql.query(
    `select lesson, step, error, learners, example from (
       select lesson, step, error, count(distinct learner)::int as learners, min(line) as example,
         row_number() over (partition by lesson, step order by count(distinct learner) desc, count(*) desc, error) as rank
       from events join learners on learners.id = events.learner
       where workshop = $1 and error is not null group by lesson, step, error
     ) as ranked where rank <= $2 order by lesson, step, rank`,
    [code, ERRORS_PER_STEP],
  );
}

/** A spreadsheet runs a cell that starts like a formula, quoted or not, unless an apostrophe comes first. */
function cell(value: string | number | null | undefined): string {
  if (typeof value !== 'string') return String(value ?? '');
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(value) ? `'${value}` : value;
  return `"${inert.replaceAll('"', '""')}"`;
}

interface StepRow {
  readonly name: string;
  readonly lesson: string | null;
  readonly step: number | null;
  readonly solved: boolean | null;
  readonly seconds: number;
  readonly commands: number;
  readonly failures: number;
  readonly hints: number;
  readonly error: string | null;
}

const HEADINGS = 'learner,lesson,step,step_title,solved,seconds,commands,failed_commands,hints,commonest_error';

/** One row for each step that each learner reached; a learner who reached none has a row too. */
export async function progressCsv(sql: Sql, { code, lessons }: Workshop): Promise<string> {
  const rows = await sql.query<StepRow>(
    `select name, lesson, step, bool_or(solved) as solved,
       coalesce(sum(least(greatest(pause, 0), $2)), 0)::int as seconds, count(line)::int as commands,
       count(error) filter (where kind = 'command')::int as failures, coalesce(max(hints), 0) as hints,
       mode() within group (order by error) as error
     from learners left join lateral (
       select *, extract(epoch from lead(at) over (order by arrival) - at) as pause
       from events where learner = learners.id and kind <> 'hand'
     ) as timed on true
     where workshop = $1 group by name, lesson, step order by name, min(arrival)`,
    [code, LONGEST_PAUSE_SECONDS],
  );
  const lines = rows.map(({ name, lesson, step, solved, seconds, commands, failures, hints, error }) => {
    const steps = lessons.find(({ id }) => id === lesson)?.steps;
    const place =
      step === null ? [null, null] : step === steps?.length ? [null, 'Finished'] : [step + 1, steps?.[step]];
    return [name, lesson, ...place, solved ? 'yes' : 'no', seconds, commands, failures, hints, error]
      .map(cell)
      .join(',');
  });
  // Excel needs the byte order mark to read UTF-8.
  return `\ufeff${[HEADINGS, ...lines].join('\r\n')}\r\n`;
}
