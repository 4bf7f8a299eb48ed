import { SaxesParser } from 'saxes';
import { expect } from 'vitest';

/** The elements of a picture, which must be well-formed, printable and without a broken number. */
export function readSvg(svg) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ name, text: '', ...attributes }));
  parser.on('text', (text) => (elements.at(-1).text += text.replaceAll('\n', '')));
  parser.write(svg).close();
  expect(svg.isWellFormed()).toBe(true);
  expect(svg.match(/<[^>]*(NaN|Infinity|undefined)[^>]*>/)?.[0]).toBeUndefined();
  const named = (wanted) => elements.filter(({ name }) => name === wanted);
  return {
    elements,
    named,
    texts: named('text')
      .filter((text) => !text['aria-hidden'])
      .map(({ text }) => text),
    title: named('title')[0].text,
    caption: named('desc')[0].text,
  };
}
