import { SCENARIOS } from './scenarios.js';

function median(values) {
  const sorted = values.toSorted((first, second) => first - second);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The figures of all runs. A scenario that went wrong in any run has a problem instead. */
export class Results {
  /** Each is `{ subject, size, scenario, verdict, cause }`. */
  problems = [];
  browserVersion;
  #values = new Map();

  add({ subject, size }, figures) {
    for (const [measure, value] of Object.entries(figures)) {
      const key = [subject, size, measure].join();
      this.#values.set(key, [...(this.#values.get(key) ?? []), value]);
    }
  }

  problemOf(subject, size, scenario) {
    return this.problems.find((each) => each.subject === subject && each.size === size && each.scenario === scenario);
  }

  /** The median, the verdict as text, or undefined for what was not run. */
  get(subject, size, measure) {
    const scenario = Object.keys(SCENARIOS).find((name) => measure in SCENARIOS[name].measures);
    const values = this.#values.get([subject, size, measure].join());
    return this.problemOf(subject, size, scenario)?.verdict ?? (values && median(values));
  }
}
