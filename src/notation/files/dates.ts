import { DateTime } from 'luxon';
import { Refusal } from '../../refusal.js';

const MONTHS = [
  'jan|янв',
  'feb|фев',
  'mar|мар',
  'apr|апр',
  'may|ма[йя]',
  'jun|июн',
  'jul|июл',
  'aug|авг',
  'sep|сен',
  'oct|окт',
  'nov|ноя',
  'dec|дек',
];

const MONTH = `(?:${MONTHS.join('|')})[a-zа-я]{0,6}\\.?`;
const YEAR = '(?:\\d{4}|\\d\\d)';
const WEEKDAY = '(?:(?:mon|tue|wed|thu|fri|sat|sun|пн|вт|ср|чт|пт|сб|вс|пон|чет|пят|суб|вос)[a-zа-я]{0,8}\\.?,? )?';
const TIME = '(?:(?:T|,? +)\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[ap]m)?(?: ?(?:Z|UTC|[+-]\\d\\d:?\\d\\d))?)?';
const DAYS = [
  '\\d{4}[-./]\\d\\d?[-./]\\d\\d?',
  ...['\\.', '/', '-'].map((mark) => `\\d\\d?${mark}\\d\\d?${mark}${YEAR}`),
  `\\d\\d?[-. ]${MONTH}[-, ] ?${YEAR}`,
  `${MONTH} \\d\\d?(?:st|nd|rd|th)?,? \\d{4}`,
];

/** The source of a pattern for a date with its year. Its one group is the date without a weekday or a time. */
export const DATE = `${WEEKDAY}(${DAYS.join('|')})(?: ?г(?:ода|\\.)?)?${TIME}`;

const WHOLE_DATE = new RegExp(`^${DATE}\\.?$`, 'i');

const EXCEL_EPOCH = DateTime.utc(1899, 12, 30);
const YEARS = { first: 2000, last: 2099 };

const dayPart = (cell: string): string | undefined => WHOLE_DATE.exec(cell.trim().replace(/\s+/g, ' '))?.[1];

/** Whether a cell is written as a date, be it a possible one or not. */
export const looksLikeDate = (cell: string): boolean => dayPart(cell) !== undefined;

/** Excel's count of days, which a cell shows once it has lost its format. */
export const looksLikeSerial = (cell: string): boolean => /^[4-6]\d{4}([.,]\d+)?$/.test(cell.trim());

function calendarDay(year: number, month: number, day: number): DateTime {
  return DateTime.utc(year < 100 ? YEARS.first + year : year, month, day);
}

function dayOf(written: string): DateTime {
  const [a, b, c] = (written.match(/\d+/g) ?? []).map(Number);
  const month = MONTHS.findIndex((stems) => new RegExp(stems, 'i').test(written)) + 1;
  if (month > 0) return calendarDay(b, month, a);
  if (/^\d{4}/.test(written)) return calendarDay(a, b, c);
  const [dayFirst, monthFirst] = [calendarDay(c, b, a), calendarDay(c, a, b)];
  if (written.includes('.') || !monthFirst.isValid || a === b) return dayFirst;
  if (!dayFirst.isValid) return monthFirst;
  const [first, second] = [dayFirst, monthFirst].map((day) => day.toFormat('dd.MM.yyyy'));
  throw new Refusal('ambiguous', 'date-ambiguous', { date: written, first, second });
}

/** A cell's date as `YYYY-MM-DD`. A time after it is left out. */
export function readDate(cell: string): string {
  const date = cell.trim();
  const written = dayPart(date) ?? /^(20\d\d)(\d\d)(\d\d)$/.exec(date)?.slice(1).join('-');
  if (written === undefined && !looksLikeSerial(date)) throw new Refusal('syntax', 'date-unreadable', { date });
  const day = written === undefined ? EXCEL_EPOCH.plus({ days: Number.parseInt(date, 10) }) : dayOf(written);
  if (!day.isValid || day.year < YEARS.first || day.year > YEARS.last) {
    throw new Refusal('domain', 'date-impossible', { date });
  }
  return day.toFormat('yyyy-MM-dd');
}
