import type { SyntaxRule } from './scanner.ts';

/**
 * A reference to a name with double underscores, such as `[List.__init__]` or
 * `[.List.__init__ the constructor]`. Without a mask, the parser would read `__init__` as bold.
 */
export const dunderReference: SyntaxRule = {
  pattern:
    /(?<![\w\]])\[(?<dunder>[\w.]{0,200}\.\w{0,80}__[\w.]{0,80}(?: [^\]\n]{1,200})?)\](?![([:])/,
  hint: /\.\w*__/,
  mask(scanner, span, { dunder = '' }) {
    scanner.replace(span, { type: 'reference', form: 'brackets', text: dunder, span });
    return span.end;
  },
};
