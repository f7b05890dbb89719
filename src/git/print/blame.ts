import { displayWidth, padToWidth } from '../../text/width.ts';
import { type BlamedLine, isNextLine, runsOf, type Version } from '../changes/blame/blame.ts';
import { type DateMode, formatDate } from '../repository/dates/format.ts';
import type { Git } from '../repository/invocation.ts';
import type { Mailmap } from '../repository/mailmap.ts';
import { quotePath } from '../repository/quote.ts';
import type { Commit, Oid, Signature } from '../store/objects/format.ts';

/** A blamed file, ready to print. */
export interface BlameReport {
  readonly git: Git;
  readonly mailmap: Mailmap;
  readonly path: string;
  readonly text: readonly string[];
  readonly lines: readonly BlamedLine[];
  isBoundary(commit: Commit): boolean;
}

export interface BlameColumns {
  readonly date: DateMode;
  /** Undefined fits the ids to the repository. */
  readonly idLength: number | undefined;
  readonly blanksBoundaries: boolean;
  readonly showsPath: boolean;
  readonly showsNumber: boolean;
  readonly showsEmail: boolean;
  readonly hidesAuthor: boolean;
  /** Tabs between the columns, as `git annotate` has them. */
  readonly annotates: boolean;
}

/** The room that git leaves for each kind of date. */
const DATE_WIDTHS: Partial<Record<DateMode['style'], number>> = {
  default: 30,
  rfc: 31,
  relative: 22,
  human: 16,
  raw: 16,
};

const withNewline = (line = ''): string => (line.endsWith('\n') ? line : `${line}\n`);

export function formatColumns(report: BlameReport, columns: BlameColumns): string {
  const { git, mailmap, lines, text, isBoundary } = report;
  const versions = [...new Set(lines.map(({ version }) => version))];
  const widest = <Item>(items: readonly Item[], textOf: (item: Item) => string): number =>
    items.reduce((width, item) => Math.max(width, displayWidth(textOf(item))), 0);
  const authorOf = ({ commit }: Version): string => {
    const { name, email } = mailmap.correct(commit.author);
    return columns.showsEmail ? `<${email}>` : name;
  };
  // One more digit than needed, which a boundary gives up for its `^`.
  const idLength = columns.idLength ?? widest(versions, ({ commit }) => git.repo.abbreviate(commit.oid)) + 1;
  const showsPath = columns.showsPath || versions.some(({ file }) => file.path !== report.path);
  const [authorWidth, pathWidth] = [widest(versions, authorOf), widest(versions, ({ file }) => file.path)];
  const [finalWidth, localWidth] = [
    widest(lines, ({ final }) => `${final + 1}`),
    widest(lines, ({ local }) => `${local + 1}`),
  ];
  const idOf = (commit: Commit): string => {
    if (isBoundary(commit) && columns.blanksBoundaries) return ' '.repeat(idLength);
    return ((isBoundary(commit) && !columns.annotates ? '^' : '') + commit.oid).slice(0, idLength);
  };
  const dateOf = ({ author }: Commit): string =>
    formatDate(author, columns.date, git)
      .padEnd(DATE_WIDTHS[columns.date.style] ?? 0)
      .padStart(10);
  const dates = new Map(versions.map((version) => [version, dateOf(version.commit)]));
  const rows = lines.map(({ version, final, local }) => {
    const id = idOf(version.commit);
    if (columns.annotates) return `${id}\t(${authorOf(version).padStart(10)}\t${dates.get(version)}\t${final + 1})`;
    const cells = [
      id,
      showsPath ? padToWidth(version.file.path, pathWidth) : [],
      columns.showsNumber ? `${local + 1}`.padStart(localWidth) : [],
      columns.hidesAuthor ? [] : `(${padToWidth(authorOf(version), authorWidth)} ${dates.get(version)}`,
      `${`${final + 1}`.padStart(finalWidth)}) `,
    ];
    return cells.flat().join(' ');
  });
  return rows.map((row, i) => row + withNewline(text[lines[i]?.final ?? 0])).join('');
}

function describeCommit({ mailmap, isBoundary }: BlameReport, commit: Commit): string {
  const person = (role: string, stored: Signature): string => {
    const { name, email, seconds, zone } = mailmap.correct(stored);
    return `${role} ${name}\n${role}-mail <${email}>\n${role}-time ${seconds}\n${role}-tz ${zone}\n`;
  };
  const summary = /\S.*/.exec(commit.message)?.[0] ?? `(${commit.oid})`;
  const people = person('author', commit.author) + person('committer', commit.committer);
  return `${people}summary ${summary}\n${isBoundary(commit) ? 'boundary\n' : ''}`;
}

/** For programs. A commit is described only where it first appears, unless `repeats`. */
export function formatPorcelain(report: BlameReport, repeats: boolean): string {
  const { git, lines, text } = report;
  const quote = (path: string): string => quotePath(git.config, path);
  const versionCounts = new Map<Oid, number>();
  for (const { commit } of new Set(lines.map(({ version }) => version))) {
    versionCounts.set(commit.oid, (versionCounts.get(commit.oid) ?? 0) + 1);
  }
  const described = new Set<Oid>();
  const detailsOf = ({ commit, file, previous }: Version): string => {
    const isNew = repeats || !described.has(commit.oid);
    described.add(commit.oid);
    if (!isNew && versionCounts.get(commit.oid) === 1) return '';
    const earlier = previous ? `previous ${previous.commit.oid} ${quote(previous.file.path)}\n` : '';
    return `${isNew ? describeCommit(report, commit) : ''}${earlier}filename ${quote(file.path)}\n`;
  };
  const rows = runsOf(lines, (last, next) => last.version === next.version && isNextLine(last, next)).flatMap((run) =>
    run.map(({ version, final, local }, i) => {
      const header = `${version.commit.oid} ${local + 1} ${final + 1}${i ? '' : ` ${run.length}`}\n`;
      return `${header}${i === 0 || repeats ? detailsOf(version) : ''}\t${withNewline(text[final])}`;
    }),
  );
  return rows.join('');
}
