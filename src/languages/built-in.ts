import type { LanguageAdapter } from '../model/adapter.ts';
import { dale } from './dale/adapter.ts';
import { hylo } from './hylo/adapter.ts';
import { mojo } from './mojo/adapter.ts';

/** The languages that need no adapter in the config. */
export const BUILT_IN: readonly LanguageAdapter[] = [hylo, mojo, dale];
