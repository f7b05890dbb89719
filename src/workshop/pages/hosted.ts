import * as v from 'valibot';
import { Secret } from '../protocol.ts';

/** A workshop that was started or opened in this browser, and the instructor's key to it. */
export const Hosted = v.object({ code: v.string(), key: Secret });
export type Hosted = v.InferOutput<typeof Hosted>;
