// Writes seeded dates in the forms that people use, and compares what they mean here and to real git.
// DATES=1000 gives a longer run.
import { test } from 'vitest';
import { MONTHS, WEEKDAYS } from '../../src/text/strftime.ts';
import { Author } from '../diff/source-edits.ts';
import { expectAgreement, seedsFor } from '../support/agreement.ts';

const CASES = Number(process.env.DATES ?? 150);

function writeDate(author: Author): string {
  const pad = (number: number): string => `${number}`.padStart(2, '0');
  const [year, month, day] = [2005 + author.below(18), 1 + author.below(12), 1 + author.below(28)];
  const [hour, minute, count] = [author.below(24), pad(author.below(60)), 1 + author.below(30)];
  const name = (MONTHS[month - 1] as string).slice(0, author.pick([3, 9]));
  const weekday = author.pick(WEEKDAYS).slice(0, author.pick([3, 9]));
  const unit = author.pick(['second', 'minute', 'hour', 'day', 'week', 'month', 'year']);
  const clock = author.pick([`${pad(hour)}:${minute}`, `${hour}:${minute}:07`, `${(hour % 12) + 1}:${minute} PM`]);
  const zone = author.pick(['', '', ' +0200', ' -0730', ' -05:00', ' +01', ' UTC', ' PST', ' +0200 (CEST)']);
  const time = author.pick(['', '', ` ${clock}`, ` ${(hour % 12) + 1}am`, ' at noon', ' midnight']);
  const wholeDay = author.pick([
    `${year}-${pad(month)}-${pad(day)}`,
    `${year}.${month}.${day}`,
    `${month}/${day}/${year}`,
    `${day}/${month}/${pad(year % 100)}`,
    `${day}.${month}.${year}`,
    `${weekday}, ${day} ${name} ${year}`,
    `${name} ${day}th, ${year}`,
  ]);
  return author.pick([
    wholeDay + time,
    `${wholeDay} ${clock}${zone}`,
    `${year}-${pad(month)}-${pad(day)}T${pad(hour)}:${minute}:07.019${zone.trim()}`,
    `${year}${pad(month)}${pad(day)}T${pad(hour)}${minute}07${zone}`,
    `${weekday} ${name} ${day} ${clock} ${year}${zone}`,
    `${author.pick(['', '@'])}${1_100_000_000 + author.below(2 ** 24) * 30}${zone}`,
    author.pick([`${name} ${day}`, `${day} ${name}`, `${month}/${day}`, `${day}-${name}-${year}`]) + time,
    author.pick([name, `${name} ${year}`, `${year}`, clock, 'now', 'today', 'tea']),
    author.pick(['yesterday', `last ${weekday}`, `last ${unit}`, `three ${unit}s ago`]) + time,
    author.pick([`${count} ${unit}s ago`, `${count}.${unit}s.ago`, `1 ${unit} ${count} days ago`]),
  ]);
}

function readDate(seed: number): string {
  const author = new Author(seed * 7919);
  const date = writeDate(author);
  return `[ -d .git ] || { git init -q -b main; git config user.name A; git config user.email a@example.com; }
    export TZ=${author.pick(['UTC', 'JST-9', 'Europe/Berlin', 'America/New_York'])}
    export GIT_TEST_DATE_NOW=${1_690_000_000 + author.below(2 ** 24) * 2}; echo "$TZ $GIT_TEST_DATE_NOW ${date}"
    git commit -q --allow-empty -m casual --date='${date}' && git log -1 --format=%ai
    GIT_AUTHOR_DATE='${date}' git commit -q --allow-empty -m exact && git log -1 --format=%ai`;
}

test('dates mean what they mean to real git', { timeout: 500 * CASES }, async () => {
  await expectAgreement(seedsFor(CASES), readDate, 0.99);
});
