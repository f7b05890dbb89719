// The todo list for `--rebase-merges`: each line of history is rebuilt from a `reset` and ends in a `label`.
import type { Git } from '../../repository/invocation.ts';
import { subjectOf } from '../../repository/message/message.ts';
import type { Commit, Oid } from '../../store/objects/format.ts';
import type { TodoItem } from '../sequencer/todo.ts';

export interface Candidate {
  readonly commit: Commit;
  /** What follows its id in the todo list. */
  readonly text: string;
  readonly isSkipped: boolean;
}

interface Shape {
  /** The commit that `onto` takes the place of. */
  readonly base: Oid | undefined;
  /** Whether lines that start before the base move onto it too. */
  readonly movesCousins: boolean;
  /** Whether a root commit goes on `onto` rather than stay a root. */
  readonly restartsAtOnto: boolean;
}

class Labels {
  readonly byCommit = new Map<Oid, string>();
  private readonly taken = new Set(['onto']);

  /** The commit's label, made from `wish` if it has none yet. */
  name(oid: Oid, wish: string): string {
    const known = this.byCommit.get(oid);
    if (known) return known;
    const stem = wish.replace(/[^A-Za-z0-9\u0080-\uffff]+/g, '-').replace(/^-/, '') || `rev-${oid.slice(0, 7)}`;
    let label = stem;
    for (let n = 2; this.taken.has(label.toLowerCase()); n++) label = `${stem}-${n}`;
    this.taken.add(label.toLowerCase());
    this.byCommit.set(oid, label);
    return label;
  }
}

/** The branch that a merge's subject speaks of. */
function mergedBranch(subject: string): string {
  return (/^Merge [^']*'([^']*)'/.exec(subject) ?? /^Merge pull request .*? from (.*)/.exec(subject))?.[1] ?? subject;
}

class MergesScript {
  private readonly labels = new Labels();
  private readonly commits = new Map<Oid, Commit>();
  private readonly commands = new Map<Oid, TodoItem>();
  /** The ends of the lines to rebuild, in order. */
  private readonly tips: Oid[] = [];

  constructor(
    private readonly git: Git,
    candidates: readonly Candidate[],
    private readonly shape: Shape,
  ) {
    if (shape.base) this.labels.byCommit.set(shape.base, 'onto');
    for (const candidate of candidates) this.add(candidate);
    const parents = new Set<Oid>();
    for (const parent of candidates.flatMap(({ commit }) => commit.parents)) {
      if (parents.has(parent) && this.commits.has(parent)) this.labels.name(parent, 'branch-point');
      parents.add(parent);
    }
    this.tips.push(...candidates.slice(-1).map(({ commit }) => commit.oid));
  }

  async items(): Promise<TodoItem[]> {
    const items: TodoItem[] = [{ verb: 'label', text: 'onto' }];
    const written = new Set<Oid>();
    for (const tip of this.tips) {
      if (written.has(tip)) continue;
      const line: Oid[] = [];
      let start: Oid | undefined = tip;
      for (; start && this.commits.has(start) && !written.has(start); start = this.commits.get(start)?.parents[0]) {
        line.push(start);
        written.add(start);
      }
      const name = this.labels.byCommit.get(tip);
      items.push({ verb: 'comment', text: '' });
      if (name) items.push({ verb: 'comment', text: `${this.git.commentChar} Branch ${name}` });
      items.push({ verb: 'reset', text: await this.startingPoint(start) });
      for (const oid of line.reverse()) {
        const [command, label] = [this.commands.get(oid), this.labels.byCommit.get(oid)];
        if (command) items.push(command);
        if (label) items.push({ verb: 'label', text: label });
      }
    }
    return items;
  }

  private add({ commit, text, isSkipped }: Candidate): void {
    const { oid, parents } = commit;
    this.commits.set(oid, commit);
    if (isSkipped) return;
    const merged = parents.slice(1).map((parent) => {
      if (!this.commits.has(parent)) return this.outsideName(parent);
      this.tips.push(parent);
      return this.labels.name(parent, mergedBranch(text));
    });
    if (merged.length === 0) this.commands.set(oid, { verb: 'pick', commit: oid, text });
    else this.commands.set(oid, { verb: 'merge', flag: '-C', commit: oid, text: `${merged.join(' ')} # ${text}` });
  }

  private outsideName(oid: Oid): string {
    return this.labels.name(oid, this.git.repo.abbreviate(oid));
  }

  private async startingPoint(oid: Oid | undefined): Promise<string> {
    if (!oid) return this.shape.restartsAtOnto ? 'onto' : '[new root]';
    const name = this.labels.byCommit.get(oid) ?? (this.shape.movesCousins ? 'onto' : this.outsideName(oid));
    return name === 'onto' ? name : `${name} # ${subjectOf(await this.git.repo.objects.readCommit(oid))}`;
  }
}

export function scriptWithMerges(git: Git, candidates: readonly Candidate[], shape: Shape): Promise<TodoItem[]> {
  return new MergesScript(git, candidates, shape).items();
}
