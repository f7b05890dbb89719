interface Slot<Item> {
  readonly item: Item;
  readonly date: number;
  readonly arrival: number;
}

const precedes = <Item>(a: Slot<Item>, b: Slot<Item>): boolean =>
  a.date === b.date ? a.arrival < b.arrival : a.date > b.date;

/** A heap that gives the newest item first, and items of one date in the order they came: git's order for commits. */
export class DateQueue<Item> {
  private readonly heap: Slot<Item>[] = [];
  private arrivals = 0;

  push(item: Item, date: number): void {
    const slot = { item, date, arrival: this.arrivals++ };
    let at = this.heap.length;
    for (let above = this.heap[(at - 1) >> 1]; above && precedes(slot, above); above = this.heap[(at - 1) >> 1]) {
      this.heap[at] = above;
      at = (at - 1) >> 1;
    }
    this.heap[at] = slot;
  }

  peek(): Item | undefined {
    return this.heap[0]?.item;
  }

  pop(): Item | undefined {
    const first = this.peek();
    const slot = this.heap.pop();
    if (!slot || this.heap.length === 0) return first;
    let at = 0;
    for (;;) {
      const [left, right] = [this.heap[2 * at + 1], this.heap[2 * at + 2]];
      const child = left && right && precedes(right, left) ? right : left;
      if (!child || precedes(slot, child)) break;
      this.heap[at] = child;
      at = 2 * at + (child === left ? 1 : 2);
    }
    this.heap[at] = slot;
    return first;
  }

  some(test: (item: Item) => boolean): boolean {
    return this.heap.some(({ item }) => test(item));
  }
}
