// The library's public face. Programs are written against it, so it only ever grows. See docs/library.md.
export { detectPockets, type DetectOptions } from './jobs/detect';
export { fpocket, type FpocketOptions } from './jobs/fpocket';
export { dpocket, type DpocketOptions, type DpocketSummary } from './jobs/dpocket';
export { tpocket, type TpocketOptions, type TpocketSummary } from './jobs/tpocket';
export { mdpocket, type MdpocketOptions, type MdpocketSummary } from './jobs/mdpocket/index';
export { InputError, UsageError, type Problem } from './core/errors';

export type { Report, ReportedPocket } from './formats/results/report';
export type { DpocketResult, FpocketResult, TpocketResult } from './jobs/entry-tasks';
export type { FrameResult } from './jobs/mdpocket/collectors';
export type { Plugin, PluginDescriptor, PluginPocket } from './jobs/plugins/api';
export type { DetectionOptions, Failure, RunSummary } from './jobs/types';
