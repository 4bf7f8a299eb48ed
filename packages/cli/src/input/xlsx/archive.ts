import { ConowheelError, isConowheelError, LIMITS } from '@conowheel/geometry-kernel';
import { promisify } from 'node:util';
import { SaxesParser } from 'saxes';
import { fromBuffer, type Entry, type Options, type ZipFile } from 'yauzl';
import { pastLimit } from '../size-guard.js';

/** A cell's text is at most 32,767 characters, and the parser holds a run of text whole. */
const MAX_TEXT_BETWEEN_TAGS = 4 * LIMITS.cellCharacters;
const MAX_PARTS = 100_000;

export type Attributes = Partial<Record<string, string>>;

/** Receives elements by their names without a prefix; `close` gets the text directly inside. */
export interface XmlVisitor {
  readonly open?: (name: string, attributes: Attributes) => void;
  readonly close?: (name: string, text: string) => void;
}

/** Streams one XML part of the archive through a visitor. An absent part is an empty one. */
export type ReadPart = (path: string, visitor: XmlVisitor) => Promise<void>;

export async function openArchive(bytes: Buffer): Promise<ReadPart> {
  const open = promisify<Buffer, Options, ZipFile>(fromBuffer);
  const zip = await refusingDamage(open(bytes, { lazyEntries: true }));
  if (zip.entryCount > MAX_PARTS) throw pastLimit('The archive has', MAX_PARTS, 'parts');
  const entries = await refusingDamage(entriesOf(zip));
  let unpacked = 0;
  return async (path, visitor) => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return;
    // The stated size can be trusted: the stream fails as soon as it gives more.
    unpacked += entry.uncompressedSize;
    if (unpacked > LIMITS.fileBytes) throw pastLimit('It unpacks to', LIMITS.fileBytes, 'bytes');
    const stream = await refusingDamage(promisify(zip.openReadStream.bind(zip))(entry));
    await refusingDamage(parseXml(stream as AsyncIterable<Buffer>, visitor));
  };
}

function entriesOf(zip: ZipFile): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  return new Promise((resolve, reject) => {
    zip.on('error', reject).on('end', () => resolve(entries));
    zip.on('entry', (entry: Entry) => {
      entries.set(entry.fileName.toLowerCase(), entry);
      zip.readEntry();
    });
    zip.readEntry();
  });
}

async function parseXml(chunks: AsyncIterable<Buffer>, visitor: XmlVisitor): Promise<void> {
  const parser = new SaxesParser();
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let [text, depth, sinceTag] = ['', 0, 0];
  parser.on('text', (part) => (text += part));
  parser.on('cdata', (part) => (text += part));
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > LIMITS.nesting) throw pastLimit('Its XML has', LIMITS.nesting, 'levels');
    [text, sinceTag] = ['', 0];
    visitor.open?.(local(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    visitor.close?.(local(name), text);
    text = '';
  });
  const decoder = new TextDecoder();
  for await (const chunk of chunks) {
    sinceTag += chunk.length;
    parser.write(decoder.decode(chunk, { stream: true }));
    if (sinceTag > MAX_TEXT_BETWEEN_TAGS) {
      throw pastLimit('A cell has', LIMITS.cellCharacters, 'characters');
    }
  }
  parser.close();
}

async function refusingDamage<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (cause) {
    if (isConowheelError(cause)) throw cause;
    const message = `This is not a readable .xlsx workbook (${(cause as Error).message}).`;
    throw new ConowheelError('invalid-format', message, { cause });
  }
}
