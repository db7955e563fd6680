import type { Store } from '../store/store.js';
import type { Transaction } from '../store/transaction.js';
import { type Course, courses, type Person, people, type Reader } from './records.js';

/** What Telegram tells of a person. */
export type Profile = Pick<Person, 'id' | 'name' | 'username' | 'language'>;

export type Role = 'teaches' | 'attends';

export const withFirst = (ids: readonly string[], id: string): string[] => [id, ...without(ids, id)];

export const without = <T>(items: readonly T[], item: T): T[] => items.filter((other) => other !== item);

/** Changes the record of a person, if there is one. */
export async function changePerson(
  transaction: Transaction,
  userId: number,
  change: (person: Person) => Partial<Person>,
): Promise<void> {
  const person = await transaction.get(people.at(userId));
  if (person) transaction.put(people.at(userId), { ...person, ...change(person) });
}

export async function register(transaction: Transaction, profile: Profile): Promise<void> {
  const known = await transaction.get(people.at(profile.id));
  const person = { teaches: [], attends: [], attended: [], ...known, ...profile, hasBlockedBot: undefined };
  transaction.put(people.at(profile.id), person);
}

/** Keeps a known person's name and language up to date. Nothing is stored of a stranger. */
export async function refresh(store: Store, profile: Profile): Promise<void> {
  const known = await store.get(people.at(profile.id));
  if (known === undefined) return;
  const isSame = (['name', 'username', 'language'] as const).every((field) => known[field] === profile[field]);
  if (isSame && !known.hasBlockedBot) return;
  await store.transact((transaction) =>
    changePerson(transaction, profile.id, () => ({ ...profile, hasBlockedBot: undefined })),
  );
}

export const markBlocked = (store: Store, userId: number, isBlocked: boolean): Promise<void> =>
  store.transact((transaction) => changePerson(transaction, userId, () => ({ hasBlockedBot: isBlocked || undefined })));

/** The current course comes first. */
export async function coursesOf(reader: Reader, userId: number, role: Role): Promise<Course[]> {
  const ids = (await reader.get(people.at(userId)))?.[role] ?? [];
  return (await reader.getMany(ids.map((id) => courses.at(id)))).filter((course) => course !== undefined);
}

/** The course of that name, or else the only one whose name starts so. */
export function courseNamed(list: readonly Course[], typed: string): Course | undefined {
  const wanted = typed.toLowerCase();
  const starting = list.filter(({ name }) => name.toLowerCase().startsWith(wanted));
  return starting.length === 1 ? starting[0] : starting.find(({ name }) => name.toLowerCase() === wanted);
}

/** Does nothing for a course that is not theirs. */
export function makeCurrent(transaction: Transaction, userId: number, courseId: string): Promise<void> {
  const raised = (ids: readonly string[]) => (ids.includes(courseId) ? withFirst(ids, courseId) : ids);
  return changePerson(transaction, userId, ({ teaches, attends }) => ({
    teaches: raised(teaches),
    attends: raised(attends),
  }));
}
