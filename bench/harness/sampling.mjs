export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The median of each part, so the parts need not add up to the total. */
export const medianCost = (costs) =>
  Object.fromEntries(
    Object.keys(costs[0]).map((part) => [part, median(costs.map((cost) => cost[part]))]),
  );

export const slowest = (costs) => costs.reduce((a, b) => (b.total > a.total ? b : a));

/**
 * Maps each subject to its median cost. Subjects take turns and each round starts one further on,
 * so that a slow spell of the machine falls on all alike.
 */
export async function interleave(subjects, rounds, sample) {
  const costs = new Map(subjects.map((subject) => [subject, []]));
  for (let round = 0; round < rounds; round++) {
    for (const turn of subjects.keys()) {
      const subject = subjects[(round + turn) % subjects.length];
      costs.get(subject).push(await sample(subject, round));
    }
  }
  return new Map(subjects.map((subject) => [subject, medianCost(costs.get(subject))]));
}
