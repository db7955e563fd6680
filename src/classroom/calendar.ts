import { DateTime } from 'luxon';

const HOUR_MS = 3600_000;
const LONGEST_NOTICE_MS = 3 * HOUR_MS;
const QUIET = { from: 22, until: 8, evening: 20 };

export const localTime = (at: number, timeZone: string): DateTime => DateTime.fromMillis(at, { zone: timeZone });

export const dateOf = (at: number, timeZone: string): string => localTime(at, timeZone).toISODate() as string;

export const dayBefore = (date: string): string =>
  DateTime.fromISO(date, { zone: 'UTC' }).minus({ days: 1 }).toISODate() as string;

/** The first moment after `after` when the zone's clocks show `time`, on a day that suits. A skipped time comes an hour late. */
export function nextOccurrence(
  time: string,
  timeZone: string,
  after: number,
  suits: (day: DateTime) => boolean = () => true,
): number {
  for (let day = DateTime.fromISO(dateOf(after, timeZone), { zone: 'UTC' }); ; day = day.plus({ days: 1 })) {
    const at = DateTime.fromISO(`${day.toISODate()}T${time}`, { zone: timeZone }).toMillis();
    if (at > after && suits(day)) return at;
  }
}

/** Whole days end at the same time on the clock, even across a clock change. */
export function deadlineAfter(start: number, hours: number, timeZone: string): number {
  return localTime(start, timeZone)
    .plus({ days: Math.floor(hours / 24), hours: hours % 24 })
    .toMillis();
}

/** Shortly before the deadline; a reminder that would come at night comes the evening before, if there is one. */
export function reminderTime(start: number, deadline: number, timeZone: string): number {
  const usual = localTime(deadline - Math.min(LONGEST_NOTICE_MS, (deadline - start) / 4), timeZone);
  if (usual.hour >= QUIET.until && usual.hour < QUIET.from) return usual.toMillis();
  const evening = usual
    .minus({ days: usual.hour < QUIET.until ? 1 : 0 })
    .set({ hour: QUIET.evening })
    .startOf('hour');
  return (evening.toMillis() > start + HOUR_MS ? evening : usual).toMillis();
}
