/** Finished XML. A plain string is always text, so a label cannot become markup by mistake. */
export interface Markup {
  readonly xml: string;
}

/** `false` and `undefined` are left out, so that a part can be conditional. */
export type Content = Markup | string | false | undefined | readonly Content[];

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** What XML forbids even as an entity, and what would reorder the text around it. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\uFFFE\uFFFF]/gu;

export function element(name: string, attributes: Attributes, ...children: Content[]): Markup {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined
      ? ''
      : ` ${key}="${typeof value === 'number' ? rounded(value) : escape(value)}"`,
  );
  const opening = name + pairs.join('');
  return { xml: children.length ? `<${opening}>${toXml(children)}</${name}>` : `<${opening}/>` };
}

export function toXml(content: Content): string {
  if (!content) return '';
  if (typeof content === 'string') return escape(content);
  return 'xml' in content ? content.xml : content.map(toXml).join('');
}

/** A hundredth of a pixel is finer than print. */
export function rounded(pixels: number): number {
  return Math.round(pixels * 100) / 100;
}

function escape(text: string): string {
  return text
    .replace(UNPRINTABLE, (character) => (/\s/.test(character) ? ' ' : '\uFFFD'))
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
