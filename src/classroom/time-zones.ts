import { FixedOffsetZone, IANAZone } from 'luxon';

const LOCAL_NAMES: Readonly<Record<string, string>> = {
  'Europe/Kaliningrad': 'калининград',
  'Europe/Moscow': 'msk мск москва москве московскому петербург санкт-петербург спб казань',
  'Europe/Minsk': 'минск',
  'Europe/Samara': 'самара',
  'Asia/Yekaterinburg': 'екатеринбург пермь уфа челябинск',
  'Asia/Omsk': 'омск',
  'Asia/Novosibirsk': 'новосибирск',
  'Asia/Tomsk': 'томск',
  'Asia/Krasnoyarsk': 'красноярск',
  'Asia/Irkutsk': 'иркутск',
  'Asia/Yakutsk': 'якутск',
  'Asia/Vladivostok': 'владивосток хабаровск',
  'Asia/Almaty': 'алматы астана',
  'Asia/Tashkent': 'ташкент',
};

const MOSCOW_OFFSET_MINUTES = 180;
const MAX_OFFSET_MINUTES = 14 * 60;

function fixedOffset(word: string): string | undefined {
  const match = /^(utc|gmt|msk|мск)?([-+−])(\d\d?)(?::?([0-5]\d))?$/.exec(word);
  if (match === null) return undefined;
  const [, base = '', sign, hours, minutes = '0'] = match;
  const shift = (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes));
  const offset = shift + (/msk|мск/.test(base) ? MOSCOW_OFFSET_MINUTES : 0);
  return Math.abs(offset) <= MAX_OFFSET_MINUTES ? FixedOffsetZone.instance(offset).name : undefined;
}

/** The zone that a word names: `Europe/Moscow`, `berlin`, `Москва`, `UTC+3`, `МСК+2`. */
export function readTimeZone(typed: string): string | undefined {
  const word = typed.toLowerCase();
  if (word === 'utc' || word === 'gmt') return 'UTC';
  const known =
    fixedOffset(word) ??
    Object.keys(LOCAL_NAMES).find((zone) => LOCAL_NAMES[zone].split(' ').includes(word)) ??
    Intl.supportedValuesOf('timeZone').find((zone) => `/${zone.toLowerCase()}`.endsWith(`/${word}`));
  // The list above has one name for each zone, which is not always the present one.
  return known ?? (/^\w+\//.test(typed) && IANAZone.isValidZone(typed) ? typed : undefined);
}
