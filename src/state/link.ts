import { InputError } from '../model/basics/errors';
import { documentText, parseDocument, type PlanDocument } from '../format/document';

const PREFIX = '#plan=';
/** Browsers take far longer links, but mail and chat programs cut them. It also bounds what a link can unpack to. */
const MAX_LINK_LENGTH = 8000;

async function through(
  bytes: Uint8Array<ArrayBuffer>,
  stream: CompressionStream | DecompressionStream,
): Promise<Uint8Array> {
  return new Uint8Array(await new Response(new Blob([bytes]).stream().pipeThrough(stream)).arrayBuffer());
}

export function isPlanLink(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** The URL fragment for a plan, or nothing if it is too long. Uploads that the plan does not use stay behind. */
export async function fragmentOf({ name, plan }: PlanDocument): Promise<string | undefined> {
  const uploads = plan.uploads.filter(({ id }) => plan.assets.includes(id) || id === plan.inflationSeries);
  const text = documentText({ name, plan: { ...plan, uploads } });
  // Gzip's checksum turns any damage into an error, where a bare encoding could quietly change a number.
  const packed = await through(new TextEncoder().encode(text), new CompressionStream('gzip'));
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  const fragment = PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return fragment.length <= MAX_LINK_LENGTH ? fragment : undefined;
}

export async function parseFragment(fragment: string): Promise<PlanDocument> {
  if (fragment.length > MAX_LINK_LENGTH)
    throw new InputError('It is longer than any link that Longview makes.');
  let bytes;
  try {
    const packed = atob(fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
    bytes = await through(
      Uint8Array.from(packed, (character) => character.charCodeAt(0)),
      new DecompressionStream('gzip'),
    );
  } catch {
    throw new InputError('It is damaged or was cut short. Ask for it again, or for the plan file.');
  }
  return parseDocument(new TextDecoder().decode(bytes));
}
