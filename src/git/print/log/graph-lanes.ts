// Which lines of history pass a commit in `log --graph`, and in which colours. See docs/algorithms.md.
import type { Oid } from '../../store/objects/format.ts';

/** A line that runs down to a commit that is still to be shown. */
export interface Lane {
  readonly target: Oid;
  readonly color: string;
}

/** A commit among the lanes. The lists go from left to right. */
export interface Junction {
  readonly left: readonly Lane[];
  /** The lane that ends here. The tip of a branch has none. */
  readonly own: Lane | undefined;
  readonly right: readonly Lane[];
  readonly parents: readonly Lane[];
  readonly below: readonly Lane[];
}

export class Lanes {
  private open: readonly Lane[] = [];
  private colorsUsed = 0;

  constructor(private readonly colors: readonly string[]) {}

  /** Puts the commit's parents in the place of its lane. Of two lines to one commit, the left one stays. */
  pass(commit: Oid, parentIds: readonly Oid[]): Junction {
    const { open, colors } = this;
    const own = open.find(({ target }) => target === commit);
    const place = own ? open.indexOf(own) : open.length;
    const [left, right] = [open.slice(0, place), open.slice(place + 1)];
    const parents: Lane[] = [];
    for (const oid of parentIds) {
      if (!own || parentIds.length > 1) this.colorsUsed++;
      const color = colors.at((this.colorsUsed - 1) % colors.length) ?? '';
      parents.push([...open, ...parents].find(({ target }) => target === oid) ?? { target: oid, color });
    }
    this.open = [...new Set([...left, ...parents, ...right])];
    return { left, own, right, parents, below: this.open };
  }
}
