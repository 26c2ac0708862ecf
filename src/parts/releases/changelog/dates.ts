/** Finds dates in the forms that changelogs write them. */

// prettier-ignore
const MONTHS = [
  'january', 'february', 'march', 'april', 'may', 'june',
  'july', 'august', 'september', 'october', 'november', 'december',
];
const MONTH_SPELLINGS = [...MONTHS, 'sept', ...MONTHS.map((name) => name.slice(0, 3))];

const YEAR = String.raw`(?<year>(?:19|20)\d\d)`;
const MONTH_NAME = String.raw`(?<monthName>${MONTH_SPELLINGS.join('|')})\.?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;

// These are optional. They are matched only so that they are removed with the date.
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?`;
const TIME_ZONE = String.raw`(?:Z|[+-]\d\d:?\d\d|[A-Z]{3}\b)?`;
const TIME = String.raw`(?:[T ] *\d\d?:\d\d(?::\d\d(?:\.\d+)?)? *${TIME_ZONE})?`;

/** The most exact form comes first. None matches within a word or a version number. */
const DATE_FORMS = [
  String.raw`${YEAR}[-/](?<month>\d\d?)[-/]${DAY}${TIME}`, // 2024-12-17
  String.raw`${WEEKDAY}${DAY}[ -]+${MONTH_NAME},?[ -]+${YEAR}${TIME}`, // 17 December 2024
  String.raw`${WEEKDAY}${MONTH_NAME} +${DAY},?${TIME} +${YEAR}`, // December 17th, 2024
  String.raw`${MONTH_NAME},? +${YEAR}`, // December 2024
  String.raw`${YEAR}-(?<month>\d\d)`, // 2024-12
].map((form) => new RegExp(String.raw`(?<![\w.])${form}(?![\w]|\.\d)`, 'i'));

/** Returns a line's date, as `2024-12-17` or `2023-08`, with the text that spells it. */
export function findDate(line: string): { date: string; written: string } | undefined {
  for (const form of DATE_FORMS) {
    const match = form.exec(line);
    if (!match) continue;
    const { year, month, monthName = '', day } = match.groups ?? {};
    const monthNumber = month === undefined ? numberOfMonth(monthName) : Number(month);
    if (!isRealDate(Number(year), monthNumber, Number(day ?? 1))) continue;

    const parts = day === undefined ? [year, monthNumber] : [year, monthNumber, day];
    const date = parts.map((part) => String(part).padStart(2, '0')).join('-');
    return { date, written: match[0] };
  }
  return undefined;
}

/** January is 1. */
function numberOfMonth(spelling: string): number {
  return MONTHS.findIndex((name) => name.startsWith(spelling.toLowerCase())) + 1;
}

/** `Date` rolls a day or a month that does not exist over into another month. */
function isRealDate(year: number, month: number, day: number): boolean {
  return new Date(Date.UTC(year, month - 1, day)).getUTCMonth() === month - 1;
}
