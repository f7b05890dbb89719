import { formatDate } from '../repository/dates/format.ts';
import type { Git } from '../repository/invocation.ts';
import { subjectOf } from '../repository/message/message.ts';
import type { Oid } from '../store/objects/format.ts';

const TYPE_ORDER = ['tag', 'commit', 'tree', 'blob'];

async function describeCandidate(git: Git, oid: Oid): Promise<{ rank: number; line: string }> {
  const { repo } = git;
  const { type } = await repo.objects.read(oid);
  let line = `  ${repo.abbreviate(oid)} ${type}`;
  if (type === 'commit') {
    const commit = await repo.objects.readCommit(oid);
    line += ` ${formatDate(commit.author, 'short', git)} - ${subjectOf(commit)}`;
  } else if (type === 'tag') {
    const { tagger, name } = await repo.objects.readTag(oid);
    line += ` ${formatDate({ seconds: tagger?.seconds ?? 0, zone: '+0000' }, 'short', git)} - ${name}`;
  }
  return { rank: TYPE_ORDER.indexOf(type), line };
}

export async function reportAmbiguousId(git: Git, prefix: string, candidates: readonly Oid[]): Promise<void> {
  const described = await Promise.all(candidates.map((oid) => describeCandidate(git, oid)));
  git.error(`short object ID ${prefix} is ambiguous`);
  git.hint(['The candidates are:', ...described.sort((a, b) => a.rank - b.rank).map(({ line }) => line)].join('\n'));
}
