import * as v from 'valibot';
import { Secret, Workshop } from '../protocol.ts';
import { StoredValue } from './stored-value.ts';

/** A saved workspace: the learner's own for a lesson, or a copy that the instructor had prepared at a step. */
const Desk = v.object({ lesson: v.string(), prepared: v.optional(v.object({ id: v.string(), step: v.number() })) });
export type Desk = v.InferOutput<typeof Desk>;

const Membership = v.object({
  token: Secret,
  name: v.string(),
  workshop: Workshop,
  desk: Desk,
  copies: v.array(Desk),
  /** Where the learner was when they were brought elsewhere, until they return or choose to stay. */
  leftDesk: v.optional(Desk),
  readMessage: v.optional(v.string()),
  handRaised: v.boolean(),
  gone: v.boolean(),
});
export type Membership = v.InferOutput<typeof Membership>;

/** By workshop code. */
export type Memberships = StoredValue<Record<string, Membership>>;

export function openMemberships(): Memberships {
  return new StoredValue('memberships', v.record(v.string(), Membership), {});
}

export function newMembership(token: string, name: string, workshop: Workshop): Membership {
  const desk = { lesson: workshop.lessons[0]?.id ?? '' };
  return { token, name, workshop, desk, copies: [], handRaised: false, gone: false };
}

/** Obeys the last order to bring the class to a step, once. */
export function brought(membership: Membership): Membership {
  const { workshop, copies, desk, gone } = membership;
  const { bring } = workshop.controls;
  if (!bring || gone || copies.some(({ prepared }) => prepared?.id === bring.id)) return membership;
  const copy = { lesson: bring.lesson, prepared: { id: bring.id, step: bring.step } };
  return { ...membership, desk: copy, copies: [...copies, copy], leftDesk: desk };
}

/** The last step of the open lesson that the hold lets the learner go on to; undefined if it is not held. */
export function furthestStep({ workshop: { controls, lessons }, desk, gone }: Membership): number | undefined {
  if (!controls.hold || gone) return undefined;
  const rank = (lesson: string): number => lessons.findIndex(({ id }) => id === lesson);
  if (desk.lesson === controls.hold.lesson) return controls.hold.step;
  return rank(desk.lesson) > rank(controls.hold.lesson) ? 0 : undefined;
}
