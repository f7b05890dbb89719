import { decode } from '../../text/bytes.ts';

export const MAX_PYTHON_MEMORY_BYTES = 512 * 2 ** 20;
const PAGE_BYTES = 2 ** 16;
const GROWTH_STEP_BYTES = 8 * 2 ** 20;

/** The interpreter's memory, as C sees it: little-endian, with 32-bit pointers. */
export class Memory {
  bytes: Uint8Array;
  private view: DataView;

  constructor(private readonly memory: WebAssembly.Memory) {
    this.bytes = new Uint8Array(memory.buffer);
    this.view = new DataView(memory.buffer);
  }

  /** Whether there are now at least this many bytes. */
  reserve(size: number): boolean {
    if (size > MAX_PYTHON_MEMORY_BYTES) return false;
    if (size <= this.bytes.length) return true;
    try {
      this.memory.grow(Math.ceil((size + GROWTH_STEP_BYTES - this.bytes.length) / PAGE_BYTES));
    } catch {
      return false;
    }
    this.bytes = new Uint8Array(this.memory.buffer);
    this.view = new DataView(this.memory.buffer);
    return true;
  }

  span(address: number, length: number): Uint8Array {
    return this.bytes.subarray(address, address + length);
  }

  text(address: number): string {
    return decode(this.bytes.subarray(address, this.bytes.indexOf(0, address)));
  }

  int(address: number): number {
    return this.view.getInt32(address, true);
  }

  long(address: number): number {
    return Number(this.view.getBigInt64(address, true));
  }

  setShort(address: number, value: number): void {
    this.view.setInt16(address, value, true);
  }

  setInts(address: number, ...values: readonly number[]): void {
    for (const [i, value] of values.entries()) this.view.setInt32(address + 4 * i, value, true);
  }

  setLong(address: number, value: number): void {
    this.view.setBigInt64(address, BigInt(Math.floor(value)), true);
  }
}
