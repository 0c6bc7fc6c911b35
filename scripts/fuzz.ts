// Mutation fuzzing at length: npm run fuzz -- [CASES] [FIRST SEED]
import { fuzz, PARSERS } from '../test/formats/parsers';

async function main(): Promise<void> {
  const [cases = 20_000, firstSeed = 1] = process.argv.slice(2).map(Number);
  for (const name of Object.keys(PARSERS)) {
    const { faults, refused, slowest } = await fuzz(name, firstSeed, cases);
    console.log(
      [
        `${name}: ${cases} cases, ${refused} refused, ${faults.length} faults, the slowest ${slowest.toFixed(0)} ms`,
        ...faults.slice(0, 5),
      ].join('\n  '),
    );
    if (faults.length > 0) process.exitCode = 1;
  }
}

void main();
