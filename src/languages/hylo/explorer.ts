import type { Explorer } from '../../model/adapter.ts';
import { detectDialect } from './dialect.ts';

const ORIGINAL_COMPILER = 'hylotrunk';

/** Compiler Explorer has no compiler for the new dialect. */
export const explorer: Explorer = {
  language: 'hylo',
  compiler: ORIGINAL_COMPILER,
  compilerFor(text) {
    const dialect = detectDialect([{ path: 'main.hylo', text }]);
    return dialect === 'new' ? undefined : ORIGINAL_COMPILER;
  },
};
