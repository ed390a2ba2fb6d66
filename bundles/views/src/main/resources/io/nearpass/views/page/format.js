// Numbers, times and names as people read them, whatever the browser's locale and time zone.

export const NONE = '–';
export const HOUR = 3_600_000;

export const probability = pc => pc == null ? NONE : pc === 0 ? '0' : pc.toExponential(2);

/** A missing Pc is never shown as a small one. */
export const risk = row => row.pc != null || row.max_pc == null ? probability(row.pc) : `max ${probability(row.max_pc)}`;

export const figure = (value, digits = 0) =>
  value == null ? NONE : value.toLocaleString('en', {minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay: 'negative'});

export const metres = value => Math.abs(value) >= 10_000 ? `${figure(value / 1000, 1)} km` : `${figure(value, Math.abs(value) < 10 ? 1 : 0)} m`;

export const utc = time => time == null ? NONE : time.slice(0, 19).replace('T', ' ');

/** A leap second, which a browser cannot parse, counts as the second before it. */
export const millis = time => Date.parse(time.slice(0, 23).replace(':60.', ':59.') + 'Z');

export function fromNow(time) {
  const hours = (millis(time) - Date.now()) / HOUR;
  const size = Math.abs(hours);
  const text = size < 1 ? `${Math.round(60 * size)} min` : size < 48 ? `${Math.round(size)} h` : `${figure(size / 24, size < 240 ? 1 : 0)} d`;
  return hours < 0 ? `${text} ago` : `in ${text}`;
}

export const named = (row, role) => row[`${role}_name`] ? `${row[`${role}_name`]} (${row[`${role}_id`]})` : String(row[`${role}_id`]);

export const count = (number, one, many = `${one}s`) => `${figure(number)} ${number === 1 ? one : many}`;
