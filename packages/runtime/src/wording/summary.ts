import type { Failure } from "../errors.ts";

/** Sets of expected things that a message calls by one name, such as all that a rule can start with. */
export interface LabelGroups {
  readonly labels: readonly string[];
  /** The last is tried first. */
  readonly names: readonly string[];
  /** What must all be expected. A number past the labels stands for an earlier group. */
  readonly required: readonly (readonly number[])[];
  /** What else the name covers. */
  readonly optional: readonly (readonly number[])[];
  /** How many labels the name must take the place of. */
  readonly least: readonly number[];
}

/** A list up to this long is given as it is. */
const LONGEST_PLAIN_LIST = 10;

/** The failure, with names in its message for the groups of what is expected. */
export function withSummary(failure: Failure, groups: LabelGroups): Failure {
  const { expected } = failure;
  if (expected.length <= LONGEST_PLAIN_LIST) return failure;
  const places: number[] = [];
  for (const label of groups.labels) places.push(expected.indexOf(label));
  const isCovered = new Uint8Array(expected.length);
  const names: string[] = [];
  for (let group = groups.names.length - 1; group >= 0; group--) {
    const members: number[] = [];
    if (!addMembers(groups, group, places, members)) continue;
    const fresh: number[] = [];
    for (const place of members) if (isCovered[place] === 0 && !fresh.includes(place)) fresh.push(place);
    if (fresh.length < (groups.least[group] ?? 0)) continue;
    for (const place of fresh) isCovered[place] = 1;
    const name = groups.names[group] ?? "";
    if (!names.includes(name)) names.push(name);
  }
  const summary: string[] = [];
  let expectsEnd = false;
  for (let place = 0; place < expected.length; place++) {
    const label = expected[place] ?? "";
    if (label === "end of input") expectsEnd = true;
    else if (isCovered[place] === 0 && !names.includes(label)) summary.push(label);
  }
  for (const name of names) summary.push(name);
  if (expectsEnd) summary.push("end of input");
  if (names.length > 0) failure.summary = summary;
  return failure;
}

/** Adds the places that the group's labels have among the expected. False if a required one has none. */
function addMembers(groups: LabelGroups, group: number, places: readonly number[], members: number[]): boolean {
  for (const member of groups.required[group] ?? []) {
    if (member >= places.length) {
      if (!addMembers(groups, member - places.length, places, members)) return false;
    } else if ((places[member] ?? 0) < 0) return false;
    else members.push(places[member] ?? 0);
  }
  for (const member of groups.optional[group] ?? []) if ((places[member] ?? 0) >= 0) members.push(places[member] ?? 0);
  return true;
}
