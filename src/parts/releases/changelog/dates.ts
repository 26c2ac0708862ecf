const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const MONTH = String.raw`(?<name>${[...MONTHS, 'sept', ...MONTHS.map((name) => name.slice(0, 3))].join('|')})\.?`;
const YEAR = String.raw`(?<year>(?:19|20)\d\d)`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?`;
const TIME = String.raw`(?:[T ] *\d\d?:\d\d(?::\d\d(?:\.\d+)?)? *(?:Z|[+-]\d\d:?\d\d|[A-Z]{3}\b)?)?`;

/** Most exact first. */
const FORMS = [
  String.raw`${YEAR}[-/](?<month>\d\d?)[-/]${DAY}${TIME}`,
  String.raw`${WEEKDAY}${DAY}[ -]+${MONTH},?[ -]+${YEAR}${TIME}`,
  String.raw`${WEEKDAY}${MONTH} +${DAY},?${TIME} +${YEAR}`,
  String.raw`${MONTH},? +${YEAR}`,
  String.raw`${YEAR}-(?<month>\d\d)`,
].map((form) => new RegExp(String.raw`(?<![\w.])${form}(?![\w]|\.\d)`, 'i'));

/** The first date in a line, as `2024-12-17` or `2023-08`, and the text that spells it. */
export function findDate(line: string): { date: string; written: string } | undefined {
  for (const form of FORMS) {
    const match = form.exec(line);
    if (!match) continue;
    const { year, month, name = '', day } = match.groups ?? {};
    const number =
      month === undefined
        ? MONTHS.findIndex((full) => full.startsWith(name.toLowerCase())) + 1
        : Number(month);
    const parts = [year, number, ...(day === undefined ? [] : [day])].map((part) =>
      String(part).padStart(2, '0'),
    );
    const exists =
      new Date(Date.UTC(Number(year), number - 1, Number(day ?? 1))).getUTCMonth() === number - 1;
    if (exists) return { date: parts.join('-'), written: match[0] };
  }
  return undefined;
}
