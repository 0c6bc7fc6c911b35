// Holds the product to independent programs and to the reference data: npm run validate -- [PART OF A NAME]
import { ACCURACY } from './accuracy';
import { LARGE_RUNS } from './large-runs';
import { OTHER_PROGRAMS } from './other-programs';
import { REFERENCE } from './reference';

/** Each throws when it does not hold, and otherwise says what it found. */
export type Checks = Record<string, () => Promise<string> | string>;

async function main(): Promise<void> {
  const checks = Object.entries({ ...REFERENCE, ...ACCURACY, ...OTHER_PROGRAMS, ...LARGE_RUNS }).filter(
    ([name]) => name.includes(process.argv[2] ?? ''),
  );
  if (checks.length === 0) throw new Error(`no check has "${process.argv[2]}" in its name`);
  for (const [name, check] of checks) {
    try {
      console.log(`ok    ${name}: ${await check()}`);
    } catch (error) {
      console.log(`FAIL  ${name}: ${(error as Error).message.slice(0, 3000)}`);
      process.exitCode = 1;
    }
  }
}

void main();
