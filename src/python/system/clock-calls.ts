// Time and randomness.

import { instantAt, type Zone } from '../../text/zone.ts';
import type { Caller, Calls } from './call.ts';

const DAY_SECONDS = 86_400;
const WALL_CLOCK = 0;
const UTC: Zone = () => 0;

/** Fills a `struct tm`. */
function writeCalendar({ memory }: Caller, seconds: number, address: number, zone: Zone): void {
  const offset = zone(seconds) * 60;
  const date = new Date((seconds + offset) * 1000);
  const newYear = new Date(date).setUTCMonth(0, 1);
  const clock = [date.getUTCSeconds(), date.getUTCMinutes(), date.getUTCHours()];
  const day = [date.getUTCDate(), date.getUTCMonth(), date.getUTCFullYear() - 1900, date.getUTCDay()];
  memory.setInts(address, ...clock, ...day, (date.getTime() - newYear) / 1000 / DAY_SECONDS, 0, offset);
}

/** Reads a `struct tm` and normalizes it, as `mktime` does. */
function readCalendar(caller: Caller, address: number, zone: Zone): bigint {
  const field = (position: number): number => caller.memory.int(address + 4 * position);
  const clock = Date.UTC(field(5) + 1900, field(4), field(3), field(2), field(1), field(0)) / 1000;
  if (Number.isNaN(clock)) return -1n;
  const seconds = instantAt(clock, zone);
  writeCalendar(caller, seconds, address, zone);
  return BigInt(seconds);
}

export const CLOCK_CALLS: Calls = {
  clock_time_get({ kernel: { outside }, memory }, clock, _precision, address) {
    memory.setLong(address, (clock === WALL_CLOCK ? outside.now() : outside.elapsed()) * 1e6);
  },
  clock_res_get: ({ memory }, _clock, address) => memory.setLong(address, 1e6),
  emscripten_date_now: ({ kernel }) => kernel.outside.now(),
  emscripten_get_now: ({ kernel }) => kernel.outside.elapsed(),
  _gmtime_js: (caller, seconds, address) => writeCalendar(caller, seconds, address, UTC),
  _localtime_js: (caller, seconds, address) => writeCalendar(caller, seconds, address, caller.kernel.outside.zone),
  _timegm_js: (caller, address) => readCalendar(caller, address, UTC),
  _mktime_js: (caller, address) => readCalendar(caller, address, caller.kernel.outside.zone),
  // The C library asks this once, while the image is made; the offset of each local time is right all the same.
  _tzset_js({ memory }, offset, hasSummerTime, ...names) {
    memory.setInts(offset, 0);
    memory.setInts(hasSummerTime, 0);
    for (const name of names) memory.bytes.set(new TextEncoder().encode('UTC\0'), name);
  },
  random_get({ kernel, memory }, address, size) {
    // One draw seeds an xorshift generator, so that a replay has one number to remember.
    let state = Math.floor(kernel.outside.random() * 2 ** 32) | 1;
    for (let i = 0; i < size; i++) {
      state ^= state << 13;
      state ^= state >>> 17;
      state ^= state << 5;
      memory.bytes[address + i] = state >>> 24;
    }
  },
};
