/** Fails the type check if `IntegrationOptions` differs from what is accepted at run time. */
import type { Options } from '../project/config-schema.ts';
import type { Overrides } from '../theme/virtual-modules.ts';
import type { IntegrationOptions } from './options.ts';

/** Makes every field required at every depth, so that a missing optional one is noticed. */
type Complete<Type> = Type extends object ? { [Key in keyof Type]-?: Complete<Type[Key]> } : Type;

type Same<A, B> = [A, B] extends [B, A] ? true : false;
type Assert<Condition extends true> = Condition;

type ConfigKeys = Omit<IntegrationOptions, 'root' | 'strict' | 'guest' | 'components'>;
type SchemaKeys = Omit<Options, 'components'>;

export type Checks = [
  Assert<Same<ConfigKeys, SchemaKeys>>,
  Assert<Same<Complete<ConfigKeys>, Complete<SchemaKeys>>>,
  Assert<Same<Complete<IntegrationOptions>['components'], Complete<Overrides>>>,
];
