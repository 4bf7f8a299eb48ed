import { printLine, printLines } from './print.js';

/** JSON on one line. A `bigint` becomes a decimal string, which no reader rounds. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) =>
    typeof item === 'bigint' ? String(item) : item,
  );
}

export function printJson(value: object): Promise<void> {
  return printLine(toJson(value));
}

/** Prints `{...fields, [key]: [...items]}`, an item a line, without holding the items. */
export function printJsonList(
  fields: object,
  key: string,
  items: Iterable<unknown>,
): Promise<void> {
  return printLines(jsonListLines(toJson({ ...fields, [key]: [] }).slice(0, -2), items));
}

function* jsonListLines(opening: string, items: Iterable<unknown>): Generator<string> {
  let held = opening;
  let separator = '';
  for (const item of items) {
    yield held + separator;
    [held, separator] = [toJson(item), ','];
  }
  yield held;
  yield ']}';
}
