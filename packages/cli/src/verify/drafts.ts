// A draft is a family whose author has written the definition and not yet found the formula.
import type { Plugin } from '@conowheel/wheel-core/registry';

interface Draft {
  readonly definition?: unknown;
  readonly anchor?: unknown;
  readonly delta?: unknown;
  readonly withParameter?: (value: number) => unknown;
}

export function hasOnlyDrafts(plugin: Plugin): boolean {
  const isDraft = ({ definition, anchor, delta }: Draft): boolean =>
    definition !== undefined && anchor === undefined && delta === undefined;
  const entries = [plugin.families].flat();
  return entries.length > 0 && entries.every((entry) => isDraft(Object(entry) as Draft));
}

/** Fills in what the registry demands of a family and a table does not use. */
export function withBlankFormulas({ name, families }: Plugin): Plugin {
  return { name, families: Array.isArray(families) ? families.map(filled) : filled(families) };
}

function filled(entry: unknown): unknown {
  if (typeof entry !== 'object' || entry === null) return entry;
  const draft: Draft = entry;
  const rest = draft.withParameter
    ? { withParameter: (value: number) => filled(draft.withParameter?.(value)) }
    : { anchor: () => 0n, delta: () => 0n, definition: draft.definition };
  return { id: 'draft', title: 'A draft', ...draft, ...rest };
}
