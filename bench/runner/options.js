import { parseArgs } from 'node:util';
import { SCENARIOS } from './scenarios.js';
import { SUBJECTS } from './subjects.js';
import { LARGE_SIZE, TARGET_SIZE } from './targets.js';

// The scenarios pan across a graph, and drag part of it, so it must be at least this large.
const SMALLEST_SIZE = 1000;

export const USAGE = `Usage: npm run bench -- [options]

  --subjects LIST    ${Object.keys(SUBJECTS).join(', ')}
                     Default: all. A peer runs above ${TARGET_SIZE} nodes only when it is named.
  --sizes LIST       Numbers of nodes, from ${SMALLEST_SIZE}. Default: ${TARGET_SIZE},${LARGE_SIZE}.
  --scenarios LIST   ${Object.keys(SCENARIOS).join(', ')}
                     Default: all. Those after zoom are for ours only.
  --runs NUMBER      The report gives the median of this many. Default: 3, but 1 for the scenarios that
                     are for ours only, and 1 with --profile.
  --limit SECONDS    What one scenario may take before it "did not finish". Default: 60.
  --profile          Saves a CPU profile of each timed step in the temporary folder, and prints its top functions.
  --screenshots DIR  Saves the pictures that the scenarios check.
  --help

A list is separated by commas. The report goes to standard output, and progress to standard error.`;

function names(option, text, known) {
  const given = text?.split(',') ?? known;
  const unknown = given.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${option} has "${unknown}", but takes ${known.join(', ')}.`);
  return known.filter((name) => given.includes(name));
}

function wholeNumber(option, text, least) {
  const number = Number(text);
  if (!Number.isInteger(number) || number < least)
    throw new Error(`--${option} has "${text}", but takes whole numbers from ${least}.`);
  return number;
}

export function readOptions() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  const { values } = parseArgs({
    options: {
      subjects: text,
      sizes: text,
      scenarios: text,
      runs: text,
      limit: text,
      screenshots: text,
      profile: flag,
      help: flag,
    },
  });
  const sizes = values.sizes?.split(',').map((size) => wholeNumber('sizes', size, SMALLEST_SIZE));
  return {
    subjects: names('subjects', values.subjects, Object.keys(SUBJECTS)),
    scenarios: names('scenarios', values.scenarios, Object.keys(SCENARIOS)),
    sizes: [...new Set(sizes ?? [TARGET_SIZE, LARGE_SIZE])].sort((first, second) => first - second),
    largestPeerSize: values.subjects ? Infinity : TARGET_SIZE,
    runs: wholeNumber('runs', values.runs ?? (values.profile ? 1 : 3), 1),
    oursOnlyRuns: wholeNumber('runs', values.runs ?? 1, 1),
    limitSeconds: wholeNumber('limit', values.limit ?? 60, 1),
    screenshotFolder: values.screenshots,
    isProfiling: values.profile,
    wantsHelp: values.help,
  };
}
