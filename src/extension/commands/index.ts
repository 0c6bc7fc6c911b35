import * as vscode from 'vscode';
import { guarded } from '../feedback';
import type { Workbench } from '../workbench';
import { chooseReceptor } from './choose-receptor';
import { describeSite } from './describe-site';
import { detect, detectAgain } from './detect';
import {
  copyBox,
  copyChimeraxSelection,
  copyCommandLine,
  copyPymolSelection,
  exportResults,
  saveBox,
  saveTable,
} from './export';
import { runDpocket, runTpocket } from './lists';
import { previewGrid, runMdpocket } from './mdpocket';
import { createPlugin } from './plugin';
import { gettingStarted, openSample } from './samples';
import { clear, remove, reveal, select, show3D, switchMethod } from './view';

/** Each key is a command's id after `pocketry.`. Users bind keys to them, so none is ever renamed. */
const COMMANDS: Readonly<Record<string, (workbench: Workbench, ...rest: never[]) => unknown>> = {
  detect,
  detectAgain,
  describeSite,
  chooseReceptor,
  switchMethod,
  show3D,
  select,
  reveal,
  remove,
  clear,
  exportResults,
  saveTable,
  copyBox,
  saveBox,
  copyPymolSelection,
  copyChimeraxSelection,
  copyCommandLine,
  runDpocket,
  runTpocket,
  runMdpocket,
  previewGrid,
  createPlugin,
  openSample,
  gettingStarted,
};

export function registerCommands(workbench: Workbench): vscode.Disposable {
  return vscode.Disposable.from(
    ...Object.entries(COMMANDS).map(([name, command]) =>
      vscode.commands.registerCommand(`pocketry.${name}`, (...rest: never[]) =>
        guarded(() => command(workbench, ...rest)),
      ),
    ),
  );
}
