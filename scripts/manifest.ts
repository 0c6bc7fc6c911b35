// The settings in package.json that follow from the parameters' declarations. `npm run manifest` writes them,
// and a test holds the file to them.
import { readFileSync, writeFileSync } from 'node:fs';
import { longFlag, PARAMETERS } from '../src/core/pockets/parameters';

export const PARAMETER_SETTINGS = {
  title: 'Parameters',
  properties: Object.fromEntries(
    PARAMETERS.map(
      ({ name, flag, help, unit, integer, min, max, classicOnly, learnedDefault, default: usual }, order) => {
        const type = integer ? 'integer' : 'number';
        const byMethod = learnedDefault !== undefined;
        const description = [
          help,
          unit && `In ${unit}.`,
          classicOnly && 'Classic method only.',
          byMethod &&
            `When empty, ${usual} for the classic method and ${learnedDefault} for the learned one.`,
          `The flag is \`${flag ? `-${flag}` : longFlag(name)}\`.`,
        ];
        const setting = {
          type: byMethod ? [type, 'null'] : type,
          default: byMethod ? null : usual,
          minimum: min,
          maximum: max,
        };
        return [
          `pocketry.${name}`,
          {
            ...setting,
            scope: 'resource',
            order,
            markdownDescription: description.filter(Boolean).join(' '),
          },
        ];
      },
    ),
  ),
};

if (process.argv.includes('--write')) {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  manifest.contributes.configuration[1] = PARAMETER_SETTINGS;
  writeFileSync('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
}
